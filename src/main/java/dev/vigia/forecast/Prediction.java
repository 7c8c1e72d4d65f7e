package dev.vigia.forecast;

import dev.vigia.stats.Normal;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** Forecasts for the steps after a history, the first at index 0: the median and the 80% and 95% intervals. */
public record Prediction(double[] low95, double[] low80, double[] estimate, double[] high80, double[] high95) {
    /** A change to a value that depends on its step. */
    @FunctionalInterface
    public interface Mapping {
        double apply(double value, int step);
    }

    static final double Z_80 = Normal.quantile(0.9);
    static final double Z_95 = Normal.quantile(0.975);

    /** Returns a prediction with normal errors, from the mean and variance of each step. */
    public static Prediction normal(double[] means, double[] variances) {
        DoubleFunction<double[]> at =
                z -> Vectors.of(means.length, step -> means[step] + z * Math.sqrt(variances[step]));
        return new Prediction(at.apply(-Z_95), at.apply(-Z_80), means, at.apply(Z_80), at.apply(Z_95));
    }

    /**
     * Returns the prediction of a linear model, in which each error has {@code variance} and moves the value j steps
     * later by {@code impulse[j]} times its size.
     */
    public static Prediction linear(double[] means, double variance, double[] impulse) {
        double[] variances = Vectors.of(means.length, step -> variance * impulse[step] * impulse[step]);
        for (int step = 1; step < variances.length; step++) {
            variances[step] += variances[step - 1];
        }
        return normal(means, variances);
    }

    /** Returns the number of steps that are forecast. */
    public int horizon() {
        return estimate.length;
    }

    /**
     * Applies {@code mapping} to the estimates and bounds. It must rise with the value, so that the bounds stay in
     * order.
     */
    public Prediction map(Mapping mapping) {
        UnaryOperator<double[]> each = values -> Vectors.of(values.length, step -> mapping.apply(values[step], step));
        return new Prediction(
                each.apply(low95), each.apply(low80), each.apply(estimate), each.apply(high80), each.apply(high95));
    }

    /** Multiplies the distance from each step's estimate to its bounds by that step's factor. */
    public Prediction widened(IntToDoubleFunction factor) {
        return map((value, step) -> estimate[step] + (value - estimate[step]) * factor.applyAsDouble(step));
    }

    /** Returns the prediction without its first {@code steps}. */
    public Prediction skip(int steps) {
        UnaryOperator<double[]> rest = values -> Arrays.copyOfRange(values, steps, values.length);
        return new Prediction(
                rest.apply(low95), rest.apply(low80), rest.apply(estimate), rest.apply(high80), rest.apply(high95));
    }

    /** Returns the first {@code steps} of the prediction, which must have that many. */
    public Prediction head(int steps) {
        UnaryOperator<double[]> first = values -> Arrays.copyOfRange(values, 0, steps);
        return new Prediction(
                first.apply(low95),
                first.apply(low80),
                first.apply(estimate),
                first.apply(high80),
                first.apply(high95));
    }

    /** Returns the standard deviation that the 80% interval implies, in the units of the series. */
    public double deviation(int step) {
        return (high80[step] - low80[step]) / (2 * Z_80);
    }

    /**
     * Returns the quantile that corresponds to {@code z} in a standard normal distribution. It follows straight lines
     * through the five known quantiles, and extends them beyond the 95% bounds.
     */
    public double quantileAt(int step, double z) {
        double inner = z < 0 ? low80[step] : high80[step];
        double outer = z < 0 ? low95[step] : high95[step];
        double distance = Math.abs(z);
        return distance <= Z_80
                ? estimate[step] + (inner - estimate[step]) * distance / Z_80
                : inner + (outer - inner) * (distance - Z_80) / (Z_95 - Z_80);
    }

    boolean isFinite() {
        return Double.isFinite(StatUtils.sum(low95) + StatUtils.sum(estimate) + StatUtils.sum(high95));
    }
}
