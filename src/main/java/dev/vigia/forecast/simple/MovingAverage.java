package dev.vigia.forecast.simple;

import dev.vigia.Names;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Optional;

/** A level forecast from the last {@code span} values. Its intervals come from its own past errors at each distance. */
public record MovingAverage(Weights weights, int span) implements Model {
    /** How the values are weighed. */
    public enum Weights {
        /** All alike. */
        SMA,
        /** 1 for the oldest, up to {@code span} for the newest. */
        WMA,
        /** Smoothing from the first value, with a constant of 2 / (span + 1). */
        EWMA
    }

    /**
     * Fits the history with its gaps filled.
     *
     * @throws Unfit if it is not longer than the span, or has a single value for {@link Weights#EWMA}
     */
    @Override
    public Fit fit(History history) {
        int n = history.size();
        int first = weights == Weights.EWMA ? 1 : span;
        Unfit.unless(n > first, Unfit.Reason.TOO_SHORT);
        double[] values = history.filled();
        double[] forecasts = Vectors.of(n + 1, t -> Double.NaN);
        for (int t = first; t <= n; t++) {
            forecasts[t] = weights != Weights.EWMA
                    ? window(values, t)
                    : t == 1 ? values[0] : forecasts[t - 1] + (values[t - 1] - forecasts[t - 1]) * 2 / (span + 1);
        }
        return new Fit(
                Names.of(weights) + "(" + span + ")",
                Arrays.copyOf(forecasts, n),
                Vectors.of(n, t -> history.values()[t] - forecasts[t]),
                Optional.empty(),
                () -> Estimates.NONE,
                horizon -> {
                    double[] variances = new double[horizon];
                    for (int step = 0; step < horizon; step++) {
                        int ahead = step;
                        double seen = Vectors.meanSquare(
                                Vectors.of(Math.max(0, n - step), t -> values[t + ahead] - forecasts[t]));
                        variances[step] = step == 0
                                ? seen
                                : Double.isNaN(seen)
                                        ? variances[step - 1] * (step + 1) / step
                                        : Math.max(seen, variances[step - 1]);
                    }
                    return Prediction.normal(Vectors.of(horizon, step -> forecasts[n]), variances);
                });
    }

    private double window(double[] values, int end) {
        double sum = 0;
        for (int i = 1; i <= span; i++) {
            sum += (weights == Weights.WMA ? 2.0 * i / (span + 1) : 1) * values[end - span + i - 1];
        }
        return sum / span;
    }
}
