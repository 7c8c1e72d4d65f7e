package dev.vigia.stats;

import java.util.Arrays;

/**
 * Weighted least squares with optional normal priors, built up a row at a time. The normal equations are solved by
 * the sweep operator (Goodnight, 1979), which passes over a column that the earlier ones already explain.
 */
public final class LeastSquares {
    private static final double ALIAS_TOLERANCE = 1e-10;

    private final int columns;
    private final double[][] crossProducts;
    private final double[] responseProducts;

    /** Starts a regression that has {@code columns} coefficients and no rows. */
    public LeastSquares(int columns) {
        this.columns = columns;
        crossProducts = new double[columns][columns];
        responseProducts = new double[columns];
    }

    /** Adds one observation. Its weight is the reciprocal of its variance, up to a common factor. */
    public void add(double[] row, double response, double weight) {
        for (int i = 0; i < columns; i++) {
            double weighted = weight * row[i];
            if (weighted != 0) {
                responseProducts[i] += weighted * response;
                addMultiple(crossProducts[i], weighted, row, i);
            }
        }
    }

    /** Adds a row that is one in the {@code active} columns, given in ascending order, and zero elsewhere. */
    public void addIndicators(int[] active, double response, double weight) {
        for (int i = 0; i < active.length; i++) {
            double[] products = crossProducts[active[i]];
            responseProducts[active[i]] += weight * response;
            for (int j = i; j < active.length; j++) {
                products[active[j]] += weight;
            }
        }
    }

    /** Adds a normal prior on one coefficient. The variance must be positive. */
    public void addPrior(int column, double mean, double variance) {
        crossProducts[column][column] += 1 / variance;
        responseProducts[column] += mean / variance;
    }

    /** Returns the estimates from the rows added so far. More rows may be added afterwards. */
    public Coefficients solve() {
        double[][] inverse = new double[columns][columns];
        for (int i = 0; i < columns; i++) {
            for (int j = i; j < columns; j++) {
                inverse[i][j] = crossProducts[i][j];
                inverse[j][i] = crossProducts[i][j];
            }
        }
        for (int pivot = 0; pivot < columns; pivot++) {
            if (inverse[pivot][pivot] > ALIAS_TOLERANCE * crossProducts[pivot][pivot]) {
                sweep(inverse, pivot);
            } else {
                drop(inverse, pivot);
            }
        }
        double[] estimates = new double[columns];
        Arrays.setAll(estimates, i -> Vectors.dot(inverse[i], responseProducts));
        return new Coefficients(estimates, inverse);
    }

    private void sweep(double[][] matrix, int pivot) {
        double[] pivotRow = matrix[pivot];
        double reciprocal = 1 / pivotRow[pivot];
        pivotRow[pivot] = 1;
        for (int j = 0; j < columns; j++) {
            pivotRow[j] *= reciprocal;
        }
        for (int i = 0; i < columns; i++) {
            double factor = matrix[i][pivot];
            if (i != pivot && factor != 0) {
                matrix[i][pivot] = 0;
                addMultiple(matrix[i], -factor, pivotRow, 0);
            }
        }
    }

    /** Short runs use only Java's quick compiler, which does not unroll loops, and this is their hottest one. */
    private static void addMultiple(double[] target, double factor, double[] row, int from) {
        int j = from;
        for (; j + 3 < target.length; j += 4) {
            target[j] += factor * row[j];
            target[j + 1] += factor * row[j + 1];
            target[j + 2] += factor * row[j + 2];
            target[j + 3] += factor * row[j + 3];
        }
        for (; j < target.length; j++) {
            target[j] += factor * row[j];
        }
    }

    private void drop(double[][] matrix, int column) {
        for (int i = 0; i < columns; i++) {
            matrix[i][column] = 0;
            matrix[column][i] = 0;
        }
    }
}
