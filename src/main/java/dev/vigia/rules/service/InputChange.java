package dev.vigia.rules.service;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/**
 * How one input of a report differs from the last one that was accepted, for the table of input checks. Where a file
 * has several series or strata, each measure is that of the one that changed most.
 */
public record InputChange(
        LocalDate date,
        String report,

        @OneOf({"mortality", "forecast", "describe", "prices"})
        String kind,

        @OneOf({"feed", "history", "data", "settlements"}) String input,
        boolean readingChanged,
        int columnsGone,
        int columnsAdded,
        int strataGone,
        int strataAdded,
        boolean sharesNothing,
        int periodsBack,
        int periodsLost,
        int periodsDropped,
        @Unit(Unit.Kind.SHARE) double shorterShare,
        @Unit(Unit.Kind.SHARE) double rewrittenShare,
        int distortedPeriods,
        double levelFactor,
        int jumpDays,
        int shiftDays,
        int daysAhead,
        String goneColumns,
        String addedColumns,
        String goneStrata,
        String spanBefore,
        String spanNow)
        implements Fact {}
