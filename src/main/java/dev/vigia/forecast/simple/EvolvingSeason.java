package dev.vigia.forecast.simple;

import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.stats.MovingSeason;
import dev.vigia.stats.Vectors;
import java.util.function.IntToDoubleFunction;

/**
 * Takes out an additive season that changes over time, fits {@code inner} to what is left, and puts the latest season
 * back. A season of 24 steps is taken for the hours of a day, so the pattern of the week is taken out as well.
 */
public record EvolvingSeason(Model inner) implements Model {
    /** The season that is taken for the hours of a day. */
    public static final int HOURS_A_DAY = 24;

    /** The second season of an hourly series. */
    public static final int HOURS_A_WEEK = 168;

    private static final int FEWEST_WEEKS = 3;

    /**
     * Returns the fit in the units of the history. With fewer than two seasons, the season is ignored.
     *
     * @throws dev.vigia.forecast.Unfit if the inner model does not suit
     */
    @Override
    public Fit fit(History history) {
        if (!history.hasTwoSeasons()) {
            return inner.fit(history.with(history.values(), 1));
        }
        IntToDoubleFunction effect = effect(history);
        Fit fit = inner.fit(
                history.with(Vectors.of(history.size(), t -> history.values()[t] - effect.applyAsDouble(t)), 1));
        return fit.restored("evolving(" + fit.name() + ")", "evolving", (value, t) -> value + effect.applyAsDouble(t));
    }

    /** Returns the seasonal effect at each step, past or future, of a history that has two seasons. */
    public static IntToDoubleFunction effect(History history) {
        double[] values = history.filled();
        MovingSeason first = MovingSeason.of(values, history.season());
        if (history.season() != HOURS_A_DAY || values.length < FEWEST_WEEKS * HOURS_A_WEEK) {
            return first::effect;
        }
        MovingSeason week = MovingSeason.of(Vectors.of(values.length, t -> values[t] - first.effect(t)), HOURS_A_WEEK);
        MovingSeason day = MovingSeason.of(Vectors.of(values.length, t -> values[t] - week.effect(t)), HOURS_A_DAY);
        return t -> day.effect(t) + week.effect(t);
    }
}
