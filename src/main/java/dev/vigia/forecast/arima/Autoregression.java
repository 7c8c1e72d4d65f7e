package dev.vigia.forecast.arima;

import dev.vigia.Names;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Correlogram;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** An autoregression with a mean, estimated without the likelihood. */
public record Autoregression(int order, Method method) implements Model {
    /** How the coefficients are estimated. */
    public enum Method {
        YULE_WALKER,
        /** Conditional on the first values. */
        LEAST_SQUARES
    }

    /**
     * Fits the history with its gaps filled.
     *
     * @throws Unfit if it has fewer than {@code 2 * order + 2} values
     */
    @Override
    public Fit fit(History history) {
        Unfit.unless(history.size() - history.gaps() > 2 * order + 1, Unfit.Reason.TOO_SHORT);
        double mean = Vectors.mean(history.values());
        double[] centred =
                Arrays.stream(history.filled()).map(value -> value - mean).toArray();
        double[] coefficients = method == Method.YULE_WALKER
                ? Arrays.copyOf(Correlogram.yuleWalker(centred, order), order + 1)
                : leastSquares(centred);
        int n = centred.length;
        double[] fitted =
                Vectors.of(n, t -> t < order ? Double.NaN : mean + Vectors.dot(coefficients, row(centred, t)));
        double[] residuals = Vectors.of(n, t -> history.values()[t] - fitted[t]);
        double constant = coefficients[order] + mean * (1 - StatUtils.sum(coefficients, 0, order));
        List<Estimates.Parameter> parameters = IntStream.rangeClosed(0, order)
                .mapToObj(i -> i < order
                        ? new Estimates.Parameter("ar" + (i + 1), coefficients[i])
                        : new Estimates.Parameter("constant", constant))
                .toList();
        return new Fit(
                "ar(" + order + "," + Names.of(method) + ")",
                fitted,
                residuals,
                Optional.empty(),
                () -> new Estimates(
                        parameters,
                        Double.NaN,
                        Roots.of(new Order(order, 0, 0), coefficients).smallestAr(),
                        Double.NaN,
                        Double.NaN,
                        order),
                horizon -> {
                    double[] path = Arrays.copyOf(centred, n + horizon);
                    for (int t = n; t < path.length; t++) {
                        path[t] = Vectors.dot(coefficients, row(path, t));
                    }
                    return Prediction.linear(
                            Vectors.of(horizon, step -> mean + path[n + step]),
                            Vectors.meanSquare(residuals) * (n - order) / (n - 2.0 * order - 1),
                            Polynomials.divide(
                                    new double[] {1}, Polynomials.of(coefficients, 0, order, 1, -1), horizon));
                });
    }

    /** The last values, newest first, and then a 1 for the intercept. */
    private double[] row(double[] values, int t) {
        return Vectors.of(order + 1, i -> i < order ? values[t - 1 - i] : 1);
    }

    private double[] leastSquares(double[] centred) {
        LeastSquares squares = new LeastSquares(order + 1);
        IntStream.range(order, centred.length).forEach(t -> squares.add(row(centred, t), centred[t], 1));
        return Vectors.of(order + 1, squares.solve()::estimate);
    }
}
