package dev.vigia.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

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

    /** Sums by ISO week; a week with a day missing is missing. A weekly series is returned as it is. */
    public TimeSeries byWeek() {
        if (frequency == Frequency.WEEKLY) {
            return this;
        }
        int lead = start.getDayOfWeek().ordinal();
        double[] weeks = new double[(lead + values.length + 6) / 7];
        for (int day = 0; day < weeks.length * 7; day++) {
            weeks[day / 7] += value(day - lead);
        }
        return new TimeSeries(start.minusDays(lead), Frequency.WEEKLY, weeks);
    }
}
