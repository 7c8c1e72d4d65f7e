package dev.vigia.mortality.baseline;

/** Whether the history behind a baseline is enough to trust it. */
public enum HistoryQuality {
    /** There are three years or more, and most of them are ordinary. */
    ADEQUATE,
    /** There are under three years, so an unusual year cannot be told from a usual one. */
    SHORT,
    /** So much of the history is unusual that too little is left to show a usual year. */
    DISTURBED
}
