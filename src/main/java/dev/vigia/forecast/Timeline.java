package dev.vigia.forecast;

import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.NavigableSet;

/** What the steps of a series are called: dates, or whole numbers such as years. Step 0 is the first value. */
public sealed interface Timeline {
    /** A {@link LocalDate} or a {@link Long}. */
    Object label(int step);

    /** Where the step lies on a chart: its epoch day, or its number. */
    double position(int step);

    /** The season that goes with the spacing. */
    int usualSeason();

    /** The steps in a year, where that is too many for a season; otherwise 0. */
    double yearlyCycle();

    /** Steps numbered from {@code first}, {@code stride} apart. */
    record Numbered(long first, long stride) implements Timeline {
        @Override
        public Object label(int step) {
            return first + stride * step;
        }

        @Override
        public double position(int step) {
            return (double) (first + stride * step);
        }

        @Override
        public int usualSeason() {
            return 1;
        }

        @Override
        public double yearlyCycle() {
            return 0;
        }
    }

    /**
     * Steps that are dates.
     *
     * @param monthEnds whether months are named by their last days
     * @param weekdaysOnly whether days skip the weekend
     */
    record Dated(LocalDate first, Frequency frequency, boolean monthEnds, boolean weekdaysOnly) implements Timeline {
        private static final int FEWEST_TO_RULE_OUT_WEEKENDS = 10;
        private static final double DAYS_A_YEAR = 365.25;

        /** The timeline that all of {@code dates} lie on. */
        public static Dated of(NavigableSet<LocalDate> dates, Frequency frequency) {
            return new Dated(
                    dates.first(),
                    frequency,
                    frequency.compareTo(Frequency.MONTHLY) >= 0
                            && dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth()),
                    frequency == Frequency.DAILY
                            && dates.size() >= FEWEST_TO_RULE_OUT_WEEKENDS
                            && dates.stream().allMatch(HolidayCalendar.NONE::isWorkingDay));
        }

        public LocalDate date(int step) {
            if (weekdaysOnly) {
                int fromMonday = first.getDayOfWeek().getValue() - 1 + step;
                return first.with(DayOfWeek.MONDAY)
                        .plusWeeks(Math.floorDiv(fromMonday, 5))
                        .plusDays(Math.floorMod(fromMonday, 5));
            }
            LocalDate date = frequency.plus(first, step);
            return monthEnds ? date.withDayOfMonth(date.lengthOfMonth()) : date;
        }

        public int stepOf(LocalDate date) {
            if (weekdaysOnly) {
                return 5 * Frequency.WEEKLY.periodsBetween(first.with(DayOfWeek.MONDAY), date)
                        + date.getDayOfWeek().getValue()
                        - first.getDayOfWeek().getValue();
            }
            return monthEnds
                    ? frequency.periodsBetween(first.withDayOfMonth(1), date)
                    : frequency.periodsBetween(first, date);
        }

        @Override
        public Object label(int step) {
            return date(step);
        }

        @Override
        public double position(int step) {
            return (double) date(step).toEpochDay();
        }

        @Override
        public int usualSeason() {
            return switch (frequency) {
                case DAILY -> weekdaysOnly ? 5 : 7;
                case WEEKLY -> 52;
                case MONTHLY -> 12;
                case QUARTERLY -> 4;
                case YEARLY -> 1;
            };
        }

        @Override
        public double yearlyCycle() {
            return frequency == Frequency.DAILY
                    ? DAYS_A_YEAR * usualSeason() / 7
                    : frequency == Frequency.WEEKLY ? DAYS_A_YEAR / 7 : 0;
        }
    }
}
