package dev.vigia.mortality.baseline;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Family;
import java.util.function.ToDoubleFunction;

/**
 * A fitted regression of the logarithm of the death rate.
 *
 * @param history what it was fitted on
 * @param coefficientScale the factor that turns the covariance of the coefficients into that of one period's prediction
 * @param dispersion the variance over the mean of the count whose row is given
 */
record Fit(
        History history,
        Terms terms,
        Coefficients coefficients,
        Scatter scatter,
        double coefficientScale,
        ToDoubleFunction<double[]> dispersion) {
    /** Returns the expected deaths for each unit of exposure. */
    double rate(double[] row) {
        return Family.POISSON.mean(coefficients.predict(row));
    }
}
