package dev.vigia.prices.policy;

import dev.vigia.stats.Vectors;
import java.util.List;

/**
 * One figure that moves the real price, such as a world price or an exchange rate.
 *
 * @param changes the logarithms of its past monthly ratios, over the same months for all drivers; zeros if it is held
 * @param expected what it should be in each month ahead
 * @param firstStep how uncertain the first month is, as a multiple of one month's change
 */
public record Driver(double[] changes, List<Expected> expected, double firstStep) {
    /**
     * What is expected of a driver in one month.
     *
     * @param low the value that it falls below one time in ten; NaN, like {@code high}, to take the spread from the past
     * @param likely the median if there are bounds, and otherwise the mean
     */
    public record Expected(double low, double likely, double high) {
        /** Returns a mean whose spread comes from the past. */
        public static Expected around(double mean) {
            return new Expected(Double.NaN, mean, Double.NaN);
        }

        public boolean hasBounds() {
            return !Double.isNaN(low);
        }
    }

    /** Returns the logarithms of the ratios between consecutive values, which must be above zero. */
    public static double[] changesOf(double[] monthly) {
        return Vectors.of(monthly.length - 1, month -> Math.log(monthly[month + 1] / monthly[month]));
    }
}
