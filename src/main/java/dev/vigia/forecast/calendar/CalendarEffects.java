package dev.vigia.forecast.calendar;

import dev.vigia.forecast.History;
import dev.vigia.forecast.Prediction;
import java.util.List;

/**
 * What the calendar adds to each step of a series, past and future.
 *
 * @param relative whether the effects are shares of the value, as they are for a series that is never negative
 * @param adjusted the history without the effects
 * @param effects for each step from the start of the history: -0.2 is a fifth less if they are relative
 * @param variances how uncertain each of those is
 * @param terms the estimates, for a reader
 */
public record CalendarEffects(
        boolean relative, History adjusted, double[] effects, double[] variances, List<Term> terms) {

    /**
     * One estimated effect.
     *
     * @param name "working-day", "leap-day", "easter", or the name of a holiday
     * @param offset the days from that holiday: -1 is the day before
     * @param weekend whether it is for the years in which that day falls on a weekend
     */
    public record Term(String name, int offset, boolean weekend, double size, double standardError) {}

    /** Returns a history that has no effects. */
    public static CalendarEffects none(History history, int horizon) {
        double[] zeros = new double[history.size() + horizon];
        return new CalendarEffects(false, history, zeros, zeros, List.of());
    }

    /** Puts the effect back into a value at step {@code t}, counted from the start of the history. */
    public double restore(double value, int t) {
        return relative ? value * (1 + effects[t]) : value + effects[t];
    }

    /** Puts the effects back into a forecast of the adjusted history, and widens it where they are uncertain. */
    public Prediction restore(Prediction prediction) {
        int n = adjusted.size();
        Prediction restored = prediction.map((value, step) -> restore(value, n + step));
        return restored.widened(step -> {
            double added = variances[n + step] * (relative ? Math.pow(prediction.estimate()[step], 2) : 1);
            double own = Math.pow(restored.deviation(step), 2);
            return added > 0 && own > 0 ? Math.sqrt(1 + added / own) : 1;
        });
    }
}
