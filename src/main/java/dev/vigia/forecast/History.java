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

    public static History of(double[] values, int season) {
        return new History(values, season, List.of());
    }

    public int size() {
        return values.length;
    }

    public int gaps() {
        return (int) Arrays.stream(values).filter(Double::isNaN).count();
    }

    /** The root mean square, or 1 if all values are zero. Divided by it, a series of any size is near 1. */
    public double scale() {
        double size = Math.sqrt(Vectors.meanSquare(values));
        return size > 0 ? size : 1;
    }

    public boolean isPositive() {
        return Arrays.stream(values).noneMatch(value -> value <= 0);
    }

    public boolean hasTwoSeasons() {
        return season > 1 && values.length >= 2 * season;
    }

    /** The first {@code size} values: what was known then. */
    public History head(int size) {
        return new History(Arrays.copyOf(values, size), season, regressors);
    }

    public History with(double[] otherValues, int otherSeason) {
        return new History(otherValues, otherSeason, regressors);
    }

    /** The values with each gap bridged, following the season where there is one. */
    public double[] filled() {
        double[] straight = Vectors.interpolated(values);
        if (!hasTwoSeasons() || gaps() == 0) {
            return straight;
        }
        double[] filled = straight;
        // The bridges flatten the indices, so a few rounds let the two settle.
        for (int round = 0; round < 4; round++) {
            Decomposition parts = Decomposition.of(filled, season, false);
            double[] level = Vectors.interpolated(Vectors.of(size(), t -> parts.remove(values[t], t)));
            filled = Vectors.of(size(), t -> Double.isNaN(values[t]) ? parts.restore(level[t], t) : values[t]);
        }
        return isPositive() && StatUtils.min(filled) <= 0 ? straight : filled;
    }

    /** Whether the correlation at one season passes its 90% band, as the Theta method tests it. */
    public boolean looksSeasonal() {
        if (!hasTwoSeasons()) {
            return false;
        }
        double[] correlations = Correlogram.autocorrelations(values, season);
        return Math.abs(correlations[season])
                > 1.645 * Math.sqrt((1 + 2 * StatUtils.sumSq(correlations, 1, season - 1)) / size());
    }
}
