package dev.vigia.mortality.nowcast;

/** The ways to correct for late registration. */
public enum NowcastMethod {
    /** Robust delay shares joined to a state-space model of the daily counts. */
    DEFAULT,
    /** One logistic regression for each delay (Antunes, 2014). It has no intervals. */
    LOGISTIC,
    /** Development factors by weekday of death. */
    CHAIN_LADDER,
    /** The counts as reported, for comparison. */
    UNCORRECTED
}
