package dev.vigia.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable series of evenly spaced values. A missing value is NaN, never zero. */
public final class TimeSeries {
    private final LocalDate start;
    private final Frequency frequency;
    private final double[] values;

    /** Copies {@code values}, the first of which is for the period that begins on {@code start}. */
    public TimeSeries(LocalDate start, Frequency frequency, double... values) {
        this.start = start;
        this.frequency = frequency;
        this.values = values.clone();
    }

    /** Returns a daily series over {@code range} whose values come from {@code valueOn}. */
    public static TimeSeries daily(DateRange range, ToDoubleFunction<LocalDate> valueOn) {
        return new TimeSeries(
                range.from(),
                Frequency.DAILY,
                range.dates().stream().mapToDouble(valueOn).toArray());
    }

    /** Adds up one or more series over the periods of the first. A period that any of them lacks is missing. */
    public static TimeSeries sum(List<TimeSeries> parts) {
        TimeSeries first = parts.get(0);
        return new TimeSeries(
                first.start,
                first.frequency,
                IntStream.range(0, first.size())
                        .mapToDouble(i -> parts.stream()
                                .mapToDouble(part -> part.valueOn(first.date(i)))
                                .sum())
                        .toArray());
    }

    /** Returns the first day of the first period. */
    public LocalDate start() {
        return start;
    }

    public Frequency frequency() {
        return frequency;
    }

    /** Returns the number of periods, including those with a missing value. */
    public int size() {
        return values.length;
    }

    /** Returns the first day of the period at {@code index}, which may be outside the series. */
    public LocalDate date(int index) {
        return frequency.plus(start, index);
    }

    /** Returns the last day of the period at {@code index}. */
    public LocalDate lastDay(int index) {
        return date(index + 1).minusDays(1);
    }

    /** Returns the value at {@code index}, or NaN outside the series. */
    public double value(int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    /** Returns the value of the period that holds {@code date}, or NaN outside the series. */
    public double valueOn(LocalDate date) {
        return value(frequency.periodsBetween(start, date));
    }

    /** Returns a copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the periods that end before {@code date}. */
    public TimeSeries before(LocalDate date) {
        int kept = Math.max(0, Math.min(values.length, frequency.periodsBetween(start, date)));
        return new TimeSeries(start, frequency, Arrays.copyOf(values, kept));
    }

    /** Returns the period that holds {@code date} and all later ones. */
    public TimeSeries from(LocalDate date) {
        int first = Math.max(0, Math.min(values.length, frequency.periodsBetween(start, date)));
        return new TimeSeries(date(first), frequency, Arrays.copyOfRange(values, first, values.length));
    }

    /** Returns the series without the missing values at its two ends. */
    public TimeSeries trimmed() {
        int[] present = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        return present.length == 0
                ? new TimeSeries(start, frequency)
                : new TimeSeries(
                        date(present[0]),
                        frequency,
                        Arrays.copyOfRange(values, present[0], present[present.length - 1] + 1));
    }

    /**
     * Sums a daily series by ISO week. A week with a missing day is missing. A weekly series is returned as it is, and
     * the result has no meaning for a wider spacing.
     */
    public TimeSeries byWeek() {
        if (frequency == Frequency.WEEKLY) {
            return this;
        }
        int lead = start.getDayOfWeek().getValue() - 1;
        double[] weeks = new double[(lead + values.length + 6) / 7];
        for (int day = 0; day < weeks.length * 7; day++) {
            weeks[day / 7] += value(day - lead);
        }
        return new TimeSeries(start.minusDays(lead), Frequency.WEEKLY, weeks);
    }
}
