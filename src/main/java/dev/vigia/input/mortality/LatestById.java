package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest value for each identifier in a column. It holds row numbers, since millions of strings would not fit. */
final class LatestById<T> {
    private final Column ids;
    private final int[] rowsPlusOne;
    private final List<@Nullable T> values;

    LatestById(Column ids, int rows) {
        this.ids = ids;
        rowsPlusOne = new int[4 * Integer.highestOneBit(Math.max(1, rows))];
        values = new ArrayList<>(Collections.nCopies(rows, null));
    }

    /** Returns the value that the identifier in {@code row} had before. A row with no identifier stands alone. */
    @Nullable
    T put(int row, T value) {
        if (ids.isMissing(row)) {
            return null;
        }
        String id = ids.text(row);
        int mask = rowsPlusOne.length - 1;
        // Serial numbers have neighbouring hash codes, which multiplying scatters.
        int slot = (id.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (rowsPlusOne[slot] != 0 && !ids.text(rowsPlusOne[slot] - 1).equals(id)) {
            slot = (slot + 1) & mask;
        }
        if (rowsPlusOne[slot] == 0) {
            rowsPlusOne[slot] = row + 1;
        }
        return values.set(rowsPlusOne[slot] - 1, value);
    }
}
