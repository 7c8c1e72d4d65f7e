package dev.vigia.rules.mortality;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/** One day, week or month of one stratum against its limits, for the table of signals. */
public record DayLevel(
        LocalDate date,
        String stratum,
        String dimension,
        double z,
        @Unit(Unit.Kind.PROBABILITY) double p95,
        @Unit(Unit.Kind.PROBABILITY) double p99,
        int daysRunning,
        int daysBelow,
        @Unit(Unit.Kind.PROBABILITY) double reportedShare,
        int period,
        @OneOf({"day", "week", "month"}) String periodUnit)
        implements Fact {}
