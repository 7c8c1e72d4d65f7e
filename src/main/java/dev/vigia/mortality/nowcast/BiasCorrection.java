package dev.vigia.mortality.nowcast;

import java.util.List;

/**
 * Finds whether recent nowcasts have expected too few or too many further reports, as they do while a feed slows down
 * or catches up. The estimate is a ratio of weighted sums, shrunk by the positive-part rule of James and Stein (1961).
 */
final class BiasCorrection {
    /** A bias is corrected only beyond two standard errors. Correcting every bias makes steady feeds worse. */
    private static final double LEAST_SQUARED_SCORE = 4;
    /** Older nowcasts lose half of their weight in this many days. Tuned. */
    private static final double HALF_LIFE_DAYS = 14;
    /** The same for weeks and months, in periods. Tuned. */
    private static final double HALF_LIFE_PERIODS = 8;
    /** The prior of no bias counts as much as the nowcasts of this many periods. */
    private static final double PRIOR_PERIODS = 3;
    /** The correction stays within about 15% of the pending reports, since it comes late when an epidemic turns. */
    private static final double LARGEST_LOG_FACTOR = 0.15;

    /** One earlier nowcast's error, and the reports that were due since, both weighted and relative to its size. */
    private record Term(double error, double due) {}

    private BiasCorrection() {}

    /** Returns the factor for the mean of the pending reports. */
    static double factor(Window window, List<List<Revision>> nowcasts) {
        List<Term> terms =
                nowcasts.stream().map(nowcast -> term(window, nowcast)).toList();
        double error = terms.stream().mapToDouble(Term::error).sum();
        double due = terms.stream().mapToDouble(Term::due).sum();
        if (due <= 0 || error == 0) {
            return 1;
        }
        double shrinkage = Math.max(0, 1 - LEAST_SQUARED_SCORE * variance(terms, error / due) / (error * error));
        double bias = shrinkage * error / (due + PRIOR_PERIODS / Calibration.stride(window.feed()));
        return Math.exp(Math.max(-LARGEST_LOG_FACTOR, Math.min(LARGEST_LOG_FACTOR, bias)));
    }

    private static Term term(Window window, List<Revision> nowcast) {
        double error = 0;
        double due = 0;
        double size = 1;
        for (Revision revision : nowcast) {
            error += revision.boundedError();
            due += Math.max(0, revision.past().mean() - revision.meanLeft());
            size += revision.past().mean();
        }
        double age = window.asOf() - nowcast.get(0).past().asOf();
        double weight = Math.pow(0.5, age / (window.hasWeekdays() ? HALF_LIFE_DAYS : HALF_LIFE_PERIODS)) / size;
        return new Term(weight * error, weight * due);
    }

    /** Returns the variance of the summed errors. Neighbouring nowcasts overlap, so it is Newey and West's, at lag 1. */
    private static double variance(List<Term> terms, double ratio) {
        double variance = 0;
        double previous = 0;
        for (Term term : terms) {
            double residual = term.error - ratio * term.due;
            variance += residual * (residual + previous);
            previous = residual;
        }
        return variance;
    }
}
