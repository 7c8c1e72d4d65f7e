package dev.vigia.mortality.baseline;

import dev.vigia.series.Frequency;

/** The ways to fit expected mortality. */
public enum BaselineMethod {
    /** Cyclic regression on the whole year, with past excesses left out. */
    SERFLING,
    /** EuroMOMO's model of weekly deaths, fitted on spring and autumn. */
    EUROMOMO;

    public static BaselineMethod usualFor(Frequency frequency) {
        return frequency == Frequency.WEEKLY ? EUROMOMO : SERFLING;
    }
}
