package dev.vigia.mortality;

import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Poisson counts by day, week or month, around a known daily rate. */
public final class SimulatedCounts {
    /** A Monday that is also the first day of a month and of a year. */
    public static final LocalDate START = LocalDate.of(2007, 1, 1);

    private SimulatedCounts() {}

    /** Returns a factor that is 12% above its mean of 1 in mid-January. */
    public static double season(LocalDate date) {
        return 1 + 0.12 * Math.cos(2 * Math.PI * (date.getDayOfYear() - 15) / 365.25);
    }

    /** Returns the mean of the period that starts on {@code start}. */
    public static double mean(Frequency frequency, LocalDate start, ToDoubleFunction<LocalDate> dailyRate) {
        return start.datesUntil(frequency.plus(start, 1)).mapToDouble(dailyRate).sum();
    }

    /** Returns the periods from {@link #START} that end before {@code end}. */
    public static TimeSeries until(
            LocalDate end, Frequency frequency, long seed, ToDoubleFunction<LocalDate> dailyRate) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        return new TimeSeries(
                START,
                frequency,
                IntStream.range(0, frequency.periodsBetween(START, end))
                        .mapToDouble(i -> mean(frequency, frequency.plus(START, i), dailyRate))
                        .map(mean -> mean > 0 ? random.nextPoisson(mean) : Double.NaN)
                        .toArray());
    }
}
