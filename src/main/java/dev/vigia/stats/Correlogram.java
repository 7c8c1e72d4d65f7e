package dev.vigia.stats;

/**
 * Sample correlations of a series with its own past, or with another's. They agree with R's acf, pacf and ccf. A
 * missing value is replaced by the mean.
 */
public final class Correlogram {
    private Correlogram() {}

    /** Returns the autocorrelations at lags 0 to {@code lags}. For a constant series they are 0 after lag 0. */
    public static double[] autocorrelations(double[] values, int lags) {
        double[] centred = centred(values);
        double variance = product(centred, centred, 0);
        return Vectors.of(lags + 1, lag -> lag == 0 ? 1 : variance > 0 ? product(centred, centred, lag) / variance : 0);
    }

    /** Returns the partial autocorrelations at lags 0 to {@code lags}. */
    public static double[] partialAutocorrelations(double[] values, int lags) {
        double[] partial = new double[lags + 1];
        partial[0] = 1;
        durbinLevinson(autocorrelations(values, lags), partial);
        return partial;
    }

    /** Returns the Yule-Walker estimates of an autoregression's coefficients, from lag 1. */
    public static double[] yuleWalker(double[] values, int order) {
        return durbinLevinson(autocorrelations(values, order), new double[order + 1]);
    }

    /**
     * Returns the correlation of {@code leader} with {@code follower} {@code lag} steps later. The lag may be negative.
     * The result is NaN if either series is constant.
     */
    public static double cross(double[] leader, double[] follower, int lag) {
        double[] first = centred(leader);
        double[] second = centred(follower);
        return (lag >= 0 ? product(first, second, lag) : product(second, first, -lag))
                / Math.sqrt(product(first, first, 0) * product(second, second, 0));
    }

    /** Returns the distance from zero within which 95% of the correlations of {@code size} independent values fall. */
    public static double band(int size) {
        return Normal.quantile(0.975) / Math.sqrt(size);
    }

    private static double[] durbinLevinson(double[] correlations, double[] partial) {
        double[] coefficients = new double[0];
        double variance = 1;
        for (int order = 1; order < correlations.length; order++) {
            double unexplained = correlations[order];
            for (int j = 1; j < order; j++) {
                unexplained -= coefficients[j - 1] * correlations[order - j];
            }
            double last = unexplained / variance;
            double[] shorter = coefficients;
            coefficients = Vectors.of(
                    order, j -> j == shorter.length ? last : shorter[j] - last * shorter[shorter.length - 1 - j]);
            variance *= 1 - last * last;
            partial[order] = last;
        }
        return coefficients;
    }

    private static double[] centred(double[] values) {
        double mean = Vectors.mean(values);
        return Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : values[i] - mean);
    }

    private static double product(double[] earlier, double[] later, int lag) {
        double sum = 0;
        for (int i = 0; i + lag < later.length && i < earlier.length; i++) {
            sum += earlier[i] * later[i + lag];
        }
        return sum;
    }
}
