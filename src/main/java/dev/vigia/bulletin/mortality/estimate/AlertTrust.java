package dev.vigia.bulletin.mortality.estimate;

import java.time.LocalDate;
import java.util.Optional;

/**
 * How far to trust an alert that rests on incomplete data. An alert holds if the final counts raise an alert on the
 * same stratum, for the same as-of date, that is at least as severe.
 *
 * @param chance the probability that it will hold; NaN for a nowcast method without intervals
 * @param raised the past bulletins in which the same rule raised an alert on incomplete data
 * @param held how many of those alerts held
 * @param since the first past as-of date that was looked at; empty if none was
 */
public record AlertTrust(double chance, int raised, int held, Optional<LocalDate> since) {}
