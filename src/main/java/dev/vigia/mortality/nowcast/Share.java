package dev.vigia.mortality.nowcast;

import dev.vigia.stats.Logit;

/**
 * The share of a day's deaths that has been reported, on the logit scale.
 *
 * @param ownVariance how far this day may differ from days like it
 * @param commonVariance the error that it has in common with its neighbours: coefficients and drift
 */
record Share(double logit, double ownVariance, double commonVariance) {
    /** This bound keeps a share about six millionths away from 0 and 1, so that its logit is finite. */
    static final double LARGEST_LOGIT = 12;

    static final Share NONE = new Share(Double.NEGATIVE_INFINITY, 0, 0);

    static double boundedLogit(double share) {
        return Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, Logit.of(share)));
    }

    double value() {
        return Logit.toProbability(logit);
    }

    double variance() {
        return ownVariance + commonVariance;
    }
}
