package dev.vigia.forecast;

import dev.vigia.stats.Vectors;
import java.util.stream.IntStream;

/** Turns running totals into the change of each step. */
final class RunningTotals {
    private RunningTotals() {}

    /** The first total has no change of its own, so it takes the next one's. Gaps are NaN, and are never at an end. */
    static double[] changes(double[] given) {
        int[] known = IntStream.range(0, given.length)
                .filter(t -> !Double.isNaN(given[t]))
                .toArray();
        double[] totals = given.clone();
        boolean[] unknown = new boolean[given.length];
        double carried = 0;
        for (int i = 1; i < known.length; i++) {
            int t = known[i];
            boolean falls = 2 * given[t] < given[known[i - 1]] && (i == 1 || given[t] < given[known[i - 2]]);
            if (falls && i + 1 < known.length && given[known[i + 1]] >= given[known[i - 1]]) {
                // The next total goes on from the one before, so this one is mistyped.
                totals[t] = Double.NaN;
                continue;
            }
            if (falls) {
                // The count starts again, as a total for the year to date does. What was added in a gap is lost.
                carried += given[known[i - 1]];
                for (int step = known[i - 1] + 1; step <= t; step++) {
                    unknown[step] = t > known[i - 1] + 1 && step < given.length - 1;
                }
            }
            totals[t] = given[t] + carried;
        }
        double[] changes = Vectors.difference(Vectors.interpolated(withoutOverstated(totals)), 1);
        return Vectors.of(
                totals.length, t -> changes.length == 0 ? 0 : unknown[t] ? Double.NaN : changes[Math.max(0, t - 1)]);
    }

    /** A total is ignored if a later total is lower. Interpolating over it spreads the correction and keeps the sum. */
    private static double[] withoutOverstated(double[] totals) {
        double[] kept = totals.clone();
        double least = Double.POSITIVE_INFINITY;
        for (int t = kept.length - 1; t > 0; t--) {
            kept[t] = kept[t] > least ? Double.NaN : kept[t];
            least = kept[t] < least ? kept[t] : least;
        }
        return kept;
    }
}
