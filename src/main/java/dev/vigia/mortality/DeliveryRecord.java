package dev.vigia.mortality;

import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which deliveries were due and which came. A delivery is due on a weekday on which one has usually come. In a feed
 * that delivers once a week or a month, it is due a period after the last one.
 */
public record DeliveryRecord(LocalDate lastDelivery, List<Day> days) {
    /** What one day brought: the net change to the total count. */
    public record Day(LocalDate date, boolean due, boolean came, int reports) {
        public boolean missed() {
            return due && !came;
        }
    }

    /**
     * When a delivery is due.
     *
     * @param weeks how many past weeks show the habit
     * @param share the part of those weeks, from 0 to 1, in which a delivery must have come on that weekday
     * @param fewestExpected the deaths that must be expected since the last delivery before silence means anything
     */
    public record Habit(int weeks, double share, double fewestExpected) {
        public static final Habit USUAL = new Habit(12, 0.5, Feed.ZERO_IS_IMPLAUSIBLE);
    }

    private static final int LONGEST_DELAY = 400;
    /** A weekly or monthly delivery often slips, so it is missed only after this part of a period: 2 or 8 days. */
    private static final double GRACE = 0.25;

    /** The days of {@code period}, whose last is the as-of day of {@code feed}. */
    public static DeliveryRecord of(Feed feed, DateRange period, HolidayCalendar holidays) {
        return of(feed, period, holidays, Habit.USUAL);
    }

    /** The days of {@code period}, with deliveries due according to {@code habit}. */
    public static DeliveryRecord of(Feed feed, DateRange period, HolidayCalendar holidays, Habit habit) {
        LocalDate first = Collections.max(
                List.of(feed.deliveries().first(), Collections.min(List.of(period.from(), feed.lastDelivery()))));
        Triangle total = feed.triangle(Stratum.TOTAL);
        return new DeliveryRecord(
                feed.lastDelivery(),
                new DateRange(first, period.to())
                        .dates().stream()
                                .map(date -> {
                                    int day = Feed.day(date);
                                    int reports = IntStream.rangeClosed(
                                                    feed.periods().number(date.minusDays(LONGEST_DELAY)),
                                                    feed.periods().number(date))
                                            .map(event ->
                                                    total.reportedOn(event, day) - total.reportedOn(event, day - 1))
                                            .sum();
                                    return new Day(
                                            date,
                                            isDue(feed, date, holidays, habit),
                                            feed.deliveries().contains(date),
                                            reports);
                                })
                                .toList());
    }

    /** Silence proves nothing in a small feed, nor around a holiday if the feed rests at weekends. */
    private static boolean isDue(Feed feed, LocalDate date, HolidayCalendar holidays, Habit habit) {
        LocalDate last = feed.deliveries().floor(date.minusDays(1));
        if (last == null
                || ChronoUnit.DAYS.between(last, date)
                                / feed.periods().meanDays()
                                * feed.typicalCount(feed.periods().number(last) - 1)
                        < habit.fewestExpected) {
            return false;
        }
        if (!feed.periods().areDays() && feed.deliversOnceAPeriod(last)) {
            LocalDate graceBegan =
                    date.minusDays(Math.round(GRACE * feed.periods().meanDays()));
            int periods = feed.frequency().periodsBetween(last, graceBegan);
            return feed.deliveries().contains(date)
                    || (periods > 0 && feed.frequency().plus(last, periods).equals(graceBegan));
        }
        boolean byHoliday = holidays.isHoliday(date) || holidays.isHoliday(date.minusDays(1));
        return Arrays.stream(byHoliday ? DayOfWeek.values() : new DayOfWeek[] {date.getDayOfWeek()})
                .allMatch(weekday -> usuallyComes(feed, last, weekday, habit));
    }

    private static boolean usuallyComes(Feed feed, LocalDate until, DayOfWeek weekday, Habit habit) {
        LocalDate latest = until.with(TemporalAdjusters.previousOrSame(weekday));
        List<LocalDate> past = IntStream.range(0, habit.weeks)
                .mapToObj(latest::minusWeeks)
                .filter(date -> !date.isBefore(feed.deliveries().first()))
                .toList();
        return past.stream().filter(feed.deliveries()::contains).count() >= habit.share * past.size();
    }

    /** The deliveries missed since the last that came. */
    public int daysLate() {
        return (int) days.stream()
                .filter(day -> day.missed() && day.date.isAfter(lastDelivery))
                .count();
    }

    public int missed() {
        return (int) days.stream().filter(Day::missed).count();
    }
}
