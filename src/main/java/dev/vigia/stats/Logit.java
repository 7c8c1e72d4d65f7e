package dev.vigia.stats;

/** Converts between probabilities and log-odds. */
public final class Logit {
    private Logit() {}

    /** Returns the log-odds, which are infinite at 0 and 1, and NaN outside that range. */
    public static double of(double probability) {
        return Math.log(probability / (1 - probability));
    }

    /** Returns the probability, from 0 to 1. */
    public static double toProbability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
