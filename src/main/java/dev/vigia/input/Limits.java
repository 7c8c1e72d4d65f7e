package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;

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
        return InputException.of("error.file-too-large", FILE_BYTES >> 30).at(file);
    }

    static InputException tooLong(String file) {
        return InputException.of("error.too-many-rows", ROWS).at(file);
    }

    static InputException tooWide(Message place) {
        return InputException.of("error.too-many-columns", COLUMNS).at(place);
    }

    static void requireFewMerged(String file, int count) {
        if (count > MERGED_CELLS) {
            throw InputException.of("error.too-many-merged-cells", MERGED_CELLS).at(file);
        }
    }

    static InputException longCell(Message place) {
        return InputException.of("error.cell-too-long", CELL_CHARACTERS).at(place);
    }
}
