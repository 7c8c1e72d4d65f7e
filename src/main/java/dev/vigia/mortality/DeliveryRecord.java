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

/** Which deliveries were due and which came. A delivery is due on a weekday on which one has usually come. */
public record DeliveryRecord(LocalDate lastDelivery, List<Day> days) {
    /** What one day brought: the net change to the total count. */
    public record Day(LocalDate date, boolean due, boolean came, int reports) {
        public boolean missed() {
            return due && !came;
        }
    }

    private static final int WEEKS_OF_HABIT = 12;
    private static final int LONGEST_DELAY = 400;

    /** The days of {@code period}, whose last is the as-of day of {@code feed}. */
    public static DeliveryRecord of(Feed feed, DateRange period, HolidayCalendar holidays) {
        LocalDate first = Collections.max(
                List.of(feed.deliveries().first(), Collections.min(List.of(period.from(), feed.lastDelivery()))));
        Triangle total = feed.triangle(Stratum.TOTAL);
        return new DeliveryRecord(
                feed.lastDelivery(),
                new DateRange(first, period.to())
                        .dates().stream()
                                .map(date -> {
                                    int day = Feed.day(date);
                                    int reports = IntStream.rangeClosed(day - LONGEST_DELAY, day)
                                            .map(event ->
                                                    total.reportedBy(event, day) - total.reportedBy(event, day - 1))
                                            .sum();
                                    return new Day(
                                            date,
                                            isDue(feed, date, holidays),
                                            feed.deliveries().contains(date),
                                            reports);
                                })
                                .toList());
    }

    /** Silence proves nothing in a small feed, nor around a holiday if the feed rests at weekends. */
    private static boolean isDue(Feed feed, LocalDate date, HolidayCalendar holidays) {
        LocalDate last = feed.deliveries().floor(date.minusDays(1));
        if (last == null
                || ChronoUnit.DAYS.between(last, date) * feed.typicalCount(Feed.day(last) - 1)
                        < Feed.ZERO_IS_IMPLAUSIBLE) {
            return false;
        }
        boolean byHoliday = holidays.isHoliday(date) || holidays.isHoliday(date.minusDays(1));
        return Arrays.stream(byHoliday ? DayOfWeek.values() : new DayOfWeek[] {date.getDayOfWeek()})
                .allMatch(weekday -> usuallyComes(feed, last, weekday));
    }

    private static boolean usuallyComes(Feed feed, LocalDate until, DayOfWeek weekday) {
        LocalDate latest = until.with(TemporalAdjusters.previousOrSame(weekday));
        List<LocalDate> past = IntStream.range(0, WEEKS_OF_HABIT)
                .mapToObj(latest::minusWeeks)
                .filter(date -> !date.isBefore(feed.deliveries().first()))
                .toList();
        return 2 * past.stream().filter(feed.deliveries()::contains).count() >= past.size();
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
