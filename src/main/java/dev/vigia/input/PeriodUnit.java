package dev.vigia.input;

import dev.vigia.Message;
import dev.vigia.series.Frequency;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;

/** The periods that a row can cover, from the shortest, under the names that options use. */
public enum PeriodUnit {
    DAY(Frequency.DAILY, 0),
    WEEK(Frequency.WEEKLY, 0),
    MONTH(Frequency.MONTHLY, 1),
    QUARTER(Frequency.QUARTERLY, 3),
    HALF_YEAR(Frequency.HALF_YEARLY, 6),
    YEAR(Frequency.YEARLY, 12);

    private final Frequency frequency;
    private final int months;

    PeriodUnit(Frequency frequency, int months) {
        this.frequency = frequency;
        this.months = months;
    }

    public static PeriodUnit of(Frequency frequency) {
        return Arrays.stream(values())
                .filter(unit -> unit.frequency == frequency)
                .findFirst()
                .orElseThrow();
    }

    public Frequency frequency() {
        return frequency;
    }

    /** The first day of the calendar period that holds {@code date}. */
    public LocalDate startOf(LocalDate date, DayOfWeek weekStart) {
        return switch (this) {
            case DAY -> date;
            case WEEK -> date.minusDays(Math.floorMod(date.getDayOfWeek().getValue() - weekStart.getValue(), 7));
            default -> LocalDate.of(date.getYear(), 1 + (date.getMonthValue() - 1) / months * months, 1);
        };
    }

    /** How many of these a year can have. */
    int mostInAYear() {
        return this == DAY ? 366 : this == WEEK ? 53 : 12 / months;
    }

    /** The first day of period {@code number} of the year, for a month or a longer period. */
    LocalDate start(int year, int number) {
        return LocalDate.of(year, 1 + (number - 1) * months, 1);
    }

    public Message noun() {
        return switch (this) {
            case DAY -> Message.of("noun.day");
            case WEEK -> Message.of("noun.week");
            case MONTH -> Message.of("noun.month");
            case QUARTER -> Message.of("noun.quarter");
            case HALF_YEAR -> Message.of("noun.half-year");
            case YEAR -> Message.of("noun.year");
        };
    }

    public Message pluralNoun() {
        return switch (this) {
            case DAY -> Message.of("noun.days");
            case WEEK -> Message.of("noun.weeks");
            case MONTH -> Message.of("noun.months");
            case QUARTER -> Message.of("noun.quarters");
            case HALF_YEAR -> Message.of("noun.half-years");
            case YEAR -> Message.of("noun.years");
        };
    }
}
