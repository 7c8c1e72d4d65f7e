package dev.vigia.mortality.excess;

import dev.vigia.series.DateRange;

/**
 * The excess over a span: an episode, or any other run of periods. The excess is deaths minus expected deaths: 250 means 250 more than expected.
 *
 * @param ongoing whether no signal has ended it yet
 * @param margin half the width of the 95% interval of the excess
 */
public record Episode(DateRange period, boolean ongoing, double deaths, double expected, double margin) {
    /** A figure with its 95% interval. */
    public record Estimate(double value, double low, double high) {}

    /** Returns the deaths above the baseline. It is negative if there were fewer than expected. */
    public double excess() {
        return deaths - expected;
    }

    /** Returns the lower end of the 95% interval of the excess, in deaths. */
    public double low() {
        return excess() - margin;
    }

    /** Returns the upper end of that interval. */
    public double high() {
        return excess() + margin;
    }

    /** Returns the excess as a percentage of the expected deaths, which is also called the P-score. */
    public Estimate percent() {
        return scaled(100 / expected);
    }

    /** Returns the excess for each 100,000 of {@code people}. It is for the whole period, not for a year. */
    public Estimate per100k(double people) {
        return scaled(100_000 / people);
    }

    private Estimate scaled(double factor) {
        return new Estimate(factor * excess(), factor * low(), factor * high());
    }
}
