package dev.vigia.forecast.simple;

import dev.vigia.Names;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.List;
import java.util.Optional;

/** The forecasts that any model should beat. */
public enum Benchmark implements Model {
    /** The last value. */
    NAIVE,
    /** The value one season before. */
    SEASONAL_NAIVE,
    /** The last value, plus the average change so far. */
    DRIFT;

    /**
     * Fits the history with its gaps filled.
     *
     * @throws Unfit if it is too short to give one forecast error, or two for {@link #DRIFT}
     */
    @Override
    public Fit fit(History history) {
        int lag = this == SEASONAL_NAIVE ? history.season() : 1;
        int n = history.size();
        Unfit.unless(n > lag + (this == DRIFT ? 1 : 0), Unfit.Reason.TOO_SHORT);
        double[] values = history.filled();
        double drift = this == DRIFT ? (values[n - 1] - values[0]) / (n - 1) : 0;
        double[] fitted = Vectors.of(n, t -> t < lag ? Double.NaN : values[t - lag] + drift);
        double[] residuals = Vectors.of(n, t -> values[t] - fitted[t]);
        double variance = Vectors.meanSquare(residuals) * (this == DRIFT ? (n - 1.0) / (n - 2) : 1);
        return new Fit(
                Names.of(this),
                fitted,
                residuals,
                Optional.empty(),
                () -> this == DRIFT
                        ? Estimates.of(List.of(new Estimates.Parameter("drift", drift, Math.sqrt(variance / (n - 1)))))
                        : Estimates.NONE,
                horizon -> Prediction.normal(
                        Vectors.of(horizon, step -> values[n - lag + step % lag] + drift * (step + 1)),
                        Vectors.of(
                                horizon,
                                step -> variance
                                        * (Math.floorDiv(step, lag) + 1)
                                        * (this == DRIFT ? 1 + (step + 1.0) / (n - 1) : 1))));
    }
}
