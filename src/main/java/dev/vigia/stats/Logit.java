package dev.vigia.stats;

/** Log-odds and back. */
public final class Logit {
    private Logit() {}

    public static double of(double probability) {
        return Math.log(probability / (1 - probability));
    }

    public static double toProbability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
