package dev.vigia.stats;

/** Student's t as an error model: a wild value costs little and moves the fit little (Lange, Little and Taylor, 1989). */
public final class Robust {
    private static final double DEGREES_OF_FREEDOM = 5;

    private Robust() {}

    /** The weight of an error whose square is {@code squaredScore} variances. */
    public static double weight(double squaredScore) {
        return (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + squaredScore);
    }

    /** Twice the negative log-density of {@code error}, up to a constant. */
    public static double loss(double error, double variance) {
        double tail = 1 + error * error / (DEGREES_OF_FREEDOM * variance);
        double cube = tail * tail * tail;
        return Math.log(variance * cube * cube);
    }
}
