package dev.vigia.rules;

import java.time.LocalDate;

/** A record whose components the columns of a decision table can test. */
public interface Fact {
    /** The day that a row's {@code from} and {@code until} are compared with. */
    LocalDate date();
}
