package dev.vigia.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One column's cells, in a few bytes each where a string would cost fifty. Cells that repeat, as labels and dates do,
 * share one string; once they prove not to, the rest lie end to end in one buffer.
 */
final class Cells extends AbstractList<String> {
    private static final int ALWAYS_SHARED = 64;

    private final String name;
    private final Map<String, String> distinct = new HashMap<>();
    private final List<String> shared = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[0];
    private int buffered;
    private boolean hasText;
    private final BitSet merged = new BitSet();
    private String unit = "";

    Cells(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    boolean hasText() {
        return hasText;
    }

    /** The rows whose cell is merged with the one above. */
    BitSet merged() {
        return merged;
    }

    String unit() {
        return unit;
    }

    void setUnit(String stated) {
        unit = stated;
    }

    /** Sets the cell of a later row. The rows in between are blank. */
    void put(int row, String cell) {
        paddedTo(row).append(cell);
        hasText |= !cell.isEmpty();
    }

    Cells paddedTo(int rows) {
        while (size() < rows) {
            append("");
        }
        return this;
    }

    private void append(String cell) {
        if (buffered == 0 && distinct.size() < ALWAYS_SHARED + shared.size() / 10) {
            shared.add(distinct.computeIfAbsent(cell, same -> same));
            return;
        }
        if (buffered == ends.length) {
            distinct.clear();
            ends = Arrays.copyOf(ends, 16 + buffered + buffered / 2);
        }
        ends[buffered++] = text.append(cell).length();
    }

    @Override
    public String get(int row) {
        int index = Objects.checkIndex(row, size()) - shared.size();
        return index < 0 ? shared.get(row) : text.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return shared.size() + buffered;
    }
}
