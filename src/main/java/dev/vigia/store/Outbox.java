package dev.vigia.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Messages, written in the same transaction as what they tell of and sent afterwards. */
public final class Outbox {
    /** A message that a live process is sending is left to it. Quartz's check-ins say which processes live. */
    private static final String FREE = "state = 'PENDING' AND channel = ? AND ready_at <= ?"
            + " AND (node IS NULL OR node = ? OR node NOT IN (SELECT instance_name FROM qrtz_scheduler_state))";

    private final Sql sql;

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /** Does nothing if a message with that token was ever added. */
    public void add(
            String token,
            Message.Topic topic,
            Message.Channel channel,
            String address,
            String subject,
            String body,
            String run,
            List<String> files,
            Instant now) {
        if (sql.count("SELECT COUNT(*) FROM outbox WHERE token = ?", token) == 0) {
            sql.insert(
                    "outbox",
                    new Message(
                            sql.nextId("outbox"),
                            token,
                            topic,
                            channel,
                            address,
                            subject,
                            body,
                            run,
                            String.join("\n", files),
                            now,
                            Message.State.PENDING,
                            0,
                            now,
                            null,
                            ""));
        }
    }

    /** The oldest message that {@code node} may send now. */
    public Optional<Message> next(Message.Channel channel, String node, Instant now) {
        return sql.one(
                Message.class, "SELECT * FROM outbox WHERE " + FREE + " ORDER BY id LIMIT 1", channel, now, node);
    }

    /** The same, now marked as {@code node}'s. */
    public Optional<Message> take(Message.Channel channel, String node, Instant now) {
        Optional<Message> message = next(channel, node, now);
        message.ifPresent(taken -> sql.execute("UPDATE outbox SET node = ? WHERE id = ?", node, taken.id()));
        return message;
    }

    /** Records an attempt, unless the message has been settled meanwhile. */
    public void save(Message message) {
        if (sql.count(
                        "SELECT COUNT(*) FROM outbox WHERE id = ? AND token = ? AND state = 'PENDING'",
                        message.id(),
                        message.token())
                > 0) {
            sql.update("outbox", message);
        }
    }

    public List<Message> about(String run) {
        return sql.list(Message.class, "SELECT * FROM outbox WHERE run = ? ORDER BY id", run);
    }

    public long count(Message.State state) {
        return sql.count("SELECT COUNT(*) FROM outbox WHERE state = ?", state);
    }
}
