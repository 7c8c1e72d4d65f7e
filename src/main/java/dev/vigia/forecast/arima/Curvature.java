package dev.vigia.forecast.arima;

import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The covariance of estimated coefficients, from the curvature of the log-likelihood at its peak. */
final class Curvature {
    private static final double STEP = 2e-4;

    private Curvature() {}

    /** Returns the covariance matrix. It is all NaN if the peak is flat, or is on the edge of stationarity. */
    static double[][] covariance(ExactLikelihood likelihood, Design design, double[] peak, int[] varied) {
        double[] errors = new double[design.length()];
        double[][] hessian = new double[varied.length][varied.length];
        for (int i = 0; i < varied.length; i++) {
            for (int j = 0; j <= i; j++) {
                for (int corner = 0; corner < 4; corner++) {
                    int first = corner < 2 ? 1 : -1;
                    int second = corner % 2 == 0 ? 1 : -1;
                    double[] point = peak.clone();
                    point[varied[i]] += first * STEP;
                    point[varied[j]] += second * STEP;
                    double loss = likelihood.at(point, errors)
                            ? 0.5 * design.observations() * Math.log(Vectors.dot(errors, errors))
                            : Double.NaN;
                    hessian[i][j] += first * second * loss / (4 * STEP * STEP);
                }
                hessian[j][i] = hessian[i][j];
            }
        }
        if (varied.length > 0
                && Arrays.stream(hessian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(hessian)).getSolver();
            if (solver.isNonSingular()) {
                return solver.getInverse().getData();
            }
        }
        Arrays.stream(hessian).forEach(row -> Arrays.fill(row, Double.NaN));
        return hessian;
    }

    /** Returns NaN with fewer than two coefficients, and 1 if they cannot be told apart at all. */
    static double largestCorrelation(double[][] covariance) {
        return IntStream.range(0, covariance.length)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, i)
                        .mapToDouble(j ->
                                Math.abs(covariance[i][j]) / Math.sqrt(covariance[i][i]) / Math.sqrt(covariance[j][j])))
                .map(correlation -> correlation < 1 ? correlation : 1)
                .max()
                .orElse(Double.NaN);
    }
}
