package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.forecast.Timeline;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A stretch of time as a user names it, such as 2020-03 or 2020-Q2..2021-Q1. A bare year can stand for days or for the
 * number of a step, and the series decides which.
 *
 * @param text how it was written
 */
public record Period(String text, Optional<DateRange> days, Optional<Numbers> numbers) {

    /** The numbers of steps from {@code first} to {@code last}, both included. */
    public record Numbers(long first, long last) {}

    /** The steps of a series from {@code first} to {@code last}, both included. They may lie outside its values. */
    public record Steps(int first, int last) {

        /** Returns how many steps there are, which is 0 for a period that falls between two steps. */
        public int count() {
            return Math.max(0, last - first + 1);
        }

        /** Returns the steps that are also from {@code from} up to {@code until}, which is not included. */
        public Steps within(int from, int until) {
            return new Steps(Math.max(first, from), Math.min(last, until - 1));
        }
    }

    /** Returns the period of these days. */
    public static Period of(String text, LocalDate from, LocalDate to) {
        return new Period(text, Optional.of(new DateRange(from, to)), Optional.empty());
    }

    /**
     * Returns the period from the start of this one to the end of {@code end}.
     *
     * @throws InputException if it would end before it starts, or mixes a date with a number
     */
    public Period through(Period end) {
        String both = text + ".." + end.text;
        Period joined = new Period(
                both,
                days.flatMap(first -> end.days.map(last -> new DateRange(first.from(), last.to()))),
                numbers.flatMap(first -> end.numbers.map(last -> new Numbers(first.first, last.last))));
        if ((joined.days.isEmpty() && joined.numbers.isEmpty())
                || joined.numbers.filter(range -> range.last < range.first).isPresent()) {
            throw InputException.of("error.not-a-range-of-periods", both);
        }
        return joined;
    }

    /**
     * Returns the steps that are dated in the period. A day inside a week, month or quarter stands for all of it.
     *
     * @throws InputException if the period is a date and the steps are numbered, or the reverse
     */
    public Steps on(Timeline timeline) {
        if (timeline instanceof Timeline.Dated dates) {
            return on(dates, days.orElseThrow(() -> unlike(timeline)));
        }
        Numbers range = numbers.orElseThrow(() -> unlike(timeline));
        double stride = timeline.position(1) - timeline.position(0);
        return new Steps((int) Math.ceil((range.first - timeline.position(0)) / stride), (int)
                Math.floor((range.last - timeline.position(0)) / stride));
    }

    private static Steps on(Timeline.Dated dates, DateRange range) {
        int first = firstFrom(dates, range.from());
        int last = firstFrom(dates, range.to().plusDays(1)) - 1;
        if (first <= last || dates.frequency() == Frequency.DAILY) {
            return new Steps(first, last);
        }
        int containing = dates.monthEnds() ? first : last;
        return new Steps(containing, containing);
    }

    private static int firstFrom(Timeline.Dated dates, LocalDate date) {
        int step = dates.stepOf(date);
        return dates.date(step).isBefore(date) ? step + 1 : step;
    }

    private InputException unlike(Timeline timeline) {
        return InputException.of("error.period-of-other-kind", text, String.valueOf(timeline.label(0)));
    }
}
