package dev.vigia.rules.mortality;

import dev.vigia.rules.Decision;

/**
 * A decision of the table of signals, in the form that {@code episodes.drl} joins.
 *
 * @param runStart the first period of the run that this one belongs to: below the limit for an end, else above it
 */
public record Signal(String kind, int period, int runStart) {
    static final String END = "end";

    public static Signal of(Decision decision) {
        DayLevel day = (DayLevel) decision.fact();
        String kind = decision.result("signal");
        return new Signal(
                kind,
                day.period(),
                day.period() + 1 - Math.max(1, kind.equals(END) ? day.daysBelow() : day.daysRunning()));
    }

    static boolean isEnd(Decision signal) {
        return signal.result("signal").equals(END);
    }

    Signal shifted(int periods) {
        return new Signal(kind, period + periods, runStart + periods);
    }
}
