package dev.vigia.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Small operations on series held as arrays, where NaN is a missing value. */
public final class Vectors {
    private Vectors() {}

    /** Returns an array whose element i is {@code value} at i. */
    public static double[] of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = value.applyAsDouble(i);
        }
        return values;
    }

    /**
     * Returns the sum of products over the length of {@code left}. It keeps four running sums, so that an addition need
     * not wait for the previous one.
     */
    public static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < left.length; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < left.length; i++) {
            first += left[i] * right[i];
        }
        return (first + second) + (third + fourth);
    }

    /** Returns the values that are not missing, in order. */
    public static double[] present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** Returns the mean of the values that are present, or NaN if there are none. */
    public static double mean(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    /** Returns the mean square of the values that are present, or NaN if there are none. */
    public static double meanSquare(double[] values) {
        return mean(of(values.length, i -> values[i] * values[i]));
    }

    /** Returns the variance of the values that are present. It divides by n, not by n - 1. */
    public static double variance(double[] values) {
        double mean = mean(values);
        return meanSquare(of(values.length, i -> values[i] - mean));
    }

    /** Returns each value minus the one {@code lag} steps before it. The result is {@code lag} values shorter. */
    public static double[] difference(double[] values, int lag) {
        return of(Math.max(0, values.length - lag), i -> values[i + lag] - values[i]);
    }

    /** Returns a copy whose gaps are filled by straight lines. A gap at either end takes the nearest value. */
    public static double[] interpolated(double[] values) {
        double[] filled = values.clone();
        int previous = -1;
        for (int i = 0; i <= values.length; i++) {
            if (i < values.length ? !Double.isNaN(values[i]) : previous >= 0) {
                double from = values[previous < 0 ? i : previous];
                double to = i < values.length ? values[i] : from;
                for (int gap = previous + 1; gap < i; gap++) {
                    filled[gap] = from + (to - from) * (gap - previous) / (i - previous);
                }
                previous = i;
            }
        }
        return filled;
    }

    /**
     * Returns the least-squares change per step. It is 0 for fewer than two values, and otherwise NaN if any is
     * missing.
     */
    public static double slope(double[] values) {
        double middle = (values.length - 1) / 2.0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += (i - middle) * (values[i] - values[0]);
        }
        return values.length < 2 ? 0 : 12 * sum / (values.length * ((double) values.length * values.length - 1));
    }
}
