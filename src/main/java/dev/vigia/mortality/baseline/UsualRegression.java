package dev.vigia.mortality.baseline;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Family;
import dev.vigia.stats.LeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The regression of the usual year: a quasi-Poisson regression on {@link UsualTerms} with a prior on each coefficient. A
 * few years say little about a trend, because one hard winter tilts it, so the prior draws the trend toward what most
 * countries have. The priors have Student tails, so clear evidence overrules them. Their sizes are on the log scale, and
 * were chosen on the countries scored in docs/mortality.md.
 */
final class UsualRegression {
    /** The yearly change in deaths of a typical country, whose population grows and ages. */
    static final double TYPICAL_TREND = 0.008;

    private static final double TREND_DEVIATION = 0.013;
    /** How far the level wanders from the trend in a year. */
    private static final double DRIFT_DEVIATION = 0.006;
    /** How far a pandemic moves the level for good. */
    private static final double STEP_DEVIATION = 0.02;
    /** Those who died in a pandemic cannot die later: a year's worth of excess lowers the next years by this part. */
    private static final double DISPLACEMENT = 0.05;
    /** How far the months of a pandemic that are outside its waves are above the usual level. */
    private static final double LINGERING_EXCESS = 0.04;

    private static final double LINGERING_DEVIATION = 0.02;
    /** The size of the annual wave. The k-th harmonic is expected to be k times smaller. */
    private static final double SEASON_DEVIATION = 0.08;

    private static final double PRIOR_FREEDOM = 10;
    private static final int ITERATIONS = 6;

    /** A residual counts as at most this many deviations, so that one epidemic does not widen every limit. */
    private static final double LARGEST_SCORE = 3;
    /** A few epidemics decide how the dispersion varies over the year, so it stays within these factors of its mean. */
    private static final double LEAST_FACTOR = 0.3;

    private static final double MOST_FACTOR = 1.4;

    private UsualRegression() {}

    /** {@code typicalTrend} is the centre of the prior on the yearly change in the log rate. */
    static Fit fit(History history, List<Pandemic> pandemics, double typicalTrend) {
        UsualTerms terms = new UsualTerms(history, pandemics);
        double[][] design = history.design(terms);
        double exposure = 0;
        for (int i = 0; i < design.length; i++) {
            exposure += history.isUsed(i) ? history.exposure(i) : 0;
        }
        double level = Math.log((history.deathsUsed() + 0.5) / exposure);
        double[] logRates = new double[design.length];
        Arrays.fill(logRates, level);
        double[] variances = new double[terms.size()];
        Arrays.setAll(variances, column -> Math.pow(priorDeviation(terms, column), 2));
        double[] fitted = new double[design.length];
        Arrays.setAll(fitted, i -> history.exposure(i) * Math.exp(level));
        // The first round treats the counts as Poisson. Later rounds use the scatter that the last one left.
        double noise = 1;
        for (int iteration = 1; ; iteration++) {
            LeastSquares squares = new LeastSquares(terms.size());
            for (int column = 0; column < variances.length; column++) {
                double centre = column == 0 ? level : priorCentre(terms, column, typicalTrend);
                squares.addPrior(column, centre, variances[column] / noise);
            }
            for (int i = 0; i < design.length; i++) {
                if (history.isUsed(i)) {
                    squares.add(design[i], logRates[i] + history.deaths(i) / fitted[i] - 1, fitted[i]);
                }
            }
            Coefficients fit = squares.solve();
            Arrays.setAll(logRates, i -> fit.predict(design[i]));
            Arrays.setAll(fitted, i -> history.exposure(i) * Family.POISSON.mean(logRates[i]));
            double parameters = 0;
            for (int column = 0; column < variances.length; column++) {
                parameters += 1 - noise * fit.variance(column) / variances[column];
                double departure = fit.estimate(column) - priorCentre(terms, column, typicalTrend);
                if (column > 0) {
                    variances[column] = (PRIOR_FREEDOM * Math.pow(priorDeviation(terms, column), 2)
                                    + departure * departure
                                    + noise * fit.variance(column))
                            / (PRIOR_FREEDOM + 1);
                }
            }
            Scatter scatter = new Scatter(history, fitted, Math.min(parameters, history.periodsUsed() / 2.0));
            if (iteration == ITERATIONS) {
                return new Fit(
                        history,
                        terms,
                        fit,
                        scatter,
                        noise,
                        seasonalDispersion(history, design, fitted, fit, scatter.dispersion()));
            }
            noise = scatter.dispersion() * scatter.longRunInflation();
        }
    }

    private static double priorDeviation(UsualTerms terms, int column) {
        if (column < UsualTerms.FIRST_HARMONIC) {
            return column == UsualTerms.TREND ? TREND_DEVIATION : 10;
        }
        if (column < UsualTerms.FIRST_DRIFT) {
            int harmonic = (column - UsualTerms.FIRST_HARMONIC) / 2 + 1;
            return SEASON_DEVIATION / harmonic;
        }
        return column < terms.firstStep()
                ? DRIFT_DEVIATION
                : column < terms.firstLingering() ? STEP_DEVIATION : LINGERING_DEVIATION;
    }

    private static double priorCentre(UsualTerms terms, int column, double typicalTrend) {
        if (column < terms.firstStep()) {
            return column == UsualTerms.TREND ? typicalTrend : 0;
        }
        return column < terms.firstLingering() ? DISPLACEMENT * terms.toll(column) : LINGERING_EXCESS;
    }

    /** Winters differ from one another more than summers do, so the dispersion is a straight line in the seasonal effect. */
    private static ToDoubleFunction<double[]> seasonalDispersion(
            History history, double[][] design, double[] fitted, Coefficients fit, double dispersion) {
        double products = 0;
        double seasonSquares = 1e-12;
        double all = 1e-12;
        double capped = 1e-12;
        for (int i = 0; i < design.length; i++) {
            if (history.isUsed(i)) {
                double season = UsualTerms.season(design[i], fit);
                double square = Math.pow(history.deaths(i) - fitted[i], 2) / fitted[i] / dispersion;
                products += season * (square - 1);
                seasonSquares += season * season;
                all += square;
                capped += Math.min(square, LARGEST_SCORE * LARGEST_SCORE);
            }
        }
        double slope = products / seasonSquares;
        double mean = dispersion * capped / all;
        return row -> Math.max(
                1, mean * Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, 1 + slope * UsualTerms.season(row, fit))));
    }
}
