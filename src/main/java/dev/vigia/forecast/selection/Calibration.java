package dev.vigia.forecast.selection;

import dev.vigia.forecast.History;
import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Normal;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Corrects a model's intervals, in either direction, by the errors that forecasts of the same series have made. The
 * constants minimise the interval score on hold-outs of nine collections of series; docs/forecasting.md has the
 * method.
 */
public final class Calibration {
    /** The past errors get at most this weight, because they are noisy and come from simpler models. */
    private static final double LARGEST_WEIGHT = 0.5;

    /** With this many independent errors, they get half of that weight. */
    private static final double HALF_WEIGHT_CASES = 3;

    /** The logarithm of the largest ratio between the past errors and the model's that is believed. */
    private static final double LARGEST_LOG_RATIO = 2;

    /** A model takes its form and its parameters for certain. This over the length is the variance that it misses. */
    private static final double ESTIMATION_VARIANCE = 11;

    /** Doubt about the trend adds this much to that figure for each step ahead. */
    private static final double TREND_VARIANCE = 0.3;

    /** Real errors have a narrower middle and heavier tails than normal ones. */
    private static final double Z_80 = 0.91 * Normal.quantile(0.9);

    private static final double Z_95 = 1.07 * Normal.quantile(0.975);

    /** A series that cannot be negative surprises more often upward. This is the share of a log-normal's skew. */
    private static final double SKEW = 0.65;

    private static final double LARGEST_RELATIVE_DEVIATION = 0.5;

    private Calibration() {}

    /**
     * Returns the same estimates with calibrated intervals, which may be narrower or wider than the model's. Past
     * errors are not used if the history has regressors, since the quick models that measure them cannot use any.
     *
     * @param base a last factor for the width, which is 1 to leave it as calibrated
     */
    public static Prediction widen(Prediction prediction, History history, double base) {
        int horizon = prediction.horizon();
        double[] estimate = prediction.estimate();
        Optional<PastErrors> past = history.regressors().isEmpty() ? PastErrors.of(history, horizon) : Optional.empty();
        double[] deviations = Vectors.of(
                horizon,
                step -> base
                        * prediction.deviation(step)
                        * past.map(errors -> correction(errors, prediction, step))
                                .orElse(1.0)
                        * Math.sqrt(1 + (ESTIMATION_VARIANCE + TREND_VARIANCE * (step + 1)) / history.size()));
        boolean skewed = Arrays.stream(history.values()).noneMatch(value -> value < 0);
        DoubleFunction<double[]> bound = z -> Vectors.of(horizon, step -> {
            double relative = skewed && deviations[step] > 0
                    ? Math.min(LARGEST_RELATIVE_DEVIATION, deviations[step] / Math.max(0, estimate[step]))
                    : 0;
            return estimate[step] + z * deviations[step] * Math.exp(SKEW * relative * z / 2);
        });
        return new Prediction(bound.apply(-Z_95), bound.apply(-Z_80), estimate, bound.apply(Z_80), bound.apply(Z_95));
    }

    /** Returns the factor that moves the model's deviation toward the one of the past errors. */
    private static double correction(PastErrors errors, Prediction prediction, int step) {
        double logRatio = Math.log(errors.deviation(step, prediction.estimate()[step]) / prediction.deviation(step));
        double weight = LARGEST_WEIGHT * errors.cases(step) / (errors.cases(step) + HALF_WEIGHT_CASES);
        return Double.isFinite(logRatio)
                ? Math.exp(weight * Math.max(-LARGEST_LOG_RATIO, Math.min(LARGEST_LOG_RATIO, logRatio)))
                : 1;
    }
}
