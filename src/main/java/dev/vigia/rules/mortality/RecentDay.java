package dev.vigia.rules.mortality;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/**
 * One of the last days, weeks or months of one stratum, for the table of alerts. The fields that count days count real
 * days whatever the period, so that a table written for daily data stays true of weeks and months.
 *
 * @param deaths the estimate again; a message words it as an estimate only if it is one
 * @param onDate the date again; a message words it with the preposition that suits the period
 * @param onEpisodeStart the start of the episode, worded in the same way
 */
public record RecentDay(
        LocalDate date,
        String stratum,
        String dimension,
        int daysAgo,
        int reported,
        @Unit(Unit.Kind.COUNT) double estimate,
        @Unit(Unit.Kind.COUNT) double expected,
        @Unit(Unit.Kind.COUNT) double excess,
        @Unit(Unit.Kind.SHARE) double excessShare,
        double z,
        @Unit(Unit.Kind.PROBABILITY) double p95,
        @Unit(Unit.Kind.PROBABILITY) double p99,
        int daysRunning,
        @Unit(Unit.Kind.PROBABILITY) double reportedShare,
        boolean inEpisode,
        LocalDate episodeStart,
        int episodeDays,
        @OneOf({"day", "week", "month"}) String periodUnit,
        int periodsAgo,
        int periodsRunning,
        int periodsBackToNormal,
        int strata,
        @Unit(Unit.Kind.PROBABILITY) double chanceAlone,
        @Unit(Unit.Kind.COUNT) double deaths,
        LocalDate onDate,
        LocalDate onEpisodeStart)
        implements Fact {}
