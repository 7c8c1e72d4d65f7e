package dev.vigia.mortality;

import dev.vigia.Message;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers the days, weeks or months of a feed, so that the models can treat them alike. A day's number is its epoch
 * day.
 *
 * @param origin the first day of the period that has the number 0
 */
public record Periods(Frequency frequency, LocalDate origin) {
    public static final Periods DAYS = new Periods(Frequency.DAILY, LocalDate.EPOCH);

    /**
     * Returns the periods of which one starts on {@code start}. Months are calendar months.
     *
     * @throws IllegalArgumentException if the periods are not days, weeks or months
     */
    public static Periods of(Frequency frequency, LocalDate start) {
        return switch (frequency) {
            case DAILY -> DAYS;
            case WEEKLY -> new Periods(frequency, LocalDate.ofEpochDay(Math.floorMod(start.toEpochDay(), 7)));
            case MONTHLY -> new Periods(frequency, LocalDate.EPOCH);
            default -> throw new IllegalArgumentException("deaths are counted by day, week or month");
        };
    }

    public boolean areDays() {
        return frequency == Frequency.DAILY;
    }

    /** Returns the number of the period that holds {@code date}. */
    public int number(LocalDate date) {
        return numberOfDay(Feed.day(date));
    }

    /** Returns the first day of the period with this number. */
    public LocalDate start(int number) {
        return frequency.plus(origin, number);
    }

    /** Returns the days of the period that holds {@code date}. */
    public DateRange holding(LocalDate date) {
        return ending(date, 1);
    }

    /** Returns the days of {@code count} whole periods, the last of which holds {@code date}. */
    public DateRange ending(LocalDate date, int count) {
        int last = number(date);
        return new DateRange(start(last - count + 1), start(last + 1).minusDays(1));
    }

    /** Returns the first day of each period that has a day in {@code range}, in order. */
    public List<LocalDate> starts(DateRange range) {
        return IntStream.rangeClosed(number(range.from()), number(range.to()))
                .mapToObj(this::start)
                .toList();
    }

    /** Returns the mean length of a period, in days. */
    public double meanDays() {
        return switch (frequency) {
            case DAILY -> 1;
            case WEEKLY -> 7;
            default -> 365.25 / 12;
        };
    }

    /** Returns "days", "weeks" or "months", for error messages. */
    public String plural() {
        return pluralNoun().toString();
    }

    /** Returns {@link #plural} for any language. */
    public Message pluralNoun() {
        return switch (frequency) {
            case DAILY -> Message.of("noun.days");
            case WEEKLY -> Message.of("noun.weeks");
            default -> Message.of("noun.months");
        };
    }

    int numberOfDay(int epochDay) {
        return areDays() ? epochDay : frequency.periodsBetween(origin, LocalDate.ofEpochDay(epochDay));
    }

    int lastEpochDay(int number) {
        return switch (frequency) {
            case DAILY -> number;
            case WEEKLY -> Feed.day(origin) + 7 * number + 6;
            default -> Feed.day(start(number + 1)) - 1;
        };
    }
}
