package dev.vigia.forecast.planning;

import dev.vigia.forecast.History;
import dev.vigia.forecast.Paths;
import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The sum of a series over a period: the values that are known, plus the forecast of the rest. Its interval comes from
 * simulated paths, because the errors of neighbouring steps are related and so neither cancel nor simply add up.
 */
public final class Total {
    private final TotalPeriod period;
    private final double actual;
    private final double estimate;
    private final double yearBefore;
    private final int missing;
    private final double[] sums;

    private Total(TotalPeriod period, History history, Prediction prediction, Paths paths) {
        this.period = period;
        int n = history.size();
        Period.Steps past = period.steps().within(0, n);
        Period.Steps ahead = period.steps().within(n, Integer.MAX_VALUE);
        double[] filled = history.filled();
        actual = sum(past, t -> filled[t]);
        missing = (int) sum(past, t -> Double.isNaN(history.values()[t]) ? 1 : 0);
        estimate = actual + sum(ahead, t -> prediction.estimate()[t - n]);
        int back = period.stepsAYear();
        yearBefore = back == 0 || period.steps().first() < back
                ? Double.NaN
                : sum(
                        period.steps(),
                        t -> t - back < n
                                ? history.values()[t - back]
                                : prediction.estimate()[t - back - n]);
        double[] simulated = Vectors.of(Paths.COUNT, path -> sum(ahead, t -> paths.value(path, t - n)));
        // The paths are centred on the sum of the estimates, so that the total is what a reader gets by adding them.
        double centre = Quantiles.median(simulated);
        double least = Arrays.stream(prediction.low95()).allMatch(low -> low >= 0) ? actual : Double.NEGATIVE_INFINITY;
        sums = Vectors.of(Paths.COUNT, path -> Math.max(least, estimate + simulated[path] - centre));
    }

    /**
     * Returns the total of each period. The prediction must reach the end of every period, and none may start before
     * the history does.
     */
    public static List<Total> of(List<TotalPeriod> periods, History history, Prediction prediction) {
        if (periods.isEmpty()) {
            return List.of();
        }
        Paths paths = new Paths(prediction, prediction.horizon());
        return periods.stream()
                .map(period -> new Total(period, history, prediction, paths))
                .toList();
    }

    private static double sum(Period.Steps steps, IntToDoubleFunction value) {
        double sum = 0;
        for (int t = steps.first(); t <= steps.last(); t++) {
            sum += value.applyAsDouble(t);
        }
        return sum;
    }

    public TotalPeriod period() {
        return period;
    }

    /** Returns the part that has already happened, in the units of the series. Missing values are interpolated. */
    public double actual() {
        return actual;
    }

    /** Returns how many values of that part were missing. */
    public int missing() {
        return missing;
    }

    /** Returns the actual part plus the estimates of the other steps. */
    public double estimate() {
        return estimate;
    }

    /** Returns the growth on the same period a year before as a share, or NaN if that total is unknown or not positive. */
    public double growth() {
        return yearBefore > 0 ? estimate / yearBefore - 1 : Double.NaN;
    }

    /** Returns the total that is not passed with this probability, which must be above 0 and at most 1. */
    public double quantile(double probability) {
        return Quantiles.of(sums, probability);
    }

    /** Returns the probability that the total is above {@code amount}, or NaN if that is NaN. */
    public double chanceAbove(double amount) {
        return Double.isNaN(amount)
                ? Double.NaN
                : Arrays.stream(sums).filter(sum -> sum > amount).count() / (double) sums.length;
    }
}
