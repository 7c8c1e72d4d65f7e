package dev.vigia.forecast.smoothing;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Likelihood;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Marquardt;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Complex exponential smoothing without a season (Svetunkov, Kourentzes and Ord, 2022). Its constant a0 + i a1 moves
 * smoothly between level, growing and decaying forecasts, so no trend has to be chosen.
 */
public final class ComplexSmoothing implements Model {
    private static final int FEWEST = 6;
    private static final int ESTIMATED = 4;

    /**
     * Fits the history, and ignores its season.
     *
     * @throws Unfit if it has too few values
     */
    @Override
    public Fit fit(History history) {
        Unfit.unless(history.size() - history.gaps() >= FEWEST, Unfit.Reason.TOO_SHORT);
        double scale = history.scale();
        int n = history.size();
        double[] values = Vectors.of(n, t -> history.values()[t] / scale);
        double first = Vectors.mean(Arrays.copyOf(values, 3));
        double[] parameters = {1.3, 1, first};
        double squares = new Marquardt(
                        (trial, errors) -> {
                            run(trial, values, errors);
                            for (int t = 0; t < n; t++) {
                                errors[t] = Double.isNaN(values[t]) ? 0 : values[t] - errors[t];
                            }
                            return isStable(trial[0], trial[1]);
                        },
                        n,
                        new double[] {1.0001, 0.85, Double.NEGATIVE_INFINITY},
                        new double[] {1.9999, 1.15, Double.POSITIVE_INFINITY})
                .minimise(parameters, 1e-5);
        IntFunction<double[]> forecasts = length -> {
            double[] scaled = new double[length];
            run(parameters, values, scaled);
            return Vectors.of(length, t -> scaled[t] * scale);
        };
        double[] fitted = forecasts.apply(n);
        int observations = n - history.gaps();
        return new Fit(
                "ces",
                fitted,
                Vectors.of(n, t -> history.values()[t] - fitted[t]),
                Optional.of(Likelihood.ofSquares(squares * scale * scale, ESTIMATED, observations, "smoothing")),
                () -> Estimates.of(List.of(
                        new Estimates.Parameter("a0", parameters[0]), new Estimates.Parameter("a1", parameters[1]))),
                horizon -> {
                    double[] impulse = new double[horizon];
                    run(new double[] {parameters[0], parameters[1], 0}, new double[] {1}, impulse);
                    impulse[0] = 1;
                    return Prediction.linear(
                            Arrays.copyOfRange(forecasts.apply(n + horizon), n, n + horizon),
                            squares * scale * scale / (observations - ESTIMATED + 1),
                            impulse);
                });
    }

    /** Whether old values fade: both eigenvalues of the discount matrix lie inside the unit circle. */
    private static boolean isStable(double a0, double a1) {
        double trace = 2 - 2 * a0 + a1;
        double determinant = (1 - a0 + a1) * (1 - a0) + (1 - a1) * (1 - a0 - a1);
        return Math.abs(determinant) < 1 && Math.abs(trace) < 1 + determinant;
    }

    /** The second state starts where a steady level would hold it. */
    private static void run(double[] parameters, double[] values, double[] forecasts) {
        double a0 = parameters[0];
        double a1 = parameters[1];
        double level = parameters[2];
        double potential = level / a0;
        for (int t = 0; t < forecasts.length; t++) {
            forecasts[t] = level;
            double error = t < values.length && !Double.isNaN(values[t]) ? values[t] - level : 0;
            double next = level - (1 - a1) * potential + (a0 - a1) * error;
            potential = level + (1 - a0) * potential + (a0 + a1) * error;
            level = next;
        }
    }
}
