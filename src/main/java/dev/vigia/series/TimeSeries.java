package dev.vigia.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Evenly spaced values. A missing value is NaN, never zero. */
public final class TimeSeries {
    private final LocalDate start;
    private final Frequency frequency;
    private final double[] values;

    public TimeSeries(LocalDate start, Frequency frequency, double... values) {
        this.start = start;
        this.frequency = frequency;
        this.values = values.clone();
    }

    /** A daily series over {@code range} whose values come from {@code valueOn}. */
    public static TimeSeries daily(DateRange range, ToDoubleFunction<LocalDate> valueOn) {
        return new TimeSeries(
                range.from(),
                Frequency.DAILY,
                range.dates().stream().mapToDouble(valueOn).toArray());
    }

    /** The sum of daily series, over the days of the first; a day that any lacks is missing. */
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

    public LocalDate start() {
        return start;
    }

    public Frequency frequency() {
        return frequency;
    }

    public int size() {
        return values.length;
    }

    public LocalDate date(int index) {
        return frequency.plus(start, index);
    }

    /** The last day of the period at {@code index}. */
    public LocalDate lastDay(int index) {
        return date(index + 1).minusDays(1);
    }

    /** The value at {@code index}, or NaN outside the series. */
    public double value(int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    /** The value of the period that holds {@code date}, or NaN outside the series. */
    public double valueOn(LocalDate date) {
        return value(frequency.periodsBetween(start, date));
    }

    public double[] values() {
        return values.clone();
    }

    /** The periods that are over before {@code date}. */
    public TimeSeries before(LocalDate date) {
        int kept = Math.max(0, Math.min(values.length, frequency.periodsBetween(start, date)));
        return new TimeSeries(start, frequency, Arrays.copyOf(values, kept));
    }

    /** The periods from the one that holds {@code date} on. */
    public TimeSeries from(LocalDate date) {
        int first = Math.max(0, Math.min(values.length, frequency.periodsBetween(start, date)));
        return new TimeSeries(date(first), frequency, Arrays.copyOfRange(values, first, values.length));
    }

    /** Without the missing values at either end. */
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

    /** Sums by ISO week; a week with a day missing is missing. A weekly series is returned as it is. */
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
