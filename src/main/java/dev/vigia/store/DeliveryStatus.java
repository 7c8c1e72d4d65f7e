package dev.vigia.store;

import dev.vigia.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What the outbox shows about whether messages arrive. */
public final class DeliveryStatus {
    /** How long messages may fail before the service counts as unhealthy and the operator is told. */
    public static final Duration GRACE = Duration.ofMinutes(1);

    /**
     * A channel whose messages have been failing for longer than {@link #GRACE}.
     *
     * @param messages how many have been failing for that long
     * @param cause the last reason given for the one that has failed longest
     */
    public record Failure(OutboxMessage.Channel channel, Instant since, long messages, Message cause) {}

    private static final String BULLETINS = " FROM outbox JOIN runs ON runs.id = outbox.run"
            + " WHERE runs.report = ? AND topic IN ('REPORT', 'CORRECTION') AND address <> ''";

    private final Sql sql;

    DeliveryStatus(Sql sql) {
        this.sql = sql;
    }

    public List<Failure> failures(Instant now) {
        return sql.list(Failure.class, """
                SELECT channel, MIN(failing_since) AS since, COUNT(*) AS messages,
                    (SELECT note FROM outbox worst WHERE worst.state = 'PENDING' AND worst.channel = outbox.channel
                     AND worst.failing_since IS NOT NULL ORDER BY worst.failing_since, worst.id LIMIT 1) AS cause
                FROM outbox WHERE state = 'PENDING' AND failing_since <= ? GROUP BY channel ORDER BY channel
                """, now.minus(GRACE));
    }

    /** Returns how many messages have been given up since that time. */
    public long refusedSince(Instant since) {
        return sql.count("SELECT COUNT(*) FROM outbox WHERE state = 'REFUSED' AND ready_at >= ?", since);
    }

    /** Returns when the report's oldest bulletin that has failed to reach someone, and still waits, was queued. */
    public Optional<Instant> undeliveredSince(String report) {
        return sql.one(
                Instant.class,
                "SELECT MIN(outbox.made_at)" + BULLETINS + " AND state = 'PENDING' AND failing_since IS NOT NULL",
                report);
    }

    /**
     * Returns when a bulletin of the report last went out. One that still waits for a recipient, or that reached none
     * of them, has not gone out.
     *
     * @param published when the report was last published
     */
    public Optional<Instant> lastWentOut(String report, Instant published) {
        String nothingWaits = " AND NOT EXISTS (SELECT 1 FROM outbox waiting WHERE waiting.run = outbox.run"
                + " AND waiting.state = 'PENDING' AND waiting.topic IN ('REPORT', 'CORRECTION'))";
        String delivered = BULLETINS + " AND state = 'SENT'" + nothingWaits;
        boolean latestIsOut = sql.one(
                        String.class, "SELECT run" + BULLETINS + " ORDER BY outbox.id DESC LIMIT 1", report)
                .map(run -> sql.count("SELECT COUNT(*)" + delivered + " AND run = ?", report, run) > 0)
                .orElse(true);
        return latestIsOut
                ? Optional.of(published)
                : sql.one(Instant.class, "SELECT MAX(ready_at)" + delivered, report);
    }
}
