package dev.vigia.forecast.selection;

import dev.vigia.forecast.History;
import dev.vigia.forecast.simple.EvolvingSeason;
import dev.vigia.stats.BoxCox;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How far off the forecasts of a series have been at each distance. A few quick smoothers forecast from every past
 * step, each with only the values known by then, and the best at each distance stands for what can be achieved. The
 * errors are measured on the scale on which they are steadiest: as they are, as square roots or as logarithms.
 */
public final class PastErrors {
    private static final double[] LEVEL_GAINS = {0.1, 0.25, 0.5, 0.9};
    private static final double[] SEASON_GAINS = {0.15, 0.4};
    private static final double[] DRIFT_SHARES = {0, 0.5, 1};
    private static final int FIRST_ORIGIN = 4;
    private static final int FEWEST_ERRORS = 3;
    private static final int MOST_ORIGINS = 400;
    private static final int MOST_STEPS = 60;

    /** An error counts half as much after two seasons, or after this many steps if that is longer. */
    private static final int SHORTEST_HALF_LIFE = 8;

    /** The mean square root of the absolute value of a standard normal variable. */
    private static final double MEAN_ROOT = 0.8222;

    private final BoxCox scale;
    private final double unit;
    private final int origins;
    private final double[] deviations;

    private PastErrors(BoxCox scale, double unit, int origins, double[] deviations) {
        this.scale = scale;
        this.unit = unit;
        this.origins = origins;
        this.deviations = deviations;
    }

    /** Measures the errors up to {@code horizon} steps ahead. The result is empty if the history is too short. */
    public static Optional<PastErrors> of(History history, int horizon) {
        int n = history.size();
        int season = history.hasTwoSeasons() ? history.season() : 1;
        List<Smoother> smoothers = smoothers(season, n);
        int longestSeason = smoothers.stream().mapToInt(Smoother::season).max().orElseThrow();
        int first = Math.max(
                n - MOST_ORIGINS, Math.max(FIRST_ORIGIN, Math.min(2 * longestSeason, (longestSeason + n) / 2)));
        int steps = Math.min(Math.min(horizon, MOST_STEPS), (n - first + 1) / 2);
        if (n - first < FEWEST_ERRORS) {
            return Optional.empty();
        }
        double unit = history.scale();
        double[] values = Vectors.of(n, t -> history.values()[t] / unit);
        BoxCox scale = steadiestScale(values, smoothers, first);
        double[] scaled = Arrays.stream(values).map(scale::apply).toArray();
        double halfLife = Math.max(SHORTEST_HALF_LIFE, 2 * longestSeason);
        double[] deviations = smallestErrors(scaled, smoothers, first, steps, Math.pow(0.5, 1 / halfLife));
        for (int step = 1; step < steps; step++) {
            deviations[step] = Double.isFinite(deviations[step])
                    ? Math.max(deviations[step], deviations[step - 1])
                    : deviations[step - 1];
        }
        return Double.isFinite(deviations[0])
                ? Optional.of(new PastErrors(scale, unit, n - first, deviations))
                : Optional.empty();
    }

    /**
     * Returns the standard deviation, in the units of the series, of a forecast of {@code estimate} that is made
     * {@code step} steps ahead, counted from 0. Beyond the distances that were measured, it grows as in a random walk.
     */
    public double deviation(int step, double estimate) {
        int measured = Math.min(step, deviations.length - 1);
        double level = Math.max(0, estimate / unit + scale.shift());
        return unit
                * deviations[measured]
                * Math.sqrt((step + 1.0) / (measured + 1))
                * Math.pow(level, 1 - scale.lambda());
    }

    /** Returns about how many independent errors were seen at a distance. Forecasts that overlap count as one. */
    public double cases(int step) {
        return Math.max(0, origins - step) / (step + 1.0);
    }

    private static List<Smoother> smoothers(int season, int size) {
        List<Smoother> smoothers = new ArrayList<>();
        for (double gain : LEVEL_GAINS) {
            smoothers.add(new Smoother(gain, 1, 0));
            for (int i = 0; season > 1 && i < SEASON_GAINS.length; i++) {
                smoothers.add(new Smoother(gain, season, SEASON_GAINS[i]));
            }
            if (season == EvolvingSeason.HOURS_A_DAY && size >= 3 * EvolvingSeason.HOURS_A_WEEK) {
                smoothers.add(new Smoother(gain, EvolvingSeason.HOURS_A_WEEK, SEASON_GAINS[1]));
            }
        }
        return smoothers;
    }

    /** Compares the scales by their one-step errors, in the units of the series at its geometric mean. */
    private static BoxCox steadiestScale(double[] values, List<Smoother> smoothers, int first) {
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            return new BoxCox(
                    1, 1 - Arrays.stream(Vectors.present(values)).min().orElseThrow());
        }
        double shift = BoxCox.shiftFor(values);
        double meanLog = Vectors.mean(Vectors.of(values.length - first, i -> Math.log(values[first + i] + shift)));
        record Scored(BoxCox scale, double error) {}
        return Arrays.stream(new double[] {1, 0.5, 0})
                .mapToObj(lambda -> new BoxCox(lambda, shift))
                .map(scale -> new Scored(
                        scale,
                        smallestErrors(Arrays.stream(values).map(scale::apply).toArray(), smoothers, first, 1, 1)[0]
                                * Math.exp((1 - scale.lambda()) * meanLog)))
                .min(Comparator.comparingDouble(Scored::error))
                .orElseThrow()
                .scale();
    }

    private static double[] smallestErrors(
            double[] values, List<Smoother> smoothers, int first, int steps, double memory) {
        double[] smallest = Vectors.of(steps, step -> Double.POSITIVE_INFINITY);
        for (Smoother smoother : smoothers) {
            for (double[] deviations : smoother.deviations(values, first, steps, memory)) {
                for (int step = 0; step < steps; step++) {
                    smallest[step] = deviations[step] < smallest[step] ? deviations[step] : smallest[step];
                }
            }
        }
        return smallest;
    }

    /** Exponential smoothing with fixed constants, an additive season and the average drift so far. */
    private record Smoother(double levelGain, int season, double seasonGain) {

        /**
         * Returns the standard deviation of the errors for each share of the drift and each step. It comes from the
         * mean square root of their sizes, on which a few large errors have little effect.
         */
        double[][] deviations(double[] values, int first, int steps, double memory) {
            int n = values.length;
            double start = Vectors.mean(Arrays.copyOf(values, season));
            double[] indices = Vectors.of(season, t -> Double.isNaN(values[t]) ? 0 : values[t] - start);
            double[][] sums = new double[DRIFT_SHARES.length][steps];
            double[] weights = new double[steps];
            double level = start;
            double weight = 1;
            double lag = (1 - levelGain) / levelGain;
            for (int t = season; t < n; t++) {
                if (t >= first) {
                    double drift = (level - start) / Math.max(1, t - (season + 1) / 2.0);
                    weight /= memory;
                    for (int step = 0, place = t % season; step < steps && t + step < n; step++) {
                        double error = values[t + step] - level - indices[place];
                        place = place + 1 == season ? 0 : place + 1;
                        if (!Double.isNaN(error)) {
                            weights[step] += weight;
                            for (int i = 0; i < sums.length; i++) {
                                double rest = error - DRIFT_SHARES[i] * drift * (step + 1 + lag);
                                sums[i][step] += weight * Math.sqrt(Math.abs(rest));
                            }
                        }
                    }
                }
                if (!Double.isNaN(values[t])) {
                    level += Math.max(levelGain, 1.0 / (t + 1)) * (values[t] - level - indices[t % season]);
                    double gain = season == 1 ? 0 : Math.max(seasonGain, 1.0 / (Math.floorDiv(t, season) + 1));
                    indices[t % season] += gain * (values[t] - level - indices[t % season]);
                }
            }
            return Arrays.stream(sums)
                    .map(sum -> Vectors.of(steps, step -> Math.pow(sum[step] / weights[step] / MEAN_ROOT, 2)))
                    .toArray(double[][]::new);
        }
    }
}
