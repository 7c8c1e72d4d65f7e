package dev.vigia.input.layout;

import java.util.BitSet;
import java.util.List;

/**
 * A label whose counts exceed those of all the others together, or the largest label if its name starts like "All". It
 * is either a large part, or a total of which only some parts are listed.
 *
 * @param isSubtotal whether it is the proven sum of further labels, which are not among {@code others}
 * @param seemsToInclude whether the chance variation of the others shows up in its own counts
 */
public record DominantLabel(String label, List<String> others, boolean isSubtotal, boolean seemsToInclude) {
    private static final int FEWEST_STEPS = 30;

    /** Rows are chosen by both counts together. Choosing by one of them would itself narrow the share's range. */
    private static final int FEWEST_IN_A_ROW = 10;

    /** The standard errors by which the dispersion must fall short. Separate counts do so in under one file in a hundred. */
    private static final double LEAST_SCORE = 2.5;

    static DominantLabel of(Figures figures, int label, BitSet others, boolean isSubtotal) {
        List<Pair> pairs = figures.rows().stream()
                .map(row -> new Pair(
                        Double.isNaN(row[label]) ? 0 : row[label],
                        others.stream()
                                .mapToDouble(other -> row[other])
                                .filter(Double::isFinite)
                                .sum()))
                .filter(pair -> pair.both() >= FEWEST_IN_A_ROW && pair.large >= 0 && pair.small >= 0)
                .toList();
        return new DominantLabel(
                figures.labels().get(label),
                others.stream().mapToObj(figures.labels()::get).toList(),
                isSubtotal,
                isUnderdispersed(pairs));
    }

    /** The count of the label, and that of the others together, in one row. */
    private record Pair(double large, double small) {
        double both() {
            return large + small;
        }
    }

    /**
     * Compares the others' share in neighbouring rows. For separate populations it varies at least as a binomial share
     * does, which is a dispersion of 1. If the label includes the others, who are a share p of it, the dispersion falls
     * to (1 - p) / (1 + p). Figures that vary far less than that are no counts, and prove nothing.
     */
    private static boolean isUnderdispersed(List<Pair> pairs) {
        double dispersion = 0;
        double ifIncluded = 0;
        int steps = 0;
        for (int i = 1; i < pairs.size(); i++) {
            Pair before = pairs.get(i - 1);
            Pair now = pairs.get(i);
            double share = (before.small + now.small) / (before.both() + now.both());
            if (share > 0 && share < 1) {
                double change = now.small / now.both() - before.small / before.both();
                dispersion += change * change / (share * (1 - share) * (1 / now.both() + 1 / before.both()));
                ifIncluded += 1 - 2 * share;
                steps++;
            }
        }
        // Neighbouring changes share a row, so the mean of their squares has a variance of 3 / n and not 2 / n.
        return steps >= FEWEST_STEPS
                && dispersion / steps < 1 - LEAST_SCORE * Math.sqrt(3.0 / steps)
                && dispersion > ifIncluded / 2;
    }
}
