package dev.vigia.forecast.selection;

import dev.vigia.stats.ResidualTests;
import dev.vigia.stats.Vectors;

/** The Box-Jenkins tests on a fit's residuals, each as its p-value; NaN where a test cannot be made. */
public record Diagnostics(
        double ljungBox,
        double boxPierce,
        double mcLeodLi,
        double kolmogorovSmirnov,
        double shapiroWilk,
        double zeroMean,
        double constantVariance,
        double differenceSign,
        double turningPoint,
        double rank) {
    /** The diagnostics of a fit without residuals, in which every p-value is NaN. */
    public static final Diagnostics NONE = of(new double[0], 1, 0);

    /**
     * Runs every test. Correlations are tested over two seasons, or ten lags if there is no season. The lags are
     * limited to a fifth of the residuals, but are at least {@code armaTerms + 3}.
     */
    public static Diagnostics of(double[] residuals, int season, int armaTerms) {
        ResidualTests tests = new ResidualTests(residuals);
        int lags =
                Math.max(armaTerms + 3, Math.min(season > 1 ? 2 * season : 10, Vectors.present(residuals).length / 5));
        return new Diagnostics(
                tests.ljungBox(lags, armaTerms).pValue(),
                tests.boxPierce(lags, armaTerms).pValue(),
                tests.mcLeodLi(lags).pValue(),
                tests.kolmogorovSmirnov().pValue(),
                tests.shapiroWilk().pValue(),
                tests.zeroMean().pValue(),
                tests.constantVariance().pValue(),
                tests.differenceSign().pValue(),
                tests.turningPoint().pValue(),
                tests.rank().pValue());
    }
}
