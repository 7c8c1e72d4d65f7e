package dev.vigia.stats;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;

/** The Shapiro-Wilk test of normality by Royston's (1992) approximations, on the last 5,000 values of at least six. */
final class ShapiroWilk {
    private static final int LARGEST = 5000;
    private static final int LARGEST_SMALL = 11;

    private ShapiroWilk() {}

    static TestResult test(double[] sample) {
        double[] sorted = Arrays.stream(sample)
                .skip(Math.max(0, sample.length - LARGEST))
                .sorted()
                .toArray();
        int n = sorted.length;
        double[] scores = Vectors.of(n, i -> Normal.quantile((i + 0.625) / (n + 0.25)));
        double squares = StatUtils.sumSq(scores);
        double u = 1 / Math.sqrt(n);
        double last = scores[n - 1] / Math.sqrt(squares)
                + polynomial(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double penultimate = scores[n - 2] / Math.sqrt(squares)
                + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double scale = Math.sqrt((squares - 2 * StatUtils.sumSq(scores, n - 2, 2))
                / (1 - 2 * last * last - 2 * penultimate * penultimate));
        double sum = 0;
        for (int i = 0; i < n / 2; i++) {
            sum += (i == 0 ? last : i == 1 ? penultimate : scores[n - 1 - i] / scale) * (sorted[n - 1 - i] - sorted[i]);
        }
        double w = Math.min(1, sum * sum / (n * Vectors.variance(sorted)));
        double z = n <= LARGEST_SMALL
                ? (-Math.log(polynomial(n, -2.273, 0.459) - Math.log(1 - w))
                                - polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
                : (Math.log(1 - w) - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                        / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
        return Double.isNaN(z) ? TestResult.NONE : new TestResult(w, Normal.cdf(-z));
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
