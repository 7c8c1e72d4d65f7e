package dev.vigia.rules.forecast;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/** What a forecast says of the next {@code within} steps, for the table of alerts. */
public record Outlook(
        LocalDate date,
        String series,
        double latest,
        boolean outside,
        double earlierLow,
        double earlierHigh,
        int within,
        double estimate,
        @Unit(Unit.Kind.SHARE) double growth,
        double level,
        @Unit(Unit.Kind.PROBABILITY) double chanceAbove,
        @Unit(Unit.Kind.PROBABILITY) double chanceBelow,
        String budgetPeriod,
        double budget,
        double budgetTotal,
        @Unit(Unit.Kind.PROBABILITY) double chanceOverBudget)
        implements Fact {}
