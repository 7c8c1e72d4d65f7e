package dev.vigia.stats;

import org.apache.commons.math3.distribution.NormalDistribution;

/** The standard normal distribution. */
public final class Normal {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    private Normal() {}

    public static double cdf(double z) {
        return STANDARD.cumulativeProbability(z);
    }

    public static double quantile(double probability) {
        return STANDARD.inverseCumulativeProbability(probability);
    }

    /** The density at {@code deviation} of a normal with mean zero and the given variance. */
    public static double density(double deviation, double variance) {
        return Math.exp(-0.5 * deviation * deviation / variance) / Math.sqrt(2 * Math.PI * variance);
    }
}
