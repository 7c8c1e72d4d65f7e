package dev.vigia.stats;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * The classical decomposition into a centred moving average, seasonal indices and a remainder, as R's decompose has it.
 *
 * @param trend NaN for half a season at each end
 * @param indices one for each place in the season, from the first value's; they average 1, or 0 if additive
 */
public record Decomposition(boolean multiplicative, double[] trend, double[] indices, double[] remainder) {
    /**
     * Decomposes a series whose pattern repeats every {@code season} steps. The values must have no gaps, cover at
     * least two seasons, and be positive if {@code multiplicative}. This is not checked.
     */
    public static Decomposition of(double[] values, int season, boolean multiplicative) {
        double[] trend = centredAverage(values, season);
        DoubleBinaryOperator remove = multiplicative ? (value, part) -> value / part : (value, part) -> value - part;
        double[] raw = Vectors.of(
                season,
                place -> Vectors.mean(Vectors.of(
                        (values.length - place + season - 1) / season,
                        cycle -> remove.applyAsDouble(values[place + cycle * season], trend[place + cycle * season]))));
        double mean = Vectors.mean(raw);
        double[] indices = Vectors.of(season, place -> remove.applyAsDouble(raw[place], mean));
        return new Decomposition(
                multiplicative,
                trend,
                indices,
                Vectors.of(
                        values.length,
                        t -> remove.applyAsDouble(remove.applyAsDouble(values[t], trend[t]), indices[t % season])));
    }

    /**
     * Returns the moving mean over one season, with half weight at both ends when the season is even. It is NaN for
     * half a season at each end.
     */
    public static double[] centredAverage(double[] values, int season) {
        int half = season / 2;
        double[] trend = Vectors.of(values.length, t -> Double.NaN);
        double sum = Arrays.stream(values).limit(2L * half).sum();
        for (int t = half; t + half < values.length; t++) {
            sum += values[t + half];
            trend[t] = (season % 2 == 0 ? sum - (values[t - half] + values[t + half]) / 2 : sum) / season;
            sum -= values[t - half];
        }
        return trend;
    }

    /** Returns the share of the variation around the trend that the season explains, from 0 to 1. */
    public double seasonalStrength() {
        double noise = Vectors.variance(remainder);
        double season = Vectors.variance(indices);
        return season + noise > 0 ? season / (season + noise) : 0;
    }

    /**
     * Returns a copy whose indices are shrunk toward no effect according to their noise (Miller and Williams, 2003).
     */
    public Decomposition shrunk() {
        int season = indices.length;
        int count = Vectors.present(remainder).length;
        double errorVariance = Vectors.variance(remainder) * season / Math.max(1, count - season);
        double spread = Vectors.variance(indices) * season / (season - 1);
        double kept =
                spread > 0 ? Math.max(0, 1 - Math.max(1, season - 3.0) / (season - 1) * errorVariance / spread) : 0;
        double neutral = multiplicative ? 1 : 0;
        return new Decomposition(
                multiplicative,
                trend,
                Vectors.of(season, place -> neutral + kept * (indices[place] - neutral)),
                remainder);
    }

    /** Removes the seasonal effect from {@code value} at step {@code t}, counted from 0. */
    public double remove(double value, int t) {
        return multiplicative ? value / indices[t % indices.length] : value - indices[t % indices.length];
    }

    /** Puts the seasonal effect back into {@code value} at step {@code t}, counted from 0. */
    public double restore(double value, int t) {
        return multiplicative ? value * indices[t % indices.length] : value + indices[t % indices.length];
    }
}
