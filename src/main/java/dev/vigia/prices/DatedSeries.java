package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Exact values by date, at any frequency: a world price, an exchange rate, decreed prices or sales. */
public final class DatedSeries {
    /** A daily market can close for a week of holidays and the weekends around it. */
    private static final int LEAST_AGE_LIMIT = 10;
    /** A long weekend, by which a series may start after a window or end before it. */
    private static final int SLACK_DAYS = 4;

    private static final int LONGEST_MONTH = 31;
    private static final double MEAN_MONTH = 30.44;

    private final String file;
    private final NavigableMap<LocalDate, BigDecimal> values;
    private final int statedMonths;
    private final int usualGap;
    private final int monthsEach;

    /**
     * Makes a series, which may be empty.
     *
     * @param file names the series in messages
     * @param months how many months each value covers, where the file says so; otherwise 0, and the spacing decides
     */
    public DatedSeries(String file, Map<LocalDate, BigDecimal> values, int months) {
        this.file = file;
        this.values = Collections.unmodifiableNavigableMap(new TreeMap<>(values));
        statedMonths = months;
        usualGap = months > 0
                ? months * LONGEST_MONTH
                : usualGap(this.values.keySet()).orElse(LONGEST_MONTH / 2);
        monthsEach = months > 0 ? months : monthsFromSpacing();
    }

    /** Returns the median number of days between different dates, or nothing for fewer than two. */
    public static OptionalInt usualGap(Collection<LocalDate> dates) {
        long[] days = dates.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, days.length)
                .map(i -> (int) (days[i] - days[i - 1]))
                .sorted()
                .skip(Math.max(0, days.length - 2) / 2)
                .findFirst();
    }

    private int monthsFromSpacing() {
        return IntStream.of(1, 3, 6, 12)
                .filter(months -> Math.abs(usualGap - months * MEAN_MONTH) < 3
                        && values.keySet().stream()
                                        .map(date -> period(date, months).from())
                                        .distinct()
                                        .count()
                                == values.size())
                .findFirst()
                .orElse(0);
    }

    /** A value on the first of a month starts its period. Any other stands for the calendar period that it is in. */
    private static DateRange period(LocalDate date, int months) {
        LocalDate first = date.getDayOfMonth() == 1
                ? date
                : LocalDate.of(date.getYear(), 1 + (date.getMonthValue() - 1) / months * months, 1);
        return new DateRange(first, first.plusMonths(months).minusDays(1));
    }

    public String file() {
        return file;
    }

    public NavigableMap<LocalDate, BigDecimal> values() {
        return values;
    }

    /** Returns the series as it stood on {@code day}. */
    public DatedSeries until(LocalDate day) {
        return values.higherKey(day) == null ? this : new DatedSeries(file, values.headMap(day, true), statedMonths);
    }

    /** Returns the age in days past which a value is stale: twice the usual spacing, and at least ten days. */
    public int usualAgeLimit() {
        return Math.max(LEAST_AGE_LIMIT, 2 * (monthsEach > 0 ? monthsEach * LONGEST_MONTH : usualGap));
    }

    /** Returns whether there are several values and nearly all come at the usual spacing, as decrees do not. */
    public boolean isRegular() {
        return statedMonths > 0
                || (values.size() > 5
                        && values.keySet().stream()
                                        .filter(date -> !values.subMap(
                                                        date, false, date.plusDays(usualGap + SLACK_DAYS), true)
                                                .isEmpty())
                                        .count()
                                >= 0.9 * (values.size() - 1));
    }

    /**
     * Returns the latest value on or before {@code day}.
     *
     * @throws InputException if there is none, or it is more than {@code ageLimit} days old
     */
    public Observation latest(LocalDate day, int ageLimit) {
        Map.Entry<LocalDate, BigDecimal> found = values.floorEntry(day);
        if (found == null) {
            throw missing(Message.of("when.on-or-before", day));
        }
        long age = ChronoUnit.DAYS.between(found.getKey(), day);
        if (age > ageLimit) {
            throw InputException.of("error.stale-value", day, found.getKey(), age, ageLimit)
                    .at(file);
        }
        return observed(found.getValue(), List.of(found.getKey()));
    }

    /**
     * Returns the mean over {@code days}. Monthly and longer values are weighted by the days that they cover.
     *
     * @param unfinished whether the window goes on after {@code days}, so that its last values may still be on their way
     * @throws InputException if part of the window has no value: a period, or more than {@code ageLimit} days in a row
     */
    public Observation mean(DateRange days, int ageLimit, boolean unfinished) {
        if (monthsEach > 0) {
            return overPeriods(days, period -> days.days());
        }
        NavigableMap<LocalDate, BigDecimal> within = values.subMap(days.from(), true, days.to(), true);
        if (within.isEmpty()) {
            throw missing(span(days.from(), days.to()));
        }
        int atEdge = Math.min(ageLimit, usualGap + SLACK_DAYS);
        LocalDate previous = days.from().minusDays(1);
        for (LocalDate date : within.keySet()) {
            requireNoHole(previous, date, date.equals(values.firstKey()) ? atEdge : ageLimit);
            previous = date;
        }
        requireNoHole(
                previous, days.to().plusDays(1), previous.equals(values.lastKey()) && !unfinished ? atEdge : ageLimit);
        return observed(
                Money.quotient(Money.sum(within.values().stream()), BigDecimal.valueOf(within.size())),
                within.keySet());
    }

    private void requireNoHole(LocalDate before, LocalDate after, int allowed) {
        if (ChronoUnit.DAYS.between(before, after) - 1 > allowed) {
            throw missing(span(before.plusDays(1), after.minusDays(1)));
        }
    }

    /**
     * Returns the mean over {@code days} of values that each hold until the next one, as decrees do.
     *
     * @throws InputException if no value is in force on the first day
     */
    public Observation inForce(DateRange days) {
        Observation first = latest(days.from(), Integer.MAX_VALUE);
        NavigableMap<LocalDate, BigDecimal> used = values.subMap(first.dates().from(), true, days.to(), true);
        return used.size() == 1
                ? first
                : observed(
                        Money.quotient(
                                Money.sum(days.dates().stream()
                                        .map(day -> used.floorEntry(day).getValue())),
                                BigDecimal.valueOf(days.days())),
                        used.keySet());
    }

    /**
     * Returns the sum over {@code days}, for volumes. A monthly or longer value is shared evenly between its days.
     *
     * @throws InputException if a period of the window has no value, or the window lies outside the series
     */
    public Observation total(DateRange days) {
        if (monthsEach > 0) {
            return overPeriods(days, DateRange::days);
        }
        NavigableMap<LocalDate, BigDecimal> within = values.subMap(days.from(), true, days.to(), true);
        if (within.isEmpty() && (values.lowerKey(days.from()) == null || values.higherKey(days.to()) == null)) {
            throw missing(span(days.from(), days.to()));
        }
        if (isRegular() && days.days() >= usualGap) {
            // A hole in regular figures is a missing value, whereas between irregular deliveries nothing was sold.
            mean(days, usualGap + SLACK_DAYS, false);
        }
        return within.isEmpty()
                ? new Observation(BigDecimal.ZERO, file, days, 0)
                : observed(within.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add), within.keySet());
    }

    /** Returns the last day that a value covers, or nothing for an empty series. */
    public Optional<LocalDate> lastDay() {
        return Optional.ofNullable(values.lastEntry())
                .map(last -> monthsEach > 0 ? period(last.getKey(), monthsEach).to() : last.getKey());
    }

    /** Adds each period's value times its days within {@code days}, divided by what {@code divisor} gives for it. */
    private Observation overPeriods(DateRange days, ToIntFunction<DateRange> divisor) {
        BigDecimal sum = BigDecimal.ZERO;
        List<LocalDate> used = new ArrayList<>();
        LocalDate next = days.from();
        for (Map.Entry<LocalDate, BigDecimal> value :
                values.tailMap(next.minusMonths(monthsEach), true).entrySet()) {
            DateRange period = period(value.getKey(), monthsEach);
            if (!next.isAfter(days.to()) && period.contains(next)) {
                DateRange part = new DateRange(next, Collections.min(List.of(period.to(), days.to())));
                int whole = divisor.applyAsInt(period);
                sum = sum.add(
                        part.days() == whole
                                ? value.getValue()
                                : Money.quotient(
                                        value.getValue().multiply(BigDecimal.valueOf(part.days())),
                                        BigDecimal.valueOf(whole)));
                used.add(value.getKey());
                next = part.to().plusDays(1);
            }
        }
        if (!next.isAfter(days.to())) {
            throw missing(Message.of("when.for-month", YearMonth.from(next)));
        }
        return observed(sum, used);
    }

    private Observation observed(BigDecimal value, Collection<LocalDate> dates) {
        return new Observation(
                value, file, new DateRange(Collections.min(dates), Collections.max(dates)), dates.size());
    }

    private static Message span(LocalDate from, LocalDate to) {
        return from.equals(to) ? Message.of("when.on", from) : Message.of("when.from-to", from, to);
    }

    private InputException missing(Message when) {
        return values.isEmpty()
                ? InputException.of("error.empty-series", when).at(file)
                : InputException.of("error.series-lacks-value", when, span(values.firstKey(), values.lastKey()))
                        .at(file);
    }
}
