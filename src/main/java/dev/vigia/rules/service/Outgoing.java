package dev.vigia.rules.service;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import java.time.LocalDate;

/** A bulletin that is ready to go out, for the table of release. */
public record Outgoing(
        LocalDate date,
        String report,

        @OneOf({"mortality", "forecast", "describe", "prices"})
        String kind,

        @OneOf({"normal", "info", "low", "medium", "high", "critical", "late", "feed"})
        String status,

        @OneOf({"accepted", "warned", "overridden"}) String inputCheck,
        boolean withoutNewInput,
        boolean isCorrection)
        implements Fact {}
