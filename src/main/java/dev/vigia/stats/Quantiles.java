package dev.vigia.stats;

import java.util.Arrays;

/** Sample quantiles by linear interpolation, R's default (type 7). */
public final class Quantiles {
    private Quantiles() {}

    /** NaN for an empty sample. */
    public static double of(double[] sample, double probability) {
        if (sample.length == 0) {
            return Double.NaN;
        }
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    public static double median(double[] sample) {
        return of(sample, 0.5);
    }
}
