package dev.vigia.mortality.nowcast;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses the variances of a {@link RateFilter} by penalised likelihood, one at a time. */
final class RateModel {
    /** Where the search starts and a weak log-normal prior is centred: level, slope, swell, noise. */
    private static final double[] TYPICAL = {0.015, 0.003, 0.03, 0.02};

    private static final double PRIOR_VARIANCE = 1;
    private static final double[] STEPS = {1, 0.5, 0.25};
    private static final int MOST_MOVES = 5;

    private RateModel() {}

    static RateFilter.Deviations fit(Sighting[] days, double[] calendar) {
        double[] logFactors = new double[TYPICAL.length];
        double best = loss(days, calendar, logFactors);
        for (double step : STEPS) {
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
