package dev.vigia.rules.mortality;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/** One of the last days of one stratum, for the table of alerts. */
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
        int episodeDays)
        implements Fact {}
