package dev.vigia.rules.service;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import java.time.LocalDate;

/** One part of a finished report, for the table of audiences. */
public record Publication(
        LocalDate date,
        String report,

        @OneOf({"mortality", "forecast", "describe", "prices"})
        String kind,

        @OneOf({"bulletin", "ministry", "company"}) String part,

        @OneOf({"normal", "info", "low", "medium", "high", "critical", "late", "feed"})
        String status)
        implements Fact {}
