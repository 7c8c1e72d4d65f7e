package dev.vigia.series;

import dev.vigia.Message;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.stream.Stream;

/** The spacing of a series. A period is named by its first day. */
public enum Frequency {
    DAILY(ChronoUnit.DAYS, 1),
    WEEKLY(ChronoUnit.DAYS, 7),
    MONTHLY(ChronoUnit.MONTHS, 1),
    QUARTERLY(ChronoUnit.MONTHS, 3),
    YEARLY(ChronoUnit.MONTHS, 12),
    /** It is declared last so that the others keep their released order. */
    HALF_YEARLY(ChronoUnit.MONTHS, 6);

    private final ChronoUnit unit;
    private final int length;

    Frequency(ChronoUnit unit, int length) {
        this.unit = unit;
        this.length = length;
    }

    /**
     * Returns the widest spacing that fits all the dates, or {@link #DAILY} for a single date. Months may be named by
     * their last days.
     *
     * @throws java.util.NoSuchElementException if there are no dates
     */
    public static Frequency of(Collection<LocalDate> dates) {
        LocalDate first = Collections.min(dates);
        if (dates.stream().allMatch(first::equals)) {
            return DAILY;
        }
        boolean byMonth = dates.stream().allMatch(date -> date.getDayOfMonth() == first.getDayOfMonth())
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
        if (byMonth) {
            return Stream.of(YEARLY, HALF_YEARLY, QUARTERLY)
                    .filter(wide -> dates.stream()
                            .allMatch(date -> (date.getMonthValue() - first.getMonthValue()) % wide.length == 0))
                    .findFirst()
                    .orElse(MONTHLY);
        }
        return dates.stream().allMatch(date -> date.getDayOfWeek() == first.getDayOfWeek()) ? WEEKLY : DAILY;
    }

    /** Returns the date that is {@code periods} periods after {@code start}. The number may be negative. */
    public LocalDate plus(LocalDate start, long periods) {
        return unit == ChronoUnit.DAYS ? start.plusDays(periods * length) : start.plusMonths(periods * length);
    }

    /**
     * Returns the whole periods from {@code start} to {@code date}, rounded down. It is negative for an earlier date.
     */
    public int periodsBetween(LocalDate start, LocalDate date) {
        if (unit == ChronoUnit.DAYS) {
            return (int) Math.floorDiv(date.toEpochDay() - start.toEpochDay(), length);
        }
        long periods = unit.between(start, date) / length;
        return (int) (plus(start, periods).isAfter(date) ? periods - 1 : periods);
    }

    /** Returns the word for counts of this frequency, as in "these are weekly counts". */
    public Message adjective() {
        return switch (this) {
            case DAILY -> Message.of("frequency-of-counts.daily");
            case WEEKLY -> Message.of("frequency-of-counts.weekly");
            case MONTHLY -> Message.of("frequency-of-counts.monthly");
            case QUARTERLY -> Message.of("frequency-of-counts.quarterly");
            case HALF_YEARLY -> Message.of("frequency-of-counts.half-yearly");
            case YEARLY -> Message.of("frequency-of-counts.yearly");
        };
    }
}
