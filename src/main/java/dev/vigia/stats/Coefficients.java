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

    public int size() {
        return estimates.length;
    }

    public double estimate(int column) {
        return estimates[column];
    }

    public double variance(int column) {
        return covariance[column][column];
    }

    /** False when the data say nothing of this column that the earlier ones do not. */
    public boolean isEstimated(int column) {
        return covariance[column][column] > 0;
    }

    public int rank() {
        return (int) IntStream.range(0, size()).filter(this::isEstimated).count();
    }

    public double predict(double[] row) {
        return Vectors.dot(row, estimates);
    }

    /** The prediction for a row that is one in the {@code active} columns and zero elsewhere. */
    public double predictIndicators(int[] active) {
        double sum = 0;
        for (int column : active) {
            sum += estimates[column];
        }
        return sum;
    }

    public double predictionVariance(double[] row) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * Vectors.dot(covariance[i], row);
        }
        return sum;
    }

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
