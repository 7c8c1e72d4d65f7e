package dev.vigia.input;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** One column's cells, end to end in one buffer: a few bytes each, where a string would cost fifty. */
final class Cells extends AbstractList<String> {
    private final String name;
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    Cells(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    boolean hasText() {
        return !text.isEmpty();
    }

    /** Rows that were passed over are blank. */
    void put(int row, String cell) {
        paddedTo(row);
        text.append(cell);
        paddedTo(row + 1);
    }

    Cells paddedTo(int rows) {
        if (rows > ends.length) {
            ends = Arrays.copyOf(ends, rows + rows / 2);
        }
        while (size < rows) {
            ends[size++] = text.length();
        }
        return this;
    }

    @Override
    public String get(int row) {
        return text.substring(Objects.checkIndex(row, size) == 0 ? 0 : ends[row - 1], ends[row]);
    }

    @Override
    public int size() {
        return size;
    }
}
