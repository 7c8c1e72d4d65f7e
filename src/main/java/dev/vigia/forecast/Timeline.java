package dev.vigia.forecast;

import dev.vigia.series.Frequency;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the steps of a series are called: dates, or whole numbers such as years. Step 0 is the first value. */
public sealed interface Timeline {
    /** Returns the name of a step: a {@link LocalDate}, a {@link Long}, or a text such as "2023/24". */
    Object label(int step);

    /** Where the step lies on a chart: its epoch day, or its number. */
    double position(int step);

    /** The season that goes with the spacing. */
    int usualSeason();

    /** The steps in a year, where that is too many for a season; otherwise 0. */
    double yearlyCycle();

    /** Returns the timeline whose first step is {@code step} of this one. */
    Timeline from(int step);

    /** Steps numbered from {@code first}, {@code stride} apart. */
    record Numbered(long first, long stride) implements Timeline {
        @Override
        public Numbered from(int step) {
            return new Numbered(first + stride * step, stride);
        }

        /** Returns the name of a step, which is a {@link LocalDate} or a {@link Long}. */
        @Override
        public Object label(int step) {
            return first + stride * step;
        }

        /** Returns where the step lies on a chart: its epoch day, or its number. */
        @Override
        public double position(int step) {
            return (double) (first + stride * step);
        }

        /** Returns the season, in steps, that goes with the spacing: 12 for months, for example, and 1 for none. */
        @Override
        public int usualSeason() {
            return 1;
        }

        /** Returns the steps in a year for a daily or weekly series, and 0 for any other. */
        @Override
        public double yearlyCycle() {
            return 0;
        }
    }

    /**
     * Years that span two calendar years, such as school or fiscal years. Each is numbered by the first of the two.
     *
     * @param inFull whether they are written like 2023/2024, and not like 2023/24
     */
    record SplitYears(Numbered years, boolean inFull) implements Timeline {
        @Override
        public SplitYears from(int step) {
            return new SplitYears(years.from(step), inFull);
        }

        @Override
        public Object label(int step) {
            long year = years.first() + years.stride() * step;
            return year + "/" + Long.toString(year + 1).substring(inFull ? 0 : 2);
        }

        @Override
        public double position(int step) {
            return years.position(step);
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
     * @param closed the days of the week that a daily series skips
     */
    record Dated(LocalDate first, Frequency frequency, boolean monthEnds, Set<DayOfWeek> closed) implements Timeline {
        private static final Set<DayOfWeek> WEEKEND = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        private static final int FEWEST_TO_RULE_OUT_WEEKENDS = 10;

        /** A weekday is closed if it never occurs, while every other one occurs in most of at least this many weeks. */
        private static final int WEEKS_TO_RULE_OUT_A_DAY = 4;

        private static final double DAYS_A_YEAR = 365.25;

        public Dated {
            closed = Collections.unmodifiableSet(new TreeSet<>(closed));
        }

        /** Makes a timeline that skips either the weekend or nothing. */
        public Dated(LocalDate first, Frequency frequency, boolean monthEnds, boolean weekdaysOnly) {
            this(first, frequency, monthEnds, weekdaysOnly ? WEEKEND : Set.of());
        }

        /**
         * Returns the timeline that all of {@code dates} lie on. A daily timeline skips the days of the week that
         * clearly never occur.
         *
         * @throws java.util.NoSuchElementException if there are no dates
         */
        public static Dated of(NavigableSet<LocalDate> dates, Frequency frequency) {
            return new Dated(
                    dates.first(),
                    frequency,
                    frequency.compareTo(Frequency.MONTHLY) >= 0
                            && dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth()),
                    frequency == Frequency.DAILY ? neverAmong(dates) : Set.of());
        }

        private static Set<DayOfWeek> neverAmong(NavigableSet<LocalDate> dates) {
            Set<DayOfWeek> never = EnumSet.allOf(DayOfWeek.class);
            dates.forEach(date -> never.remove(date.getDayOfWeek()));
            int weeks =
                    Frequency.WEEKLY.periodsBetween(dates.first(), dates.last().plusDays(never.size() + 1L));
            if (weeks >= WEEKS_TO_RULE_OUT_A_DAY && dates.size() >= 0.7 * weeks * (7 - never.size())) {
                return never;
            }
            return dates.size() >= FEWEST_TO_RULE_OUT_WEEKENDS && never.containsAll(WEEKEND) ? WEEKEND : Set.of();
        }

        /** Returns whether the timeline skips Saturdays and Sundays. */
        public boolean weekdaysOnly() {
            return closed.containsAll(WEEKEND);
        }

        /** Returns whether {@code date} falls on a day of the week that the timeline does not skip. */
        public boolean isOpen(LocalDate date) {
            return !closed.contains(date.getDayOfWeek());
        }

        private List<DayOfWeek> open() {
            return Stream.of(DayOfWeek.values())
                    .filter(day -> !closed.contains(day))
                    .toList();
        }

        private int openDaysBefore(LocalDate date) {
            return (int) open().stream()
                    .filter(day -> day.compareTo(date.getDayOfWeek()) < 0)
                    .count();
        }

        /** Returns the date of a step, which may lie outside the series. */
        public LocalDate date(int step) {
            if (!closed.isEmpty()) {
                List<DayOfWeek> open = open();
                int fromMonday = openDaysBefore(first) + step;
                return first.plusWeeks(Math.floorDiv(fromMonday, open.size()))
                        .with(open.get(Math.floorMod(fromMonday, open.size())));
            }
            LocalDate date = frequency.plus(first, step);
            return monthEnds ? date.withDayOfMonth(date.lengthOfMonth()) : date;
        }

        /** Returns the step of a date on this timeline. It is negative before the first date. */
        public int stepOf(LocalDate date) {
            if (!closed.isEmpty()) {
                return usualSeason() * Frequency.WEEKLY.periodsBetween(first.with(DayOfWeek.MONDAY), date)
                        + openDaysBefore(date)
                        - openDaysBefore(first);
            }
            return monthEnds
                    ? frequency.periodsBetween(first.withDayOfMonth(1), date)
                    : frequency.periodsBetween(first, date);
        }

        @Override
        public Dated from(int step) {
            return new Dated(date(step), frequency, monthEnds, closed);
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
                case DAILY -> 7 - closed.size();
                case WEEKLY -> 52;
                case MONTHLY -> 12;
                case QUARTERLY -> 4;
                case HALF_YEARLY -> 2;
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
