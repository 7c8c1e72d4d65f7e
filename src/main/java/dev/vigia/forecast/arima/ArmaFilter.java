package dev.vigia.forecast.arima;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The exact one-step errors of a stationary ARMA process, by the Chandrasekhar recursions (Morf, Sidhu and Kailath,
 * 1974). They update one vector where the Kalman filter updates a matrix, so a step costs O(r) for r = max(p, q + 1).
 * The state holds the forecasts of the next r values. Each vector slides along a long buffer, so that the transition, a
 * shift, costs nothing.
 */
final class ArmaFilter {
    private static final double LARGEST_REFLECTION = 1 - 1e-7;
    private static final double SETTLED = 1e-14;

    private final int length;
    private final int size;
    private final double[] gain;
    private final double[] change;
    private final double[][] states;
    private final int[] arLags;
    private final double[] arWeights;
    private int arTerms;
    private double logDeterminant;

    /** For {@code columns} series of {@code length} values, and polynomials of the given degrees. */
    ArmaFilter(int length, int columns, int arDegree, int maDegree) {
        this.length = length;
        size = Math.max(arDegree, maDegree + 1);
        gain = new double[size];
        change = new double[length + size + 1];
        states = new double[columns][length + size + 1];
        arLags = new int[arDegree];
        arWeights = new double[arDegree];
    }

    /** Writes each column's errors over their standard deviations. False if {@code ar} is not stationary. */
    boolean whiten(double[] ar, double[] ma, double[][] columns, double[][] errors, double @Nullable [] deviations) {
        double[] covariances = autocovariances(ar, ma, size);
        if (covariances.length == 0) {
            return false;
        }
        arTerms = 0;
        for (int lag = 1; lag < ar.length; lag++) {
            if (ar[lag] != 0) {
                arLags[arTerms] = lag;
                arWeights[arTerms++] = -ar[lag];
            }
        }
        System.arraycopy(covariances, 1, gain, 0, size);
        System.arraycopy(covariances, 1, change, 0, size);
        for (double[] state : states) {
            Arrays.fill(state, 0, size, 0);
        }
        double variance = covariances[0];
        double precision = 1 / variance;
        double scale = Math.sqrt(precision);
        double determinant = 1;
        logDeterminant = 0;
        boolean settled = false;
        for (int t = 0; t < length; t++) {
            for (int column = 0; column < states.length; column++) {
                double[] state = states[column];
                double error = columns[column][t] - state[t];
                errors[column][t] = error * scale;
                extend(state, t + size);
                double weight = error * precision;
                for (int i = 0; i < size; i++) {
                    state[t + 1 + i] += gain[i] * weight;
                }
            }
            if (deviations != null) {
                deviations[t] = 1 / scale;
            }
            determinant *= variance;
            if (determinant > 1e100) {
                logDeterminant += Math.log(determinant);
                determinant = 1;
            }
            if (!settled) {
                extend(change, t + size);
                double ratio = change[t] * precision;
                if (ratio != 0) {
                    for (int i = 0; i < size; i++) {
                        double shifted = change[t + 1 + i];
                        change[t + 1 + i] = shifted - gain[i] * ratio;
                        gain[i] -= shifted * ratio;
                    }
                    variance -= change[t] * ratio;
                    precision = 1 / variance;
                    scale = Math.sqrt(precision);
                }
                settled = (t & 15) == 15 && StatUtils.sumSq(change, t + 1, size) < SETTLED * variance * variance;
            }
        }
        logDeterminant += Math.log(determinant);
        return variance > 0;
    }

    private void extend(double[] buffer, int position) {
        double sum = 0;
        for (int term = 0; term < arTerms; term++) {
            sum += arWeights[term] * buffer[position - arLags[term]];
        }
        buffer[position] = sum;
    }

    /** Of the covariance matrix of the last run, with innovations of variance 1. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** The forecasts of a column after the last run. */
    double[] forecasts(int column, int horizon) {
        double[] forecasts =
                Arrays.copyOf(Arrays.copyOfRange(states[column], length, length + size), Math.max(size, horizon));
        for (int step = size; step < horizon; step++) {
            extend(forecasts, step);
        }
        return Arrays.copyOf(forecasts, horizon);
    }

    /** Lags 0 to {@code lags}: those of the AR part, convolved with those of the MA part. Empty if not stationary. */
    static double[] autocovariances(double[] ar, double[] ma, int lags) {
        int q = ma.length - 1;
        double[] pure = arAutocovariances(ar, lags + q);
        if (pure.length == 0) {
            return pure;
        }
        double[] covariances = new double[lags + 1];
        for (int shift = 0; shift <= q; shift++) {
            double weight = 0;
            for (int i = 0; i + shift <= q; i++) {
                weight += ma[i] * ma[i + shift];
            }
            for (int lag = 0; weight != 0 && lag <= lags; lag++) {
                covariances[lag] += weight * (shift == 0 ? pure[lag] : pure[lag + shift] + pure[Math.abs(lag - shift)]);
            }
        }
        return covariances;
    }

    /** Steps the Levinson recursion down to the partial autocorrelations, which must be below 1, and up again. */
    private static double[] arAutocovariances(double[] ar, int lags) {
        int p = ar.length - 1;
        double[] work = ar.clone();
        double variance = 1;
        for (int order = p; order >= 1; order--) {
            double reflection = work[order];
            if (!(Math.abs(reflection) < LARGEST_REFLECTION)) {
                return new double[0];
            }
            double shrink = 1 / (1 - reflection * reflection);
            variance *= shrink;
            reflect(work, order, -reflection, shrink);
        }
        double[] covariances = new double[Math.max(lags, p) + 1];
        covariances[0] = variance;
        for (int lag = 1; lag < covariances.length; lag++) {
            if (lag <= p) {
                reflect(work, lag, work[lag], 1);
            }
            for (int j = 1; j <= Math.min(lag, p); j++) {
                covariances[lag] -= work[j] * covariances[lag - j];
            }
        }
        return covariances;
    }

    private static void reflect(double[] work, int order, double reflection, double factor) {
        for (int low = 1, high = order - 1; low <= high; low++, high--) {
            double first = work[low];
            double second = work[high];
            work[low] = factor * (first + reflection * second);
            work[high] = factor * (second + reflection * first);
        }
    }
}
