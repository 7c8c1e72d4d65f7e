package dev.vigia.forecast.selection;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fourier;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.simple.TrendRegression;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A history made easier to model, and the way back.
 *
 * @param cycle the steps in a cycle too long for seasonal models, such as a year of days; 0 for none
 * @param restore takes a value and its step from the start of the history
 */
public record Prepared(History history, double cycle, Prediction.Mapping restore) {
    /** What can be done to a history before models see it. */
    public enum Step {
        /** Treats the strongest outlier as missing. */
        DROP_OUTLIER,
        /** Moves the values before the strongest level shift onto the new level. */
        ALIGN_SHIFT,
        /** Takes out the long cycle with Fourier terms, and puts it back in the forecasts. */
        REMOVE_CYCLE
    }

    private static final int LONGEST_SEASON = 24;
    private static final int MOST_HARMONICS = 12;

    /** A season too long for seasonal models is the cycle, whatever {@code yearlyCycle} says. */
    public static Prepared of(History history, double yearlyCycle) {
        boolean sameCycle = Math.abs(yearlyCycle - history.season()) < 1;
        return new Prepared(
                history,
                history.season() > LONGEST_SEASON && !sameCycle ? history.season() : yearlyCycle,
                (value, t) -> value);
    }

    public Prepared after(Step step) {
        return switch (step) {
            case DROP_OUTLIER -> withoutOutlier();
            case ALIGN_SHIFT -> aligned();
            case REMOVE_CYCLE -> cycle > 0 && history.size() > 1.5 * cycle ? withoutCycle() : this;
        };
    }

    private Prepared withoutOutlier() {
        int index = Irregularity.outlier(history).index();
        double[] values = history.values().clone();
        values[index] = index == 0 ? history.filled()[Math.min(1, values.length - 1)] : Double.NaN;
        return new Prepared(history.with(values, history.season()), cycle, restore);
    }

    /** By a factor if adding the shift would make a positive series negative. */
    private Prepared aligned() {
        Irregularity shift = Irregularity.shift(history);
        double[] values = history.values();
        double[] filled = history.filled();
        int at = shift.index();
        boolean byFactor = at > 0 && history.isPositive() && StatUtils.min(filled, 0, at) + shift.size() <= 0;
        double[] moved = Vectors.of(
                values.length,
                t -> t >= at
                        ? values[t]
                        : byFactor ? values[t] * filled[at] / filled[at - 1] : values[t] + shift.size());
        return new Prepared(history.with(moved, history.season()), cycle, restore);
    }

    private Prepared withoutCycle() {
        boolean ratios = history.isPositive();
        double[] values = Arrays.stream(history.filled())
                .map(value -> ratios ? Math.log(value) : value)
                .toArray();
        double[] trend = extended(Decomposition.centredAverage(values, (int) Math.round(cycle)));
        History around = History.of(Vectors.of(values.length, t -> values[t] - trend[t]), 1);
        List<Estimates.Parameter> waves = IntStream.rangeClosed(1, MOST_HARMONICS)
                .mapToObj(harmonics -> new TrendRegression(0, harmonics, cycle).fit(around))
                .min(Comparator.comparingDouble(
                        fit -> fit.likelihood().orElseThrow().bic()))
                .orElseThrow()
                .estimates()
                .parameters();
        IntToDoubleFunction effect = t -> IntStream.range(1, waves.size())
                .mapToDouble(i -> waves.get(i).value() * Fourier.wave(i - 1, t, cycle))
                .sum();
        double[] raw = history.values();
        return new Prepared(
                history.with(
                        Vectors.of(
                                raw.length,
                                t -> ratios
                                        ? raw[t] / Math.exp(effect.applyAsDouble(t))
                                        : raw[t] - effect.applyAsDouble(t)),
                        history.season() > LONGEST_SEASON ? 1 : history.season()),
                0,
                (value, t) -> restore.apply(
                        ratios ? value * Math.exp(effect.applyAsDouble(t)) : value + effect.applyAsDouble(t), t));
    }

    /** A moving average carried to both ends along its own overall slope. */
    private static double[] extended(double[] average) {
        double[] known = Vectors.present(average);
        double slope = Vectors.slope(known);
        int missing = (average.length - known.length) / 2;
        return Vectors.of(average.length, t -> {
            int nearest = Math.max(0, Math.min(known.length - 1, t - missing));
            return known[nearest] + slope * (t - missing - nearest);
        });
    }
}
