package dev.vigia.mortality.excess;

import dev.vigia.series.DateRange;

/**
 * A period of excess mortality. The excess is deaths minus expected deaths: 250 means 250 more than expected.
 *
 * @param ongoing whether no signal has ended it yet
 * @param margin half the width of the 95% interval of the excess
 */
public record Episode(DateRange period, boolean ongoing, double deaths, double expected, double margin) {
    public double excess() {
        return deaths - expected;
    }

    public double low() {
        return excess() - margin;
    }

    public double high() {
        return excess() + margin;
    }
}
