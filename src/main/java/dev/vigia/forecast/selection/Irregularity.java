package dev.vigia.forecast.selection;

import dev.vigia.forecast.History;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The most striking outlier or level shift of a history.
 *
 * @param score its size in large ordinary steps: the 90th percentile of the changes, or the steps around it if larger
 */
public record Irregularity(int index, double size, double score) {
    private static final Irregularity NONE = new Irregularity(0, 0, 0);
    private static final int FEWEST = 8;
    private static final double LARGEST_SCORE = 1e6;

    /**
     * Finds the value that is farthest from both its neighbours and its season. The last value is never chosen, because
     * it may be the start of a real change. With fewer than eight values, the score is 0.
     */
    public static Irregularity outlier(History history) {
        double[] values = history.filled();
        return strongest(
                values,
                0,
                values.length - 1,
                t -> {
                    double before = values[t == 0 ? 2 : t - 1];
                    double size = values[t]
                            - Math.max(
                                    Math.min(before, values[t + 1]),
                                    Math.min(Math.max(before, values[t + 1]), values[t]));
                    return new Irregularity(
                            t, size, Math.min(Math.abs(size), distanceFromSeason(values, t, history.season())));
                },
                new int[] {-1, 2});
    }

    /**
     * Finds the strongest step after which the values stay on the new level. {@code index} is the first value on that
     * level. With fewer than eight values, the score is 0.
     */
    public static Irregularity shift(History history) {
        double[] values = history.filled();
        double[] steps = Vectors.of(values.length, t -> t == 0 ? 0 : values[t] - values[t - 1]);
        double usual = Quantiles.median(steps);
        return strongest(
                values,
                2,
                values.length - 2,
                t -> {
                    double size = steps[t] - usual;
                    return new Irregularity(
                            t, size, Math.min(Math.abs(size), distanceFromSeason(steps, t, history.season())));
                },
                new int[] {-2, -1, 1, 2});
    }

    private static Irregularity strongest(
            double[] values, int from, int until, IntFunction<Irregularity> at, int[] nearSteps) {
        if (values.length < FEWEST) {
            return NONE;
        }
        double[] steps =
                Arrays.stream(Vectors.difference(values, 1)).map(Math::abs).toArray();
        double[] sorted = steps.clone();
        Arrays.sort(sorted);
        // An outlier makes two large steps itself, which a short series must not take for ordinary.
        double ordinary = sorted[Math.min(sorted.length - 3, (int) (0.9 * sorted.length))];
        Irregularity strongest = NONE;
        for (int t = from; t < until; t++) {
            Irregularity found = at.apply(t);
            double scale = Math.max(ordinary, found.score / LARGEST_SCORE);
            for (int offset : nearSteps) {
                scale = Math.max(scale, t + offset >= 1 && t + offset < values.length ? steps[t + offset - 1] : 0);
            }
            if (found.score > strongest.score * scale) {
                strongest = new Irregularity(t, found.size, found.score / scale);
            }
        }
        return strongest;
    }

    private static double distanceFromSeason(double[] values, int t, int season) {
        double earlier =
                season > 1 && t >= season ? Math.abs(values[t] - values[t - season]) : Double.POSITIVE_INFINITY;
        return season > 1 && t + season < values.length
                ? Math.min(earlier, Math.abs(values[t] - values[t + season]))
                : earlier;
    }
}
