package dev.vigia.series;

import dev.vigia.InputException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** The days from {@code from} to {@code to}, both included. */
public record DateRange(LocalDate from, LocalDate to) {
    /**
     * Checks the order of the dates.
     *
     * @throws InputException if {@code to} is before {@code from}
     */
    public DateRange {
        if (to.isBefore(from)) {
            throw InputException.of("error.date-range-reversed", from, to);
        }
    }

    /** Returns the runs of consecutive days among {@code dates}, in order. */
    public static List<DateRange> runsOf(Collection<LocalDate> dates) {
        List<DateRange> runs = new ArrayList<>();
        for (LocalDate date : new TreeSet<>(dates)) {
            boolean continues =
                    !runs.isEmpty() && runs.get(runs.size() - 1).to.plusDays(1).equals(date);
            runs.add(new DateRange(continues ? runs.remove(runs.size() - 1).from : date, date));
        }
        return List.copyOf(runs);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }

    /** Returns whether the two ranges have a day in common. */
    public boolean overlaps(DateRange other) {
        return !other.to.isBefore(from) && !other.from.isAfter(to);
    }

    /** Returns the number of days, counting both ends. */
    public int days() {
        return (int) ChronoUnit.DAYS.between(from, to) + 1;
    }

    /** Returns every day of the range, in order. */
    public List<LocalDate> dates() {
        return from.datesUntil(to.plusDays(1)).toList();
    }
}
