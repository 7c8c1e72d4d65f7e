package dev.vigia.stats;

import java.util.stream.IntStream;

/** Regression coefficients with their covariance, not scaled by any dispersion. A column that was dropped has 0. */
public final class Coefficients {
    private final double[] estimates;
    private final double[][] covariance;

    Coefficients(double[] estimates, double[][] covariance) {
        this.estimates = estimates;
        this.covariance = covariance;
    }

    /** Returns the number of columns, including those that were dropped. */
    public int size() {
        return estimates.length;
    }

    /** Returns the coefficient of a column, counted from 0. */
    public double estimate(int column) {
        return estimates[column];
    }

    /** Returns the variance of a coefficient, which the caller must multiply by the dispersion. */
    public double variance(int column) {
        return covariance[column][column];
    }

    /** Returns false if the column was dropped because the earlier columns already explain it. */
    public boolean isEstimated(int column) {
        return covariance[column][column] > 0;
    }

    /** Returns the number of columns that were estimated. */
    public int rank() {
        return (int) IntStream.range(0, size()).filter(this::isEstimated).count();
    }

    /** Returns the linear predictor for a design row. */
    public double predict(double[] row) {
        return Vectors.dot(row, estimates);
    }

    /** Returns the linear predictor for a row that is 1 in the {@code active} columns and 0 elsewhere. */
    public double predictIndicators(int[] active) {
        double sum = 0;
        for (int column : active) {
            sum += estimates[column];
        }
        return sum;
    }

    /** Returns the variance of {@link #predict}, not scaled by the dispersion. */
    public double predictionVariance(double[] row) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * Vectors.dot(covariance[i], row);
        }
        return sum;
    }

    /** Returns the variance of {@link #predictIndicators}, not scaled by the dispersion. */
    public double indicatorVariance(int[] active) {
        double sum = 0;
        for (int row : active) {
            for (int column : active) {
                sum += covariance[row][column];
            }
        }
        return sum;
    }
}
