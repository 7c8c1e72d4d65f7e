package dev.vigia.input;

import dev.vigia.InputException;

/** The largest input that is accepted. The limits are far above real use, and exist to refuse a wrong file quickly. */
public final class Limits {
    public static final long FILE_BYTES = 1L << 30;
    static final int ROWS = 20_000_000;
    static final int COLUMNS = 5_000;
    public static final int CELL_CHARACTERS = 10_000;
    static final int MERGED_CELLS = 1_000_000;
    static final int FIRST_YEAR = 1750;
    static final int LAST_YEAR = 2199;

    private Limits() {}

    static InputException tooLarge(String file) {
        return new InputException(
                file, "it holds more than " + (FILE_BYTES >> 30) + " GB", "Split it into smaller files");
    }

    static InputException tooLong(String file) {
        return new InputException(
                file, "it has more than " + ROWS + " rows", "Split it, or supply counts in place of records");
    }

    static InputException tooWide(String place) {
        return new InputException(place, "it has over " + COLUMNS + " columns", "Put one value on each row instead");
    }

    static void requireFewMerged(String file, int count) {
        if (count > MERGED_CELLS) {
            throw new InputException(
                    file,
                    "a sheet has more than " + MERGED_CELLS + " merged cells",
                    "Unmerge them, and fill in every row");
        }
    }

    static InputException longCell(String place) {
        return new InputException(
                place,
                "a cell has over " + CELL_CHARACTERS + " characters",
                "Shorten it, or check for a quotation mark that is never closed");
    }
}
