package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An expert's change to a forecast.
 *
 * @param series its name, or empty if there is only one
 * @param amount in the units of the series, or a share for {@link Kind#SHARE}: 0.05 adds 5%
 * @param origin the file and row that state it, for errors
 */
public record Adjustment(
        String series, Period period, Kind kind, double amount, String reason, String author, Message origin) {
    /** Makes an adjustment whose origin is the same in every language. */
    public Adjustment(
            String series, Period period, Kind kind, double amount, String reason, String author, String place) {
        this(series, period, kind, amount, reason, author, Message.verbatim(place));
    }

    /** Returns the origin in English. */
    public String place() {
        return origin.toString();
    }

    /** What the amount means. */
    public enum Kind {
        /** It replaces the estimate. */
        VALUE,
        /** It is added to the estimate. */
        CHANGE,
        /** The estimate grows by this share of its size. */
        SHARE
    }

    /**
     * Returns the adjustment of each step of a forecast, counted from 0. Periods that are past or beyond the forecast
     * are passed over.
     *
     * @param size the number of steps that are known
     * @throws InputException if two adjustments touch one step, or an amount is given for several steps, where it could
     *     mean each or their total
     */
    public static Map<Integer, Adjustment> byStep(List<Adjustment> all, Timeline timeline, int size, int horizon) {
        Map<Integer, Adjustment> byStep = new TreeMap<>();
        for (Adjustment adjustment : all) {
            Period.Steps steps = adjustment.steps(timeline).within(size, size + horizon);
            for (int t = steps.first(); t <= steps.last(); t++) {
                Adjustment other = byStep.put(t - size, adjustment);
                if (other != null) {
                    throw InputException.of("error.adjusted-twice", String.valueOf(timeline.label(t)), other.origin)
                            .at(adjustment.origin);
                }
            }
        }
        return byStep;
    }

    private Period.Steps steps(Timeline timeline) {
        try {
            Period.Steps steps = period.on(timeline);
            if (steps.count() > 1 && kind != Kind.SHARE) {
                throw InputException.of("error.adjustment-of-several-steps", period.text(), steps.count());
            }
            return steps;
        } catch (InputException problem) {
            throw problem.at(origin);
        }
    }

    /**
     * Returns the prediction with the adjustments of {@link #byStep}. Each interval moves with its estimate.
     *
     * @throws InputException if an adjusted estimate is outside the bounds
     */
    public static Prediction apply(Map<Integer, Adjustment> byStep, Prediction prediction, Bounds bounds) {
        double[] adjusted = prediction.estimate().clone();
        byStep.forEach((step, adjustment) -> adjusted[step] = adjustment.applyTo(adjusted[step], bounds));
        return bounds.clamp(prediction.map((value, step) -> value - prediction.estimate()[step] + adjusted[step]));
    }

    private double applyTo(double estimate, Bounds bounds) {
        double adjusted =
                switch (kind) {
                    case VALUE -> amount;
                    case CHANGE -> estimate + amount;
                    case SHARE -> estimate + amount * Math.abs(estimate);
                };
        if (!bounds.holds(adjusted)) {
            throw InputException.of(
                            adjusted < bounds.floor() ? "error.adjusted-below-floor" : "error.adjusted-above-cap")
                    .at(origin);
        }
        return adjusted;
    }
}
