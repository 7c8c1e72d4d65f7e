package dev.vigia.store;

import dev.vigia.Message;
import dev.vigia.rules.Severity;
import java.time.Instant;
import java.time.LocalDate;

/**
 * One audience's alert on one subject, from the day it opened to the day it ended.
 *
 * @param peak the highest severity that its audience has been told of
 * @param opened the as-of day of the first run that raised it
 */
public record TrackedAlert(
        long id,
        String report,
        String company,
        String subject,
        String audience,
        State state,
        Severity severity,
        Severity peak,
        String rule,
        Message message,
        Message action,
        LocalDate opened,
        LocalDate lastRaised) {
    /** Where it stands. An acknowledged alert is open again if it escalates. */
    public enum State {
        OPEN,
        ACKNOWLEDGED,
        CLOSED,
        WITHDRAWN
    }

    /** A change that people are told of. */
    public enum Turn {
        OPENED,
        ESCALATED,
        ACKNOWLEDGED,
        CLOSED,
        WITHDRAWN
    }

    /** {@code run} or {@code actor} made it; the other is empty. */
    public record Step(
            long id,
            long alert,
            Turn kind,
            Instant madeAt,
            Severity severity,
            String run,
            String actor,
            String comment) {}

    public TrackedAlert in(State next) {
        return new TrackedAlert(
                id,
                report,
                company,
                subject,
                audience,
                next,
                severity,
                peak,
                rule,
                message,
                action,
                opened,
                lastRaised);
    }
}
