package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Places;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins the cells of one sheet into rows, for every format of workbook. A merged cell is repeated down the rows that it
 * covers, in its first column only.
 */
final class SheetRows implements WorkbookFile.CellHandler {
    private record MergedCell(CellRange range, String text) {}

    private final String file;
    private final Message place;
    private final Consumer<RawRow> rows;
    private final FormulaCheck formulas;
    private final Queue<CellRange> mergedBelow = new PriorityQueue<>(Comparator.comparingInt(CellRange::firstRow));
    private final List<MergedCell> mergedHere = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private int number;

    private SheetRows(String file, WorkbookFile workbook, WorkbookFile.Sheet sheet, Consumer<RawRow> rows) {
        this.file = file;
        this.rows = rows;
        place = Message.of("place.sheet", file, sheet.name());
        formulas = new FormulaCheck(place, workbook.calculation());
        mergedBelow.addAll(sheet.merged());
    }

    /** Hands over the rows of the named sheet, or else of the sheet that holds the data. */
    static FileFormat read(String file, WorkbookFile workbook, @Nullable String sheetName, Consumer<RawRow> rows)
            throws IOException {
        List<WorkbookFile.Sheet> sheets = workbook.sheets();
        WorkbookFile.Sheet sheet =
                sheetName == null ? SheetChoice.withData(sheets, file) : SheetChoice.named(sheetName, sheets, file);
        SheetRows joiner = new SheetRows(file, workbook, sheet, rows);
        workbook.read(sheet, joiner);
        joiner.endRow();
        joiner.formulas.finish();
        return new FileFormat(sheet.name(), sheets.size() - 1, "", false, false, true);
    }

    @Override
    public void cell(int row, int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (row < number) {
            throw InputException.of("error.rows-out-of-order").at(place);
        }
        if (column >= Limits.COLUMNS) {
            throw Limits.tooWide(Places.row(file, row));
        }
        if (row > number) {
            endRow();
            number = row;
        }
        put(column, text);
    }

    @Override
    public void formula(int row, int column, FormulaCheck.Result result) {
        formulas.add(row, column, result);
    }

    private void put(int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** A row that has no cell of its own is not handed over, even if a merged cell covers it. */
    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        while (!mergedBelow.isEmpty() && mergedBelow.element().firstRow() <= number) {
            CellRange range = mergedBelow.remove();
            if (range.firstRow() == number
                    && range.firstColumn() < cells.size()
                    && !cells.get(range.firstColumn()).isEmpty()) {
                mergedHere.add(new MergedCell(range, cells.get(range.firstColumn())));
            }
        }
        mergedHere.removeIf(merged -> merged.range.lastRow() < number);
        BitSet repeated = new BitSet(0);
        for (MergedCell merged : mergedHere) {
            CellRange range = merged.range;
            // A file can keep old values under a merged cell, where nobody sees them.
            for (int column = range.firstColumn(); column <= range.lastColumn() && column < cells.size(); column++) {
                cells.set(column, "");
            }
            put(range.firstColumn(), merged.text);
            repeated.set(range.firstColumn(), number > range.firstRow());
        }
        RawRow row = RawRow.of(file, number, cells);
        cells.clear();
        if (repeated.isEmpty()) {
            rows.accept(row);
        } else if (row.filled() > repeated.cardinality()) {
            rows.accept(new RawRow(number, row.cells(), repeated));
        }
    }
}
