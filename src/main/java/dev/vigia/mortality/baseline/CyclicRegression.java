package dev.vigia.mortality.baseline;

import dev.vigia.mortality.Stratum;
import dev.vigia.stats.Family;
import dev.vigia.stats.Glm;
import java.time.temporal.IsoFields;
import java.util.Arrays;

/** The two published baselines, which leave out every epidemic: Serfling's (1963), and EuroMOMO's for weekly data. */
final class CyclicRegression {
    /** The second harmonic gives winter a narrower peak and summer a flatter floor than one wave can. */
    private static final int SERFLING_HARMONICS = 2;

    private static final int OLDEST_CHILD = 14;
    /** With fewer deaths than this in the whole history, a trend and a season would be fitted to noise. */
    private static final int FEWEST_DEATHS_FOR_SHAPE = 100;

    private CyclicRegression() {}

    /** Returns {@code history} with only ISO weeks 16-25 and 37-44 in use, which have neither influenza nor heat. */
    static History springAndAutumn(History history) {
        return history.without(i -> {
            int week = history.date(i).plusDays(3).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            return !((week >= 16 && week <= 25) || (week >= 37 && week <= 44));
        });
    }

    /** {@code ordinary} is the history without its disturbances. */
    static Fit fit(History ordinary, Stratum stratum, BaselineOptions options) {
        boolean serfling = options.method() == BaselineMethod.SERFLING;
        CyclicTerms terms = termsFor(ordinary, stratum, serfling);
        double[][] design = ordinary.design(terms);
        History kept = !serfling
                ? springAndAutumn(ordinary)
                : options.findsExcesses() ? new PastExcesses(ordinary, design).ordinaryPeriods() : ordinary;
        double[] rates = new double[design.length];
        double[] weights = new double[design.length];
        Arrays.setAll(rates, i -> kept.deaths(i) / kept.exposure(i));
        Arrays.setAll(weights, i -> kept.isUsed(i) ? kept.exposure(i) : 0);
        Glm fit = Glm.fit(Family.POISSON, design, rates, weights);
        double[] fitted = new double[design.length];
        Arrays.setAll(fitted, i -> fit.fitted(i) * kept.exposure(i));
        Scatter scatter = new Scatter(kept, fitted, fit.coefficients().rank());
        return new Fit(kept, terms, fit.coefficients(), scatter, scatter.dispersion(), row -> scatter.dispersion());
    }

    private static CyclicTerms termsFor(History history, Stratum stratum, boolean serfling) {
        if (history.deathsUsed() < FEWEST_DEATHS_FOR_SHAPE) {
            return new CyclicTerms(history.span().to(), false, 0);
        }
        // In a single year, a trend cannot be told from the season.
        boolean trend = history.spanUsed().days() >= 2 * Baseline.FEWEST_DAYS;
        boolean children =
                stratum.ages().filter(ages -> ages.oldest() <= OLDEST_CHILD).isPresent();
        return new CyclicTerms(history.span().to(), trend, serfling ? SERFLING_HARMONICS : children ? 0 : 1);
    }
}
