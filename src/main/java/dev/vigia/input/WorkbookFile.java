package dev.vigia.input;

import java.io.IOException;
import java.util.List;

/** An open workbook in one format. It is read as a stream of cells, and is never held in memory whole. */
interface WorkbookFile {
    /**
     * What is known of a sheet before it is read.
     *
     * @param index the sheet's place in the file, by which its format finds it again
     * @param sample the first rows; a format may leave it empty when the workbook has only one sheet
     */
    record Sheet(int index, String name, boolean hidden, SheetSample sample, List<CellRange> merged) {}

    /** Receives the cells of a sheet, row by row. Rows count from 1 and columns from 0. */
    interface CellHandler {
        void cell(int row, int column, String text);

        /** Tells that a cell has a formula, and what is stored as its result. */
        default void formula(int row, int column, FormulaCheck.Result result) {}

        /** Whether the rest of the sheet can be skipped. */
        default boolean hasEnough() {
            return false;
        }
    }

    List<Sheet> sheets();

    /** Returns what the file says about whether its formulas were calculated. */
    FormulaCheck.Calculation calculation();

    void read(Sheet sheet, CellHandler cells) throws IOException;
}
