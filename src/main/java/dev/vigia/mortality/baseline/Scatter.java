package dev.vigia.mortality.baseline;

import java.util.Arrays;

/** How counts vary around their baseline: by how much, and how long a departure lasts. */
final class Scatter {
    /** Departures that last longer than a season belong to the trend. */
    private static final double LONGEST_MEMORY_DAYS = 120;

    private final double dispersion;
    /** The autocorrelations from lag 1 on, for as long as they are positive (Geyer, 1992). */
    private final double[] correlations;

    /** {@code fitted} holds the expected deaths of each period, and the fit has spent {@code parameters} of them. */
    Scatter(History history, double[] fitted, double parameters) {
        double[] residuals = new double[history.size()];
        double squares = 0;
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = history.isUsed(i) ? (history.deaths(i) - fitted[i]) / Math.sqrt(fitted[i]) : 0;
            squares += residuals[i] * residuals[i];
        }
        double freedom = history.periodsUsed() - parameters;
        dispersion = freedom > 0 ? Math.max(1, squares / freedom) : 1;
        double[] found = new double[(int) (LONGEST_MEMORY_DAYS / history.periodDays())];
        int lags = 0;
        for (; lags < found.length; lags++) {
            double products = 0;
            for (int i = lags + 1; i < residuals.length; i++) {
                products += residuals[i] * residuals[i - lags - 1];
            }
            if (!(products > 0)) {
                break;
            }
            found[lags] = products / squares;
        }
        correlations = Arrays.copyOf(found, lags);
    }

    /** Returns the variance of a count over its mean. It is at least 1. */
    double dispersion() {
        return dispersion;
    }

    /** Returns the factor by which autocorrelation raises the variance of a sum of neighbouring periods. */
    double inflation(int periods) {
        double factor = 1;
        for (int lag = 1; lag <= correlations.length && lag < periods; lag++) {
            factor += 2 * (1 - (double) lag / periods) * correlations[lag - 1];
        }
        return factor;
    }

    /** Returns the limit of {@link #inflation} for a long sum. */
    double longRunInflation() {
        return inflation(Integer.MAX_VALUE);
    }
}
