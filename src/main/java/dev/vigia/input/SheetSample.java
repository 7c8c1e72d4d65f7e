package dev.vigia.input;

import java.util.ArrayList;
import java.util.List;

/** Tells from the first rows of a sheet whether it holds data, or only contents and notes. */
final class SheetSample implements WorkbookFile.CellHandler {
    private static final int MOST_ROWS = 200;
    private static final int MOST_CELLS_IN_ROW = 30;
    /** A longer cell is a sentence, and not a label. */
    private static final int LONGEST_LABEL = 60;
    /** This many rows of data count, however many rows of notes surround them. */
    private static final int ROWS_BEYOND_DOUBT = 8;

    private enum Kind {
        NUMBER,
        DATE,
        LABEL,
        SENTENCE
    }

    private final List<List<Kind>> rows = new ArrayList<>();
    private int lastRow = -1;

    @Override
    public void cell(int row, int column, String text) {
        if (hasEnough() || text.isBlank()) {
            return;
        }
        if (row != lastRow) {
            rows.add(new ArrayList<>());
            lastRow = row;
        }
        List<Kind> kinds = rows.get(rows.size() - 1);
        if (kinds.size() < MOST_CELLS_IN_ROW) {
            kinds.add(kindOf(RawRow.tidy(text)));
        }
    }

    @Override
    public void formula(int row, int column, FormulaCheck.Result result) {
        if (result == FormulaCheck.Result.NONE) {
            // A sheet of figures that were never calculated is still the sheet of data.
            cell(row, column, "0");
        }
    }

    @Override
    public boolean hasEnough() {
        return rows.size() > MOST_ROWS;
    }

    private static Kind kindOf(String text) {
        if (text.length() > LONGEST_LABEL) {
            return Kind.SENTENCE;
        }
        return NumberText.isNumber(text) ? Kind.NUMBER : DateText.isDate(text) ? Kind.DATE : Kind.LABEL;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Whether the sheet has a header and a row of several cells, even if all of them are words. */
    boolean hasTable() {
        return rows.stream().filter(row -> row.size() > 1).count() > 1;
    }

    /** Whether rows of dates and figures are many, or are a good part of the sheet. */
    boolean hasData() {
        long records = rows.stream().filter(SheetSample::isRecord).count();
        long all = records + rows.stream().filter(SheetSample::isLoneFigure).count();
        return all >= ROWS_BEYOND_DOUBT
                || (records > 0 && 3 * records >= rows.size())
                || (all > 1 && 2 * all >= rows.size());
    }

    private static boolean isRecord(List<Kind> row) {
        return figures(row) > 1 || (row.size() > 1 && row.get(0) == Kind.DATE && !row.contains(Kind.SENTENCE));
    }

    /** A number that ends its row is a figure. One that starts its row numbers a note or a line of contents. */
    private static boolean isLoneFigure(List<Kind> row) {
        return figures(row) == 1 && row.get(row.size() - 1) == Kind.NUMBER;
    }

    private static long figures(List<Kind> row) {
        return row.stream()
                .filter(kind -> kind == Kind.NUMBER || kind == Kind.DATE)
                .count();
    }
}
