package dev.vigia.mortality.nowcast;

/**
 * What has been seen of one day: {@code count} is Poisson with mean {@code share} times the day's rate.
 *
 * @param shareVariance the variance of the logarithm of the share
 */
record Sighting(double count, double share, double shareVariance) {
    static final Sighting BLIND = new Sighting(0, 0, 0);

    /** A day of which less than a ten-thousandth is known says nothing about the rate. */
    boolean isBlind() {
        return share < 1e-4;
    }
}
