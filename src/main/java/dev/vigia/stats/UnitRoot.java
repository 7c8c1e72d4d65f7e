package dev.vigia.stats;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tests whether a series with no gaps needs differencing. The results agree with R's tseries, and p-values are limited
 * to the range of its tables. A test that cannot be made returns {@link TestResult#NONE}.
 */
public final class UnitRoot {
    private static final double[] KPSS_CRITICAL = {0.347, 0.463, 0.574, 0.739};
    private static final double[] KPSS_LEVELS = {0.1, 0.05, 0.025, 0.01};
    // Fuller (1976), table 8.5.2, with a constant and a trend: a row for each level, a column for each size.
    private static final double[] FULLER_SIZES = {25, 50, 100, 250, 500, 100_000};
    private static final double[] FULLER_LEVELS = {0.01, 0.025, 0.05, 0.1, 0.9, 0.95, 0.975, 0.99};
    private static final double[][] FULLER_CRITICAL = {
        {-4.38, -4.15, -4.04, -3.99, -3.98, -3.96}, {-3.95, -3.80, -3.73, -3.69, -3.68, -3.66},
        {-3.60, -3.50, -3.45, -3.43, -3.42, -3.41}, {-3.24, -3.18, -3.15, -3.13, -3.13, -3.12},
        {-1.14, -1.19, -1.22, -1.23, -1.24, -1.25}, {-0.80, -0.87, -0.90, -0.92, -0.93, -0.94},
        {-0.50, -0.58, -0.62, -0.64, -0.65, -0.66}, {-0.15, -0.24, -0.28, -0.31, -0.32, -0.33}
    };

    private UnitRoot() {}

    /**
     * Runs the test of Kwiatkowski, Phillips, Schmidt and Shin (1992) with R's short lag. The p-value is from 0.01 to
     * 0.1, and a small one is evidence against a constant level.
     */
    public static TestResult kpss(double[] values) {
        return kpss(values, (int) (4 * Math.pow(values.length / 100.0, 0.25)));
    }

    /** Runs the same test with {@code lags} lags in the long-run variance. */
    public static TestResult kpss(double[] values, int lags) {
        double mean = Vectors.mean(values);
        double partial = 0;
        double squares = 0;
        for (double value : values) {
            partial += value - mean;
            squares += partial * partial;
        }
        double[] correlations = Correlogram.autocorrelations(values, lags);
        double longRun = 1
                + 2
                        * IntStream.rangeClosed(1, lags)
                                .mapToDouble(lag -> (1 - lag / (lags + 1.0)) * correlations[lag])
                                .sum();
        double statistic = squares / Math.pow(values.length, 2) / (Vectors.variance(values) * longRun);
        return Double.isFinite(statistic)
                ? new TestResult(statistic, interpolate(KPSS_CRITICAL, KPSS_LEVELS, statistic))
                : TestResult.NONE;
    }

    /**
     * Runs the augmented Dickey-Fuller test, with a trend. The p-value is from 0.01 to 0.99, and a small one is
     * evidence against a unit root.
     */
    public static TestResult dickeyFuller(double[] raw) {
        double mean = Vectors.mean(raw);
        double[] values = Vectors.of(raw.length, t -> raw[t] - mean);
        int lags = (int) Math.cbrt(values.length - 1.0);
        double[] changes = Vectors.difference(values, 1);
        int columns = 3 + lags;
        int freedom = changes.length - lags - columns;
        if (freedom < 1) {
            return TestResult.NONE;
        }
        IntFunction<double[]> row =
                t -> Vectors.of(columns, j -> j == 0 ? values[t] : j == 1 ? 1 : j == 2 ? t : changes[t - j + 2]);
        LeastSquares squares = new LeastSquares(columns);
        IntStream.range(lags, changes.length).forEach(t -> squares.add(row.apply(t), changes[t], 1));
        Coefficients fit = squares.solve();
        double variance = IntStream.range(lags, changes.length)
                        .mapToDouble(t -> Math.pow(changes[t] - fit.predict(row.apply(t)), 2))
                        .sum()
                / freedom;
        double statistic = fit.estimate(0) / Math.sqrt(variance * fit.variance(0));
        double[] critical = Vectors.of(
                FULLER_LEVELS.length, level -> interpolate(FULLER_SIZES, FULLER_CRITICAL[level], changes.length));
        return Double.isFinite(statistic)
                ? new TestResult(statistic, interpolate(critical, FULLER_LEVELS, statistic))
                : TestResult.NONE;
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int right = 1;
        while (right < xs.length - 1 && xs[right] < x) {
            right++;
        }
        return ys[right - 1]
                + (ys[right] - ys[right - 1])
                        * Math.max(0, Math.min(1, (x - xs[right - 1]) / (xs[right] - xs[right - 1])));
    }
}
