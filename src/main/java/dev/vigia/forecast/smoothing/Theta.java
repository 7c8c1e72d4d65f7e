package dev.vigia.forecast.smoothing;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Marquardt;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The Theta methods, for a series without a season: smoothing, plus a part of the long-run slope. */
public enum Theta implements Model {
    /** Half the slope (Assimakopoulos and Nikolopoulos, 2000, in the form of Hyndman and Billah, 2003). */
    CLASSIC,
    /** The part is estimated, and the line is refitted at each step (Fiorucci and others, 2016). */
    DYNAMIC;

    private static final int FEWEST = 4;

    /**
     * Fits the history, and ignores its season.
     *
     * @throws Unfit if it has fewer than four steps
     */
    @Override
    public Fit fit(History history) {
        Unfit.unless(history.size() >= FEWEST, Unfit.Reason.TOO_SHORT);
        return this == CLASSIC ? classic(history) : dynamic(history);
    }

    private static Fit classic(History history) {
        Fit smoothed = new Ets(Ets.Form.ADDITIVE, Ets.Form.NONE, false, Ets.Form.NONE).fit(history);
        double alpha = smoothed.estimates().get("alpha").value();
        double drift = Vectors.slope(history.filled()) / 2;
        IntToDoubleFunction lag = seen -> (1 - Math.pow(1 - alpha, seen)) / alpha;
        double[] fitted = Vectors.of(history.size(), t -> smoothed.fitted()[t] + drift * lag.applyAsDouble(t));
        return new Fit(
                "theta",
                fitted,
                Vectors.of(fitted.length, t -> history.values()[t] - fitted[t]),
                Optional.empty(),
                () -> Estimates.of(
                        List.of(new Estimates.Parameter("alpha", alpha), new Estimates.Parameter("drift", drift))),
                horizon -> smoothed.predict(horizon)
                        .map((value, step) -> value + drift * (step + lag.applyAsDouble(fitted.length))));
    }

    private static Fit dynamic(History history) {
        double scale = history.scale();
        double[] values =
                Arrays.stream(history.filled()).map(value -> value / scale).toArray();
        int n = values.length;
        double[] parameters = {values[0] / 2, 0.5, 0.5};
        double squares = new Marquardt(
                        (trial, errors) -> {
                            run(trial, values, errors);
                            for (int t = 0; t < n; t++) {
                                errors[t] = t < 2 ? 0 : values[t] - errors[t];
                            }
                            return true;
                        },
                        n,
                        new double[] {Double.NEGATIVE_INFINITY, 0.1, 0},
                        new double[] {Double.POSITIVE_INFINITY, 0.99, 1})
                .minimise(parameters, 1e-5);
        IntFunction<double[]> forecasts = length -> {
            double[] scaled = new double[length];
            run(parameters, values, scaled);
            return Vectors.of(length, t -> t < 2 ? Double.NaN : scaled[t] * scale);
        };
        double[] fitted = forecasts.apply(n);
        return new Fit(
                "dynamic-theta",
                fitted,
                Vectors.of(n, t -> history.values()[t] - fitted[t]),
                Optional.empty(),
                () -> Estimates.of(List.of(
                        new Estimates.Parameter("alpha", parameters[1]),
                        new Estimates.Parameter("slope_share", parameters[2]))),
                horizon -> Prediction.linear(
                        Arrays.copyOfRange(forecasts.apply(n + horizon), n, n + horizon),
                        squares * scale * scale / Math.max(1, n - 5),
                        Vectors.of(horizon, lag -> lag == 0 ? 1 : parameters[1] + parameters[2] * lag / n)));
    }

    /** Fills in one-step forecasts; past the end of the values, each forecast is taken for the next value. */
    private static void run(double[] parameters, double[] values, double[] forecasts) {
        double level = parameters[0];
        double alpha = parameters[1];
        double mean = 0;
        double intercept = 0;
        double slope = 0;
        double decay = 1;
        for (int t = 1; t <= forecasts.length; t++) {
            forecasts[t - 1] = level + parameters[2] * (decay * intercept + (1 - decay * (1 - alpha)) / alpha * slope);
            double value = t <= values.length ? values[t - 1] : forecasts[t - 1];
            level += alpha * (value - level);
            slope = t == 1 ? 0 : ((t - 2) * slope + 6 * (value - mean) / t) / (t + 1);
            mean += (value - mean) / t;
            intercept = mean - slope * (t + 1) / 2;
            decay = decay < 1e-30 ? 0 : decay * (1 - alpha);
        }
    }
}
