package dev.vigia.forecast.simple;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.Fourier;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Likelihood;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Coefficients;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Vectors;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Least squares on powers of time, counted from 1, and on Fourier cycles.
 *
 * @param degree 0 for the mean, 1 for a line, 2 and 3 for curves
 * @param period the steps in a cycle; 0 for the history's season
 */
public record TrendRegression(int degree, int harmonics, double period) implements Model {
    /** Makes a polynomial trend without cycles. */
    public TrendRegression(int degree) {
        this(degree, 0, 0);
    }

    /**
     * Fits the values that are present.
     *
     * @throws Unfit if there are no more values than coefficients, or harmonics have no cycle of at least two steps
     */
    @Override
    public Fit fit(History history) {
        double cycle = period > 0 ? period : history.season();
        Unfit.unless(harmonics == 0 || cycle >= 2, Unfit.Reason.NEEDS_TWO_SEASONS);
        int n = history.size();
        int pairs = Math.min(harmonics, (int) (cycle / 2));
        int columns = 1 + degree + 2 * pairs;
        int observations = n - history.gaps();
        Unfit.unless(observations > columns, Unfit.Reason.TOO_SHORT);
        IntFunction<double[]> row = t -> Vectors.of(
                columns, j -> j <= degree ? Math.pow((t + 1.0) / n, j) : Fourier.wave(j - degree - 1, t, cycle));
        double[] values = history.values();
        LeastSquares squares = new LeastSquares(columns);
        IntStream.range(0, n)
                .filter(t -> !Double.isNaN(values[t]))
                .forEach(t -> squares.add(row.apply(t), values[t], 1));
        Coefficients fit = squares.solve();
        double[] fitted = Vectors.of(n, t -> fit.predict(row.apply(t)));
        double[] residuals = Vectors.of(n, t -> values[t] - fitted[t]);
        double sum = Vectors.meanSquare(residuals) * observations;
        double variance = sum / (observations - fit.rank());
        return new Fit(
                pairs > 0 ? "fourier(" + pairs + ")" : "trend(" + degree + ")",
                fitted,
                residuals,
                Optional.of(Likelihood.ofSquares(sum, fit.rank() + 1, observations, "differences 0 0")),
                () -> Estimates.of(IntStream.range(0, columns)
                        .filter(fit::isEstimated)
                        .mapToObj(j -> {
                            double unit = j <= degree ? Math.pow(n, j) : 1;
                            return new Estimates.Parameter(
                                    name(j), fit.estimate(j) / unit, Math.sqrt(variance * fit.variance(j)) / unit);
                        })
                        .toList()),
                horizon -> Prediction.normal(
                        Vectors.of(horizon, step -> fit.predict(row.apply(n + step))),
                        Vectors.of(horizon, step -> variance * (1 + fit.predictionVariance(row.apply(n + step))))));
    }

    private String name(int column) {
        int wave = column - degree - 1;
        return wave >= 0 ? Fourier.name(wave) : column == 0 ? "intercept" : column == 1 ? "t" : "t^" + column;
    }
}
