package dev.vigia.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;

/** The transformation ((y + shift)^λ - 1) / λ, which is the logarithm at λ = 0. */
public record BoxCox(double lambda, double shift) {
    /**
     * Returns 0 for a positive series. For any other, it returns the shift that puts the smallest value a tenth of the
     * range above zero, or at 1 if the series is constant.
     */
    public static double shiftFor(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(Vectors.present(values)).summaryStatistics();
        return range.getMin() > 0
                ? 0
                : (range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / 10 : 1) - range.getMin();
    }

    /**
     * Chooses the λ between the bounds that makes the spread of the seasons most alike (Guerrero, 1993). λ is 1 if
     * there are fewer than two seasons or they have no spread. No value may be missing.
     */
    public static BoxCox guerrero(double[] values, int season, double lowest, double highest) {
        double shift = shiftFor(values);
        int length = Math.max(2, season);
        int groups = values.length / length;
        int first = values.length - groups * length;
        double[] means = Vectors.of(groups, g -> StatUtils.mean(values, first + g * length, length) + shift);
        double[] deviations =
                Vectors.of(groups, g -> Math.sqrt(StatUtils.variance(values, first + g * length, length)));
        if (groups < 2 || !(StatUtils.max(deviations) > 0)) {
            return new BoxCox(1, shift);
        }
        UnivariateObjectiveFunction unevenness = new UnivariateObjectiveFunction(lambda -> {
            double[] ratios = Vectors.of(groups, g -> deviations[g] * Math.pow(means[g] / means[0], lambda - 1));
            return Math.sqrt(Vectors.variance(ratios)) / Vectors.mean(ratios);
        });
        return new BoxCox(
                new BrentOptimizer(1e-6, 1e-5)
                        .optimize(new MaxEval(200), unevenness, GoalType.MINIMIZE, new SearchInterval(lowest, highest))
                        .getPoint(),
                shift);
    }

    /** Returns the transformed value. It is NaN if {@code value + shift} is negative. */
    public double apply(double value) {
        return lambda == 0 ? Math.log(value + shift) : Math.expm1(lambda * Math.log(value + shift)) / lambda;
    }

    /** Returns the original value. An argument outside the range of the transformation gives the nearest limit. */
    public double invert(double transformed) {
        return (lambda == 0 ? Math.exp(transformed) : Math.exp(Math.log1p(Math.max(-1, lambda * transformed)) / lambda))
                - shift;
    }
}
