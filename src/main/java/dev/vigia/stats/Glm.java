package dev.vigia.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A generalised linear model fitted by iteratively reweighted least squares, with the dispersion estimated from
 * Pearson's statistic (McCullagh and Nelder, 1989, chapter 2). It agrees with R's {@code glm} for the quasi families.
 */
public final class Glm {
    private static final int MOST_ITERATIONS = 25;
    private static final double TOLERANCE = 1e-9;

    /** One coefficient's Wald test, on Student's t with the residual degrees of freedom. */
    public record WaldTest(double estimate, double standardError, double statistic, double pValue) {}

    private final Family family;
    private final double[][] design;
    private final double[] response;
    private final double[] weights;
    private final double[] fitted;
    private final Coefficients coefficients;

    private Glm(Family family, double[][] design, double[] response, double[] weights) {
        this.family = family;
        this.design = design;
        this.response = response;
        this.weights = weights;
        fitted = new double[response.length];
        Arrays.setAll(fitted, i -> family.startingMean(response[i], weights[i]));
        coefficients = converge();
    }

    /**
     * Fits the model. A row of weight zero takes no part but still gets a fitted value. If the fit has not converged
     * after 25 iterations, the last one is returned.
     *
     * @param design a row for each observation, with a column of ones if an intercept is wanted
     * @throws IllegalArgumentException if the three arrays are empty or differ in length
     */
    public static Glm fit(Family family, double[][] design, double[] response, double[] weights) {
        if (design.length == 0 || design.length != response.length || design.length != weights.length) {
            throw new IllegalArgumentException("design, response and weights need the same, positive, length");
        }
        return new Glm(family, design.clone(), response.clone(), weights.clone());
    }

    private Coefficients converge() {
        double[] predictors = Arrays.stream(fitted).map(family::link).toArray();
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 1; ; iteration++) {
            LeastSquares step = new LeastSquares(design[0].length);
            for (int i = 0; i < fitted.length; i++) {
                double variance = family.variance(fitted[i]);
                step.add(design[i], predictors[i] + (response[i] - fitted[i]) / variance, weights[i] * variance);
            }
            Coefficients solution = step.solve();
            for (int i = 0; i < fitted.length; i++) {
                predictors[i] = solution.predict(design[i]);
                fitted[i] = family.mean(predictors[i]);
            }
            double deviance = deviance();
            if (Math.abs(deviance - previous) < TOLERANCE * (deviance + 0.1) || iteration == MOST_ITERATIONS) {
                return solution;
            }
            previous = deviance;
        }
    }

    /** Returns the coefficients, on the scale of the link. */
    public Coefficients coefficients() {
        return coefficients;
    }

    /** Returns the fitted mean of a row of the design, on the scale of the response. */
    public double fitted(int row) {
        return fitted[row];
    }

    /** Returns the mean for a new design row, on the scale of the response. */
    public double predict(double[] row) {
        return family.mean(coefficients.predict(row));
    }

    /** Returns the number of rows with a positive weight, minus the number of estimated coefficients. */
    public int residualDegreesOfFreedom() {
        return (int) Arrays.stream(weights).filter(weight -> weight > 0).count() - coefficients.rank();
    }

    /** Returns the residual deviance, not scaled by the dispersion. */
    public double deviance() {
        return weightedSum(i -> family.unitDeviance(response[i], fitted[i]));
    }

    /** Returns the deviance of the model with an intercept alone. */
    public double nullDeviance() {
        double mean = weightedSum(i -> response[i]) / weightedSum(i -> 1);
        return weightedSum(i -> family.unitDeviance(response[i], mean));
    }

    /** Returns Pearson's statistic divided by the residual degrees of freedom, or 1 if there are none. */
    public double dispersion() {
        int freedom = residualDegreesOfFreedom();
        return freedom <= 0
                ? 1
                : weightedSum(i -> Math.pow(response[i] - fitted[i], 2) / family.variance(fitted[i])) / freedom;
    }

    /** Tests whether a coefficient is zero. The result is empty if its standard error cannot be estimated. */
    public Optional<WaldTest> waldTest(int column) {
        int freedom = residualDegreesOfFreedom();
        double standardError = Math.sqrt(dispersion() * coefficients.variance(column));
        if (freedom <= 0 || !(standardError > 0)) {
            return Optional.empty();
        }
        double statistic = coefficients.estimate(column) / standardError;
        double pValue = 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(statistic));
        return Optional.of(new WaldTest(coefficients.estimate(column), standardError, statistic, pValue));
    }

    /**
     * Returns each deviance residual divided by sqrt(dispersion × (1 - leverage)). It is 0 for a row with a leverage of
     * 1.
     */
    public double[] standardisedDevianceResiduals() {
        double dispersion = dispersion();
        double[] residuals = new double[response.length];
        for (int i = 0; i < residuals.length; i++) {
            double leverage = weights[i] * family.variance(fitted[i]) * coefficients.predictionVariance(design[i]);
            double deviance = Math.max(0, weights[i] * family.unitDeviance(response[i], fitted[i]));
            double variance = dispersion * (1 - leverage);
            residuals[i] = variance < 1e-9 ? 0 : Math.copySign(Math.sqrt(deviance / variance), response[i] - fitted[i]);
        }
        return residuals;
    }

    private double weightedSum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                sum += weights[i] * term.applyAsDouble(i);
            }
        }
        return sum;
    }
}
