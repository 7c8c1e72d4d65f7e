package dev.vigia.input.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** How strongly the figures show that one label is the sum of some others. */
enum SumEvidence {
    NONE,
    /** The label is never clearly below the sum, as a total is when some parts are not listed. */
    AT_LEAST,
    /** The figures agree, but too loosely or too seldom to rule out chance. */
    POSSIBLE,
    PROVEN;

    /** A few rows may be mistyped, or revised in the total alone. */
    private static final double MOST = 0.85;

    /** A total may include a few cases that belong to no part. */
    private static final double UNASSIGNED = 0.05;

    /** Figures that add up to fewer units than this agree by chance too often to mean anything. */
    private static final int FEWEST_UNITS = 30;

    private static final int DIFFERENT_EXACT = 3;
    private static final int DIFFERENT_ROUNDED = 8;

    /**
     * Compares a total with the sum of {@code parts}.
     *
     * @param totals gives the total in each row of the figures
     * @param precision the unit to which the figures were rounded
     */
    static SumEvidence of(Figures figures, ToDoubleFunction<double[]> totals, BitSet parts, double precision) {
        int compared = 0;
        int exact = 0;
        int rounded = 0;
        int near = 0;
        int notBelow = 0;
        double units = 0;
        Set<Integer> different = new HashSet<>();
        int[] members = parts.stream().toArray();
        for (double[] row : figures.rows()) {
            double total = totals.applyAsDouble(row);
            double sum = 0;
            int addends = 0;
            for (int part : members) {
                sum += Double.isNaN(row[part]) ? 0 : row[part];
                addends += Double.isNaN(row[part]) ? 0 : 1;
            }
            if (Double.isNaN(total) || addends == 0 || (total == 0 && sum == 0)) {
                continue;
            }
            double size = Math.abs(total);
            double over = Math.abs(total - sum) < 1e-9 * size ? 0 : (total - sum) * Math.signum(sum);
            // Rounding explains a difference only in figures that are large beside their last digit.
            double rounding = Math.min(precision * (addends + 1) / 2, 0.02 * size);
            compared++;
            units += size / precision;
            exact += sum != 0 && over == 0 ? 1 : 0;
            rounded += sum != 0 && Math.abs(over) <= rounding ? 1 : 0;
            near += sum != 0 && over >= -rounding && over <= Math.max(rounding, UNASSIGNED * size) ? 1 : 0;
            notBelow += over >= -Math.max(rounding, 0.02 * size) ? 1 : 0;
            if (different.size() < DIFFERENT_ROUNDED) {
                different.add(Arrays.hashCode(
                        Arrays.stream(members).mapToDouble(part -> row[part]).toArray()));
            }
        }
        double enough = Math.max(1, MOST * compared);
        if (units >= FEWEST_UNITS
                && ((exact >= enough && different.size() >= DIFFERENT_EXACT)
                        || (rounded >= enough && different.size() >= DIFFERENT_ROUNDED))) {
            return PROVEN;
        }
        boolean isClose = exact >= enough
                || (different.size() >= DIFFERENT_ROUNDED
                        && (2 * exact > compared || near >= Math.max(enough, 0.97 * compared)));
        return isClose && units >= FEWEST_UNITS ? POSSIBLE : notBelow >= enough ? AT_LEAST : NONE;
    }
}
