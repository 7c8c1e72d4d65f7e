package dev.vigia.input.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Divides the rows of a table into groups, which are numbered from 0 in the order of their first rows. Numbers keep
 * tables of millions of rows quick to compare.
 */
public record Codes(int[] byRow, int count) {
    /** Groups the rows that have equal keys. */
    public static Codes of(int rows, IntFunction<?> key) {
        Map<Object, Integer> known = new HashMap<>();
        int[] codes = new int[rows];
        for (int row = 0; row < rows; row++) {
            codes[row] = known.computeIfAbsent(key.apply(row), unused -> known.size());
        }
        return new Codes(codes, known.size());
    }

    /** Puts all the rows in one group. */
    public static Codes same(int rows) {
        return new Codes(new int[rows], 1);
    }

    public int at(int row) {
        return byRow[row];
    }

    public int rows() {
        return byRow.length;
    }

    /** Groups the rows that are together both here and in {@code other}. */
    public Codes and(Codes other) {
        if (count == 1 || other.count == 1) {
            return count == 1 ? other : this;
        }
        // An open-addressed table of each group's first row; a map of boxed pairs would not fit in memory.
        int[] firstRows = new int[4 * Integer.highestOneBit((int) Math.min(rows(), (long) count * other.count) | 1)];
        Arrays.fill(firstRows, -1);
        int mask = firstRows.length - 1;
        int[] codes = new int[rows()];
        int found = 0;
        for (int row = 0; row < codes.length; row++) {
            int slot = (int) ((((long) other.at(row) * count + at(row)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
            while (firstRows[slot] >= 0
                    && (at(firstRows[slot]) != at(row) || other.at(firstRows[slot]) != other.at(row))) {
                slot = (slot + 1) & mask;
            }
            if (firstRows[slot] < 0) {
                firstRows[slot] = row;
                codes[row] = found++;
            } else {
                codes[row] = codes[firstRows[slot]];
            }
        }
        return new Codes(codes, found);
    }

    /** Returns whether the rows of each group are also together in {@code other}. */
    public boolean determines(Codes other) {
        int[] first = firstRows();
        for (int row = 0; row < rows(); row++) {
            if (other.at(row) != other.at(first[at(row)])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether every row is alone in its group. */
    public boolean isUnique() {
        return count >= rows();
    }

    public int[] firstRows() {
        int[] first = new int[count];
        for (int row = rows() - 1; row >= 0; row--) {
            first[at(row)] = row;
        }
        return first;
    }

    /** Returns the rows of each group, in order. */
    public int[][] groups() {
        int[] sizes = new int[count];
        for (int code : byRow) {
            sizes[code]++;
        }
        int[][] groups = new int[count][];
        Arrays.setAll(groups, code -> new int[sizes[code]]);
        for (int row = rows() - 1; row >= 0; row--) {
            groups[at(row)][--sizes[at(row)]] = row;
        }
        return groups;
    }
}
