package dev.vigia.rules.mortality;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/**
 * The state of the feed on the day of the bulletin.
 *
 * @param countsOnly whether the data are weekly or monthly counts without report dates, which are never projected
 */
public record FeedFact(
        LocalDate date,
        LocalDate lastDelivery,
        int daysLate,
        int missedDeliveries,
        @Unit(Unit.Kind.PROBABILITY) double shortChance,
        int rowsSetAside,
        boolean countsOnly)
        implements Fact {}
