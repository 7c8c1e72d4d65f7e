package dev.vigia.stats;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles by linear interpolation, R's default (type 7). */
public final class Quantiles {
    private Quantiles() {}

    /**
     * Returns a quantile, or NaN for an empty sample.
     *
     * @throws IllegalArgumentException if the sample has values and the probability is not above 0 and at most 1
     */
    public static double of(double[] sample, double probability) {
        return sample.length == 0
                ? Double.NaN
                : new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(sample, 100 * probability);
    }

    /** Returns the distance from one quantile up to another, or NaN for an empty sample. It orders the sample only once. */
    public static double distance(double[] sample, double lower, double upper) {
        Percentile ordered = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        ordered.setData(sample);
        return ordered.evaluate(100 * upper) - ordered.evaluate(100 * lower);
    }

    /** Returns the median, or NaN for an empty sample. */
    public static double median(double[] sample) {
        return of(sample, 0.5);
    }
}
