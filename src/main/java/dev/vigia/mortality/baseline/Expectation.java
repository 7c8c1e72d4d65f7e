package dev.vigia.mortality.baseline;

import dev.vigia.stats.Normal;

/**
 * What one day or week should hold. Counts to the power 2/3 are close to normal (Farrington and others, 1996), so
 * z = (y^⅔ - μ^⅔) / sqrt(4/9 · μ^⅓ · (φ + μ s²)).
 *
 * @param mean μ
 * @param dispersion φ, the variance over the mean
 * @param logVariance s², the variance of the estimate of log μ
 */
public record Expectation(double mean, double dispersion, double logVariance) {
    private static final double POWER = 2.0 / 3;
    private static final double Z_95 = Normal.quantile(0.975);
    private static final double Z_99 = Normal.quantile(0.995);

    /** Returns how many standard deviations {@code count} is above the mean, by the formula of this record. */
    public double z(double count) {
        return (Math.pow(Math.max(0, count), POWER) - Math.pow(mean, POWER)) / scale();
    }

    /** Returns the top of the 95% prediction interval, in deaths. It is at least 1. */
    public double limit95() {
        return limit(Z_95);
    }

    /** Returns the top of the 99% prediction interval, in deaths. It is at least 1. */
    public double limit99() {
        return limit(Z_99);
    }

    /** A single death is never an excess, however rare deaths are. */
    private double limit(double z) {
        return Math.max(1, Math.pow(Math.pow(mean, POWER) + z * scale(), 1 / POWER));
    }

    private double scale() {
        return POWER * Math.sqrt(Math.cbrt(mean) * (dispersion + mean * logVariance));
    }
}
