package dev.vigia.stats;

import org.apache.commons.math3.special.Gamma;

/** A test's statistic and p-value; both are NaN when the sample is too small or too flat for it. */
public record TestResult(double statistic, double pValue) {
    /** The result of a test that could not be made. */
    public static final TestResult NONE = new TestResult(Double.NaN, Double.NaN);

    static TestResult twoSidedNormal(double z) {
        return Double.isFinite(z) ? new TestResult(z, 2 * Normal.cdf(-Math.abs(z))) : NONE;
    }

    static TestResult chiSquared(double statistic, int freedom) {
        return freedom > 0 && Double.isFinite(statistic)
                ? new TestResult(statistic, Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2))
                : NONE;
    }
}
