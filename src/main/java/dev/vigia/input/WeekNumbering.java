package dev.vigia.input;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import java.util.Optional;

/** How the weeks of a year are numbered. In both ways, week 1 is the first with four days in the year. */
public enum WeekNumbering {
    /** ISO 8601: from Monday to Sunday. */
    ISO(DayOfWeek.MONDAY),
    /** The epidemiological weeks of the Americas, also called MMWR weeks: from Sunday to Saturday. */
    SUNDAY(DayOfWeek.SUNDAY);

    private final WeekFields fields;

    WeekNumbering(DayOfWeek firstDay) {
        fields = WeekFields.of(firstDay, 4);
    }

    public DayOfWeek firstDay() {
        return fields.getFirstDayOfWeek();
    }

    /** The first day of the week; empty if the year has no such week. */
    Optional<LocalDate> start(int year, int week) {
        return Optional.of(PeriodUnit.WEEK
                        .startOf(LocalDate.of(year, 1, 4), firstDay())
                        .plusWeeks(week - 1L))
                .filter(start -> start.get(fields.weekBasedYear()) == year);
    }

    int numberOf(LocalDate date) {
        return date.get(fields.weekOfWeekBasedYear());
    }
}
