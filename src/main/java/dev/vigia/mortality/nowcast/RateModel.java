package dev.vigia.mortality.nowcast;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses the variances of a {@link RateFilter} by penalised likelihood, one at a time. */
final class RateModel {
    /**
     * The deviations of the level, slope, swell and noise at which the search starts and the prior is centred. Tuned.
     */
    private static final double[] TYPICAL = {0.015, 0.003, 0.03, 0.02};

    /** The prior is log-normal and weak: one standard deviation is a factor of e. */
    private static final double PRIOR_VARIANCE = 1;
    /** The steps of the search, on the log scale. The last finds each deviation to within about 30%. */
    private static final double[] STEPS = {1, 0.5, 0.25};
    /** The most moves of one deviation at one step size. It bounds the time of the search. */
    private static final int MOST_MOVES = 5;

    private RateModel() {}

    static RateFilter.Deviations fit(Sighting[] days, double[] calendar) {
        return search(days, calendar, new double[TYPICAL.length], STEPS);
    }

    /** A stratum starts from the deviations of the {@code whole} population, and takes only the coarsest steps. */
    static RateFilter.Deviations fit(Sighting[] days, double[] calendar, RateFilter.Deviations whole) {
        double[] start = {whole.level(), whole.slope(), whole.swell(), whole.noise()};
        Arrays.setAll(start, i -> Math.log(start[i] / TYPICAL[i]));
        return search(days, calendar, start, Arrays.copyOf(STEPS, 1));
    }

    private static RateFilter.Deviations search(
            Sighting[] days, double[] calendar, double[] logFactors, double[] steps) {
        double best = loss(days, calendar, logFactors);
        for (double step : steps) {
            for (int i = 0; i < logFactors.length; i++) {
                for (double move : new double[] {step, -step}) {
                    int moves = 0;
                    for (; moves < MOST_MOVES; moves++) {
                        logFactors[i] += move;
                        double loss = loss(days, calendar, logFactors);
                        if (!(loss < best)) {
                            logFactors[i] -= move;
                            break;
                        }
                        best = loss;
                    }
                    if (moves > 0) {
                        break;
                    }
                }
            }
        }
        return deviations(logFactors);
    }

    private static double loss(Sighting[] days, double[] calendar, double[] logFactors) {
        return new RateFilter(days, calendar, deviations(logFactors)).loss()
                + StatUtils.sumSq(logFactors) / PRIOR_VARIANCE;
    }

    private static RateFilter.Deviations deviations(double[] logFactors) {
        double[] values = new double[TYPICAL.length];
        Arrays.setAll(values, i -> TYPICAL[i] * Math.exp(logFactors[i]));
        return new RateFilter.Deviations(values[0], values[1], values[2], values[3]);
    }
}
