package dev.vigia.stats;

/**
 * Student's t with five degrees of freedom, as a model of errors in which an outlier has little effect on the fit
 * (Lange, Little and Taylor, 1989).
 */
public final class Robust {
    private static final double DEGREES_OF_FREEDOM = 5;

    private Robust() {}

    /** Returns the weight of an error whose square is {@code squaredScore} variances. It falls from 1.2 toward 0. */
    public static double weight(double squaredScore) {
        return (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + squaredScore);
    }

    /**
     * Returns twice the negative log-density of {@code error}, up to a constant. {@code variance} is the squared scale.
     */
    public static double loss(double error, double variance) {
        double tail = 1 + error * error / (DEGREES_OF_FREEDOM * variance);
        double cube = tail * tail * tail;
        return Math.log(variance * cube * cube);
    }
}
