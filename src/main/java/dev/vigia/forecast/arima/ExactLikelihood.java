package dev.vigia.forecast.arima;

import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Marquardt;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of one order on one design, as a sum of squares: with the variance and the regression concentrated
 * out, maximising it is minimising the whitened errors times the 2n-th root of the determinant.
 */
final class ExactLikelihood implements Marquardt.Errors {
    private static final double ALIAS_TOLERANCE = 1e-9;

    private final Order order;
    private final Design design;
    private final ArmaFilter filter;
    private final double[][] whitened;
    /** The triangle of the QR decomposition of the whitened terms, with the series as its last column. */
    private final double[][] triangle;

    private double[] ar = {1};
    private double[] ma = {1};

    ExactLikelihood(Order order, Design design) {
        this.order = order;
        this.design = design;
        int columns = design.columns().length;
        filter = new ArmaFilter(
                design.length(),
                columns,
                order.p() + order.seasonalP() * design.season(),
                order.q() + order.seasonalQ() * design.season());
        whitened = new double[columns][design.length()];
        triangle = new double[columns - 1][columns];
    }

    @Override
    public boolean at(double[] coefficients, double[] errors) {
        if (!whiten(coefficients, null)) {
            return false;
        }
        double logDeterminant = filter.logDeterminant();
        for (int gap = 0; gap < design.gaps().length; gap++) {
            logDeterminant += triangle[gap][gap] > 0 ? 2 * Math.log(triangle[gap][gap]) : 0;
        }
        double factor = Math.exp(logDeterminant / (2 * design.observations()));
        double[] residuals = whitened[0];
        for (int t = 0; t < errors.length; t++) {
            errors[t] = residuals[t] * factor;
        }
        return true;
    }

    /** Runs the filter and takes the regression out by modified Gram-Schmidt. The accessors then describe this run. */
    boolean whiten(double[] coefficients, double @Nullable [] deviations) {
        int seasonal = order.p() + order.q();
        ar = Polynomials.multiply(
                Polynomials.of(coefficients, 0, order.p(), 1, -1),
                Polynomials.of(coefficients, seasonal, order.seasonalP(), design.season(), -1));
        ma = Polynomials.multiply(
                Polynomials.of(coefficients, order.p(), order.q(), 1, 1),
                Polynomials.of(coefficients, seasonal + order.seasonalP(), order.seasonalQ(), design.season(), 1));
        if (!filter.whiten(ar, ma, design.columns(), whitened, deviations)) {
            return false;
        }
        int terms = triangle.length;
        for (int i = 0; i < terms; i++) {
            double[] column = whitened[i + 1];
            double norm = Math.sqrt(Vectors.dot(column, column));
            double explained = 0;
            for (int earlier = 0; earlier < i; earlier++) {
                explained += Math.abs(triangle[earlier][i]);
            }
            Arrays.fill(triangle[i], 0);
            if (norm > ALIAS_TOLERANCE * explained) {
                triangle[i][i] = norm;
                for (int j = i + 1; j <= terms; j++) {
                    double[] later = whitened[j == terms ? 0 : j + 1];
                    triangle[i][j] = Vectors.dot(column, later) / norm;
                    double share = triangle[i][j] / norm;
                    for (int t = 0; t < later.length; t++) {
                        later[t] -= share * column[t];
                    }
                }
            }
        }
        return true;
    }

    double[] residuals() {
        return whitened[0];
    }

    /** Zero for a term that the earlier ones explain. */
    double[] regression() {
        return backSubstitute(i -> triangle[i][triangle.length]);
    }

    /** The diagonal of the inverse of the whitened terms' cross-products. */
    double[] regressionVariances() {
        double[] variances = new double[triangle.length];
        for (int unit = design.gaps().length; unit < triangle.length; unit++) {
            int chosen = unit;
            double[] column = backSubstitute(i -> i == chosen ? 1 : 0);
            Arrays.setAll(variances, i -> variances[i] + column[i] * column[i]);
        }
        return variances;
    }

    private double[] backSubstitute(IntToDoubleFunction right) {
        double[] solution = new double[triangle.length];
        for (int i = solution.length - 1; i >= 0; i--) {
            double sum = right.applyAsDouble(i);
            for (int j = i + 1; j < solution.length; j++) {
                sum -= triangle[i][j] * solution[j];
            }
            solution[i] = triangle[i][i] > 0 ? sum / triangle[i][i] : 0;
        }
        return solution;
    }

    /** Forecasts of the series itself, with their intervals for innovations of {@code variance}. */
    Prediction predict(int horizon, double variance) {
        double[] regression = regression();
        List<Design.Term> terms = design.terms();
        IntToDoubleFunction explained = t -> IntStream.range(0, regression.length)
                .mapToDouble(i -> regression[i] * terms.get(i).value().applyAsDouble(t))
                .sum();
        double[] changes = filter.forecasts(0, horizon);
        for (int i = 0; i < regression.length; i++) {
            double[] own = filter.forecasts(i + 1, horizon);
            for (int step = 0; step < horizon; step++) {
                changes[step] -= regression[i] * own[step];
            }
        }
        double[] differencing = design.differencing();
        int degree = differencing.length - 1;
        int n = design.values().length;
        double[] noise = Vectors.of(
                degree + horizon,
                i -> i < degree
                        ? design.values()[n - degree + i] - explained.applyAsDouble(n - degree + i)
                        : changes[i - degree]);
        for (int i = degree; i < noise.length; i++) {
            for (int lag = 1; lag <= degree; lag++) {
                noise[i] -= differencing[lag] * noise[i - lag];
            }
        }
        return Prediction.linear(
                Vectors.of(horizon, step -> noise[degree + step] + explained.applyAsDouble(n + step)),
                variance,
                Polynomials.divide(ma, Polynomials.multiply(ar, differencing), horizon));
    }
}
