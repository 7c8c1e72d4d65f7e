package dev.vigia.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The spacing of a series. A period is named by its first day. */
public enum Frequency {
    DAILY(ChronoUnit.DAYS),
    WEEKLY(ChronoUnit.WEEKS);

    private final ChronoUnit unit;

    Frequency(ChronoUnit unit) {
        this.unit = unit;
    }

    public LocalDate plus(LocalDate start, long periods) {
        return start.plus(periods, unit);
    }

    /** Whole periods from {@code start} to {@code date}, rounded down. */
    public int periodsBetween(LocalDate start, LocalDate date) {
        long periods = unit.between(start, date);
        return (int) (plus(start, periods).isAfter(date) ? periods - 1 : periods);
    }
}
