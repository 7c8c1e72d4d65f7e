package dev.vigia.stats;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * Tests whether a sample is independent, normal and steady (Brockwell and Davis, 2016, section 1.6). A small p-value is
 * evidence that it is not. Every test returns {@link TestResult#NONE} for a constant sample, or one of fewer than six
 * values.
 */
public final class ResidualTests {
    private static final int FEWEST = 6;

    private final double[] values;
    private final int size;
    private final boolean testable;

    /** Takes the residuals in order of time, and leaves out those that are NaN. */
    public ResidualTests(double[] residuals) {
        values = Vectors.present(residuals);
        size = values.length;
        testable = size >= FEWEST && Vectors.variance(values) > 0;
    }

    /**
     * Tests for autocorrelation up to {@code lags}, which must be above {@code fitted} and below the sample's size to
     * give a result. {@code fitted} is the number of AR and MA coefficients behind the residuals.
     */
    public TestResult ljungBox(int lags, int fitted) {
        return portmanteau(values, lags, fitted, lag -> (size + 2.0) / (size - lag));
    }

    /** Works like {@link #ljungBox}, without its correction for small samples. */
    public TestResult boxPierce(int lags, int fitted) {
        return portmanteau(values, lags, fitted, lag -> 1);
    }

    /** Tests for volatility that comes in clusters, by the Ljung-Box test on the squares. */
    public TestResult mcLeodLi(int lags) {
        return portmanteau(Vectors.of(size, i -> values[i] * values[i]), lags, 0, lag -> (size + 2.0) / (size - lag));
    }

    private TestResult portmanteau(double[] sample, int lags, int fitted, IntToDoubleFunction weight) {
        if (!testable || lags >= size) {
            return TestResult.NONE;
        }
        double[] correlations = Correlogram.autocorrelations(sample, lags);
        return TestResult.chiSquared(
                size
                        * IntStream.rangeClosed(1, lags)
                                .mapToDouble(lag -> weight.applyAsDouble(lag) * correlations[lag] * correlations[lag])
                                .sum(),
                lags - fitted);
    }

    /**
     * Tests for normality with the asymptotic distribution. The mean and deviation come from the sample itself, so the
     * test is lenient.
     */
    public TestResult kolmogorovSmirnov() {
        if (!testable) {
            return TestResult.NONE;
        }
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        double distance = test.kolmogorovSmirnovStatistic(
                new NormalDistribution(null, Vectors.mean(values), Math.sqrt(StatUtils.variance(values))), values);
        return new TestResult(distance, Math.max(0, 1 - test.ksSum(distance * Math.sqrt(size), 1e-12, 10_000)));
    }

    /** Tests the last 5,000 values for normality. */
    public TestResult shapiroWilk() {
        return testable ? ShapiroWilk.test(values) : TestResult.NONE;
    }

    /** Tests whether the mean is zero, by Student's two-sided t test. */
    public TestResult zeroMean() {
        if (!testable) {
            return TestResult.NONE;
        }
        double statistic = Vectors.mean(values) / Math.sqrt(StatUtils.variance(values) / size);
        return new TestResult(
                statistic, 2 * new TDistribution(null, size - 1.0).cumulativeProbability(-Math.abs(statistic)));
    }

    /** Compares the variance of the second half with that of the first, by a two-sided F test. */
    public TestResult constantVariance() {
        int half = size / 2;
        double ratio = testable
                ? StatUtils.variance(values, size - half, half) / StatUtils.variance(values, 0, half)
                : Double.NaN;
        if (!Double.isFinite(ratio)) {
            return TestResult.NONE;
        }
        double below = new FDistribution(null, half - 1.0, half - 1.0).cumulativeProbability(ratio);
        return new TestResult(ratio, 2 * Math.min(below, 1 - below));
    }

    /** Tests whether the values rise too often or too rarely. */
    public TestResult differenceSign() {
        return counted(
                IntStream.range(1, size).filter(i -> values[i] > values[i - 1]).count(),
                (size - 1) / 2.0,
                (size + 1) / 12.0);
    }

    /** Tests whether there are too many peaks and troughs, or too few. */
    public TestResult turningPoint() {
        long turns = IntStream.range(2, size)
                .filter(i -> Math.signum(values[i] - values[i - 1]) * Math.signum(values[i - 1] - values[i - 2]) < 0)
                .count();
        return counted(turns, 2 * (size - 2) / 3.0, (16.0 * size - 29) / 90);
    }

    /** Tests for a trend, by Kendall's correlation with time. */
    public TestResult rank() {
        return !testable
                ? TestResult.NONE
                : TestResult.twoSidedNormal(new KendallsCorrelation().correlation(Vectors.of(size, i -> i), values)
                        / Math.sqrt(2 * (2.0 * size + 5) / (9.0 * size * (size - 1))));
    }

    private TestResult counted(long count, double mean, double variance) {
        return testable ? TestResult.twoSidedNormal((count - mean) / Math.sqrt(variance)) : TestResult.NONE;
    }
}
