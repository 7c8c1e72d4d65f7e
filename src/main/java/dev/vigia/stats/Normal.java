package dev.vigia.stats;

import org.apache.commons.math3.distribution.NormalDistribution;

/** The standard normal distribution. */
public final class Normal {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    private Normal() {}

    /** Returns the probability of a value at or below {@code z}. */
    public static double cdf(double z) {
        return STANDARD.cumulativeProbability(z);
    }

    /**
     * Returns the value below which {@code probability} lies.
     *
     * @throws IllegalArgumentException if the probability is not from 0 to 1
     */
    public static double quantile(double probability) {
        return STANDARD.inverseCumulativeProbability(probability);
    }

    /** Returns the density at {@code deviation} of a normal distribution with mean zero and the given variance. */
    public static double density(double deviation, double variance) {
        return Math.exp(-0.5 * deviation * deviation / variance) / Math.sqrt(2 * Math.PI * variance);
    }
}
