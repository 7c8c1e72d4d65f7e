package dev.vigia.rules.mortality;

import dev.vigia.rules.Decision;

/**
 * A decision of the table of signals, in the form that {@code episodes.drl} joins.
 *
 * @param runStart the first period of the run, above or below the limit, that this one belongs to
 */
public record Signal(String kind, int period, int runStart) {
    public static Signal of(Decision decision) {
        DayLevel day = (DayLevel) decision.fact();
        return new Signal(
                decision.result("signal"),
                day.period(),
                day.period() + 1 - Math.max(1, Math.max(day.daysRunning(), day.daysBelow())));
    }
}
