package dev.vigia.mortality.baseline;

import dev.vigia.series.Frequency;

/** The ways to fit expected mortality. */
public enum BaselineMethod {
    /** Cyclic regression on the whole year, with past excesses left out. */
    SERFLING,
    /** EuroMOMO's model of weekly deaths, fitted on spring and autumn. */
    EUROMOMO,
    /** The deaths of a usual year, ordinary winters included. It answers "how many more died than usual?". */
    USUAL;

    /** Returns Serfling's method for days, EuroMOMO's for weeks, and the usual year for months. */
    public static BaselineMethod defaultFor(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> SERFLING;
            case WEEKLY -> EUROMOMO;
            default -> USUAL;
        };
    }

    /** The earlier name of {@link #defaultFor}. */
    public static BaselineMethod usualFor(Frequency frequency) {
        return defaultFor(frequency);
    }
}
