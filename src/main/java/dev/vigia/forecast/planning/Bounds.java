package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.forecast.Prediction;
import java.util.Arrays;

/** The lowest and highest values that a series can take. Either may be infinite. */
public record Bounds(double floor, double cap) {
    /** Bounds that hold any value. */
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /**
     * Checks the order of the bounds.
     *
     * @throws InputException if the floor is not below the cap
     */
    public Bounds {
        if (!(floor < cap)) {
            throw InputException.of("error.floor-not-below-cap");
        }
    }

    /** Returns whether a value lies within the bounds or on one. A missing value does. */
    public boolean holds(double value) {
        return !(value < floor || value > cap);
    }

    /** Returns the nearest value that the bounds hold. */
    public double clamp(double value) {
        return Math.max(floor, Math.min(cap, value));
    }

    /** Returns the prediction with every estimate and interval cut off at the bounds. */
    public Prediction clamp(Prediction prediction) {
        return prediction.map((value, step) -> clamp(value));
    }

    /** Returns whether both bounds are finite and no value is on or beyond them, as {@link #logit} needs. */
    public boolean enclose(double[] values) {
        return Double.isFinite(cap - floor) && Arrays.stream(values).noneMatch(value -> value <= floor || value >= cap);
    }

    /** Maps the values between the bounds onto all numbers, so that a trend slows as it nears a bound. */
    public double logit(double value) {
        return Math.log((value - floor) / (cap - value));
    }

    /** Undoes {@link #logit}. */
    public double fromLogit(double logit) {
        return floor + (cap - floor) / (1 + Math.exp(-logit));
    }
}
