package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The queue of messages. Each is written in the same transaction as what it tells of, and is sent afterwards. */
public final class Outbox {
    /** A message that is not queued yet. Its components mean the same as those of {@link OutboxMessage}. */
    public record Entry(
            String token,
            OutboxMessage.Topic topic,
            OutboxMessage.Channel channel,
            String address,
            String subject,
            String body,
            String run,
            List<String> files,
            List<String> thread) {
        public OutboxMessage queued(long id, Instant now) {
            return new OutboxMessage(
                    id,
                    token,
                    topic,
                    channel,
                    address,
                    subject,
                    body,
                    run,
                    String.join("\n", files),
                    now,
                    OutboxMessage.State.PENDING,
                    0,
                    now,
                    null,
                    Message.NONE,
                    String.join(" ", thread),
                    null,
                    null);
        }
    }

    /**
     * Selects the next message to send. One that a live process is sending is left to it; Quartz's check-ins say which
     * processes live. All mail shares one server, while each webhook is its own. When a server's pause ends, the
     * recipients take turns, so that one of them cannot hold up the rest, and each gets its messages in order.
     */
    private static final String NEXT = """
            SELECT * FROM outbox WHERE state = 'PENDING' AND channel = ? AND ready_at <= ?
            AND (node IS NULL OR node = ? OR node NOT IN (SELECT instance_name FROM qrtz_scheduler_state))
            AND NOT EXISTS (SELECT 1 FROM outbox paused WHERE paused.server_paused_until > ?
                AND paused.channel = outbox.channel AND (paused.channel = 'MAIL' OR paused.address = outbox.address))
            AND NOT EXISTS (SELECT 1 FROM outbox earlier WHERE earlier.server_paused_until > 0
                AND earlier.state = 'PENDING' AND earlier.address = outbox.address AND earlier.id < outbox.id)
            ORDER BY COALESCE(server_paused_until, 0), id LIMIT 1
            """;

    private final Sql sql;

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /** Does nothing if a message with that token was ever added. */
    public void add(Entry entry, Instant now) {
        if (sql.count("SELECT COUNT(*) FROM outbox WHERE token = ?", entry.token) == 0) {
            sql.insert("outbox", entry.queued(sql.nextId("outbox"), now));
        }
    }

    /** Returns the message that {@code node} should send now. */
    public Optional<OutboxMessage> next(OutboxMessage.Channel channel, String node, Instant now) {
        return sql.one(OutboxMessage.class, NEXT, channel, now, node, now);
    }

    /** Returns the same message as {@link #next}, and marks it as being sent by {@code node}. */
    public Optional<OutboxMessage> take(OutboxMessage.Channel channel, String node, Instant now) {
        Optional<OutboxMessage> message = next(channel, node, now);
        message.ifPresent(taken -> sql.execute("UPDATE outbox SET node = ? WHERE id = ?", node, taken.id()));
        return message;
    }

    /**
     * Records an attempt, unless the message was settled meanwhile. A message that got through while it was being
     * cancelled is recorded as sent. If the server was at fault, the messages that wait for it share the reason.
     */
    public void save(OutboxMessage message) {
        Optional<OutboxMessage.State> state = sql.one(
                OutboxMessage.State.class,
                "SELECT state FROM outbox WHERE id = ? AND token = ?",
                message.id(),
                message.token());
        boolean gotThrough = message.state() == OutboxMessage.State.SENT;
        if (state.filter(old ->
                        old == OutboxMessage.State.PENDING || (old == OutboxMessage.State.CANCELLED && gotThrough))
                .isEmpty()) {
            return;
        }
        sql.update("outbox", message);
        if (message.serverPausedUntil() != null) {
            sql.execute(
                    "UPDATE outbox SET note = ?, failing_since = COALESCE(failing_since, ?)"
                            + " WHERE state = 'PENDING' AND channel = ? AND (channel = 'MAIL' OR address = ?)",
                    message.note(),
                    message.failingSince(),
                    message.channel(),
                    message.address());
        }
    }

    /** Cancels a message that has not been sent. Its node stays on record, because that attempt may have succeeded. */
    public void cancel(OutboxMessage message, Message why) {
        sql.execute(
                "UPDATE outbox SET state = 'CANCELLED', note = ? WHERE id = ? AND state IN ('PENDING', 'REFUSED')",
                why,
                message.id());
    }

    /** Makes a refused or waiting message due at once, and ends its server's pause. */
    public void sendAgain(OutboxMessage message, Instant now) {
        endPause(message.channel(), message.address(), now);
        sql.execute(
                "UPDATE outbox SET state = 'PENDING', failing_since = NULL, server_paused_until = NULL"
                        + " WHERE id = ? AND state = 'REFUSED'",
                message.id());
        sql.execute("UPDATE outbox SET ready_at = ? WHERE id = ? AND state = 'PENDING'", now, message.id());
    }

    public boolean isMailPaused(Instant now) {
        return sql.count("SELECT COUNT(*) FROM outbox WHERE server_paused_until > ? AND channel = 'MAIL'", now) > 0;
    }

    /** Lets the server of that address be tried again at once. For mail, the address does not matter. */
    public void endPause(OutboxMessage.Channel channel, String address, Instant now) {
        sql.execute(
                "UPDATE outbox SET server_paused_until = ?, ready_at = ?"
                        + " WHERE server_paused_until > ? AND channel = ? AND (channel = 'MAIL' OR address = ?)",
                now,
                now,
                now,
                channel,
                address);
    }

    public List<OutboxMessage> about(String run) {
        return sql.list(OutboxMessage.class, "SELECT * FROM outbox WHERE run = ? ORDER BY id", run);
    }

    /** Returns the refused messages, and the waiting ones that have failed, newest first. */
    public List<OutboxMessage> undelivered() {
        return sql.list(
                OutboxMessage.class,
                "SELECT * FROM outbox WHERE state = 'REFUSED' OR (state = 'PENDING' AND note <> '') ORDER BY id DESC");
    }

    public long count(OutboxMessage.State state) {
        return sql.count("SELECT COUNT(*) FROM outbox WHERE state = ?", state);
    }

    public DeliveryStatus status() {
        return new DeliveryStatus(sql);
    }

    public Subscriptions subscriptions() {
        return new Subscriptions(sql);
    }
}
