package dev.vigia.forecast.selection;

import dev.vigia.forecast.History;
import dev.vigia.forecast.simple.EvolvingSeason;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far each step of a history departs from the step that is usual at that time of the season. All estimates are
 * robust, so that a shock does not hide itself. A series that is never negative is measured in logarithms.
 */
final class Surprises {
    /** A step of this many standard deviations is not used to learn what is usual. */
    static final double UNUSUAL = 3;

    private static final int NEAREST_SEASONS = 8;
    private static final int SHORTEST_WINDOW = 12;
    private static final double MAD_TO_DEVIATION = 1.4826;

    /** The ninth decile of the absolute value of a standard normal variable. */
    private static final double NINTH_DECILE = 1.645;

    /** A zero has no logarithm, so it counts as this share of the median. */
    private static final double ZERO_SHARE = 0.01;

    /** Whole numbers with a median under this are taken for counts, which vary at least as Poisson counts do. */
    private static final double SMALL_COUNT = 100;

    private static final double WEEKS_A_YEAR = 52;

    private final History history;
    private final double cycle;
    private final boolean ratios;
    private final boolean smallCounts;
    private final double[] usual;
    private final double[] path;
    private final double[] steps;
    private final double deviation;

    /** {@code cycle} is the length of a second, longer season, or 0 for none. */
    Surprises(History history, double cycle) {
        this.history = history;
        this.cycle = cycle == 0 && history.season() == EvolvingSeason.HOURS_A_DAY ? EvolvingSeason.HOURS_A_WEEK : cycle;
        double[] present = Vectors.present(history.values());
        double median = Quantiles.median(present);
        ratios = median > 0 && Arrays.stream(present).allMatch(value -> value >= 0);
        smallCounts = ratios && median < SMALL_COUNT && Arrays.stream(present).allMatch(value -> value % 1 == 0);
        double[] scaled = Arrays.stream(history.values())
                .map(value -> ratios ? Math.log(value == 0 ? ZERO_SHARE * median : value) : value)
                .toArray();
        usual = usualChanges(changes(scaled), history.hasTwoSeasons() ? history.season() : 1);
        Arrays.parallelPrefix(usual, Double::sum);
        path = Vectors.of(scaled.length, t -> scaled[t] - usual[t]);
        steps = changes(path);
        deviation = deviationOf(steps);
    }

    /** Returns whether the figures are logarithms of ratios, and not differences. */
    boolean areRatios() {
        return ratios;
    }

    int size() {
        return path.length;
    }

    /** Returns the value at step {@code t} without its season and usual growth, or NaN if it is missing. */
    double level(int t) {
        return path[t];
    }

    /** Returns the value, in the units of the series, that has {@code level} at step {@code t}. */
    double valueOf(int t, double level) {
        return ratios ? Math.exp(level + usual[t]) : level + usual[t];
    }

    /** Returns the unexpected part of the change into step {@code t}, or NaN if either value is missing. */
    double step(int t) {
        return steps[t];
    }

    /** Returns the standard deviation of an ordinary step. It is 0 if most steps are exactly as expected. */
    double deviation() {
        return deviation;
    }

    /** Returns the standard deviation of the unexpected change over {@code span} steps that end before {@code end}. */
    double deviationOver(int span, int end) {
        double[] before = Vectors.present(Vectors.difference(Arrays.copyOf(path, end), span));
        double seen = before.length < SHORTEST_WINDOW
                ? deviation * Math.sqrt(span)
                : MAD_TO_DEVIATION * Quantiles.median(absolute(before));
        return Math.max(deviation, seen);
    }

    /** Returns the median level of up to three values that start at {@code from} and go in {@code direction}. */
    double levelNear(int from, int direction) {
        return Quantiles.median(IntStream.iterate(from, t -> t >= 0 && t < path.length, t -> t + direction)
                .mapToDouble(t -> path[t])
                .filter(value -> !Double.isNaN(value))
                .limit(3)
                .toArray());
    }

    /**
     * Returns the size of a step in standard deviations, or 0 if it is missing. The deviation is at least
     * {@code least}, and is larger where the series was restless just before, or is so at this time of every season.
     */
    double score(int t, double least) {
        double size = Math.abs(steps[t]);
        double scale = Math.max(least, deviation);
        if (!(size > 0 && scale > 0)) {
            return 0;
        }
        if (size > UNUSUAL * scale) {
            int window = Math.max(SHORTEST_WINDOW, 2 * Math.min(history.season(), 2 * SHORTEST_WINDOW));
            int from = Math.max(1, t - window);
            scale = Math.max(scale, deviationOf(Arrays.copyOfRange(steps, from, Math.min(size(), from + window))));
            scale = Math.max(scale, Math.max(sizeAtSameTime(t, history.season()), sizeAtSameTime(t, cycle)));
            if (smallCounts) {
                double[] counts = history.values();
                scale = Math.max(scale, Math.sqrt(1 / (counts[t] + 1) + 1 / (counts[t - 1] + 1)));
            }
        }
        return size / scale;
    }

    /** Returns a large step at the same time of other periods. In a year of days, a feast may move by a week. */
    private double sizeAtSameTime(int t, double period) {
        if (period <= 1) {
            return 0;
        }
        int slack = (int) Math.round(period / WEEKS_A_YEAR);
        double[] sizes = IntStream.rangeClosed(-NEAREST_SEASONS / 2, NEAREST_SEASONS / 2)
                .filter(away -> away != 0)
                .map(away -> t + (int) Math.round(away * period))
                .mapToDouble(centre -> IntStream.rangeClosed(centre - slack, centre + slack)
                        .filter(other -> other >= 0 && other < steps.length && !Double.isNaN(steps[other]))
                        .mapToDouble(other -> Math.abs(steps[other]))
                        .max()
                        .orElse(Double.NaN))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // The largest may belong to the same shock, a season later.
        return sizes.length == 0 ? 0 : sizes[Math.max(0, sizes.length - 2)];
    }

    /** Returns the usual change into each step, by its place in the season if that explains the changes better. */
    private static double[] usualChanges(double[] changes, int season) {
        int n = changes.length;
        double median = Quantiles.median(Vectors.present(changes));
        double drift = orElse(Vectors.mean(ordinary(changes, Vectors.of(n, t -> median))), 0);
        double[] plain = Vectors.of(n, t -> drift);
        if (season == 1) {
            return plain;
        }
        double[] medians = Vectors.of(n, t -> orElse(Quantiles.median(atSamePlace(changes, t, season)), drift));
        double[] kept = ordinary(changes, medians);
        double[] means = Vectors.of(n, t -> orElse(Vectors.mean(atSamePlace(kept, t, season)), medians[t]));
        return meanDistance(changes, means) < meanDistance(changes, plain) ? means : plain;
    }

    /** Returns the values at the same place in the nearest other seasons. */
    private static double[] atSamePlace(double[] values, int t, int season) {
        double[] found = new double[NEAREST_SEASONS];
        int count = 0;
        for (int away = season; count < found.length && (away <= t || t + away < values.length); away += season) {
            for (int other = t - away; other <= t + away && count < found.length; other += 2 * away) {
                if (other >= 0 && other < values.length && !Double.isNaN(values[other])) {
                    found[count++] = values[other];
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns the changes, with NaN for those that are far from what was expected. */
    private static double[] ordinary(double[] changes, double[] expected) {
        double[] errors = Vectors.of(changes.length, t -> changes[t] - expected[t]);
        double limit = UNUSUAL * deviationOf(errors);
        return Vectors.of(changes.length, t -> Math.abs(errors[t]) <= limit ? changes[t] : Double.NaN);
    }

    /** The median alone is too small for rounded values, of which many repeat, so the ninth decile sets a floor. */
    private static double deviationOf(double[] errors) {
        double[] sizes = absolute(Vectors.present(errors));
        if (sizes.length == 0) {
            return 0;
        }
        Arrays.sort(sizes);
        double large = sizes[Math.max(0, Math.min(sizes.length - 3, (int) (0.9 * sizes.length)))];
        return Math.max(MAD_TO_DEVIATION * sizes[sizes.length / 2], large / NINTH_DECILE / 2);
    }

    private static double meanDistance(double[] changes, double[] expected) {
        return Vectors.mean(Vectors.of(changes.length, t -> Math.abs(changes[t] - expected[t])));
    }

    private static double[] changes(double[] values) {
        return Vectors.of(values.length, t -> t == 0 ? Double.NaN : values[t] - values[t - 1]);
    }

    private static double[] absolute(double[] values) {
        return Vectors.of(values.length, i -> Math.abs(values[i]));
    }

    private static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }
}
