package dev.vigia.input;

/** A rectangle of cells, with its edges included. Rows count from 1 and columns from 0. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    private static final int LETTERS = 26;

    /** Returns the column of a reference such as "AB12". Columns far past the limit all give one number. */
    static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            int letter = Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            column = Math.min(column * LETTERS + letter, Limits.ROWS);
        }
        return column - 1;
    }

    /** Returns a cell's name as a spreadsheet shows it, such as "AB12". */
    static String nameOf(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().append(row).toString();
    }
}
