package dev.vigia.forecast;

import dev.vigia.stats.Correlogram;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Evenly spaced values to forecast from. NaN is a missing value; the first is never missing.
 *
 * @param season how many steps the pattern takes to repeat: 12 for months, 1 for none
 */
public record History(double[] values, int season, List<Regressor> regressors) {
    /** An explanatory series. It starts with the history, and goes on for as far as forecasts are wanted. */
    public record Regressor(String name, double[] values) {}

    /**
     * Checks and copies the values.
     *
     * @throws IllegalArgumentException if the season is below 1, the first value is missing, or a value is infinite
     */
    public History {
        if (season < 1
                || values.length == 0
                || Double.isNaN(values[0])
                || Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new IllegalArgumentException(
                    "a history needs a season of at least 1, a first value, and no infinite value");
        }
        values = values.clone();
        regressors = List.copyOf(regressors);
    }

    /**
     * Returns a history without regressors.
     *
     * @throws IllegalArgumentException if the season is below 1, the first value is missing, or a value is infinite
     */
    public static History of(double[] values, int season) {
        return new History(values, season, List.of());
    }

    /** Returns the number of steps, including gaps. */
    public int size() {
        return values.length;
    }

    /** Returns the number of missing values. */
    public int gaps() {
        return (int) Arrays.stream(values).filter(Double::isNaN).count();
    }

    /** Returns the root mean square, or 1 if all values are zero. Dividing by it brings any series near 1. */
    public double scale() {
        double size = Math.sqrt(Vectors.meanSquare(values));
        return size > 0 ? size : 1;
    }

    /** Returns whether every value that is present is above zero. */
    public boolean isPositive() {
        return Arrays.stream(values).noneMatch(value -> value <= 0);
    }

    /** Returns whether there is a season and the history covers it at least twice. */
    public boolean hasTwoSeasons() {
        return season > 1 && values.length >= 2 * season;
    }

    /** Returns the first {@code size} values, from 1 to {@link #size()}. The regressors are kept whole. */
    public History head(int size) {
        return new History(Arrays.copyOf(values, size), season, regressors);
    }

    /** Returns a history with other values and another season, but the same regressors. */
    public History with(double[] otherValues, int otherSeason) {
        return new History(otherValues, otherSeason, regressors);
    }

    /**
     * Returns the values with each gap interpolated. The interpolation follows the season if there are two whole
     * seasons.
     */
    public double[] filled() {
        double[] straight = Vectors.interpolated(values);
        if (!hasTwoSeasons() || gaps() == 0) {
            return straight;
        }
        boolean ratios = isPositive();
        double[] filled = straight;
        // Straight lines across gaps flatten the seasonal indices, so the two are estimated in turn a few times.
        for (int round = 0; round < 4; round++) {
            Decomposition parts = Decomposition.of(filled, season, ratios);
            double[] level = Vectors.interpolated(Vectors.of(size(), t -> parts.remove(values[t], t)));
            filled = Vectors.of(size(), t -> Double.isNaN(values[t]) ? parts.restore(level[t], t) : values[t]);
        }
        return filled;
    }

    /** Returns whether the autocorrelation at one season is outside its 90% band, which is the Theta method's test. */
    public boolean looksSeasonal() {
        if (!hasTwoSeasons()) {
            return false;
        }
        double[] correlations = Correlogram.autocorrelations(values, season);
        return Math.abs(correlations[season])
                > 1.645 * Math.sqrt((1 + 2 * StatUtils.sumSq(correlations, 1, season - 1)) / size());
    }
}
