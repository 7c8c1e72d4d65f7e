package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit log: who did what, and what the service told the operator. Lines are only ever added. */
public final class Events {
    /** {@code actor} is empty for the service itself. */
    public record Event(
            long id,
            Instant madeAt,
            String actor,
            String action,
            Message detail,
            @Nullable String token) {}

    private static final int LONGEST_DETAIL = 4000;

    private final Sql sql;

    Events(Sql sql) {
        this.sql = sql;
    }

    public void add(Instant now, String actor, String action, String detail) {
        add(now, actor, action, Message.verbatim(detail));
    }

    /** Records an event whose detail has words of Vigia's own. */
    public void add(Instant now, String actor, String action, Message detail) {
        add(now, actor, action, detail, null);
    }

    /** Returns false, and adds nothing, if a line with that token is there already. */
    public boolean addOnce(String token, Instant now, String action, Message detail) {
        boolean isNew = sql.count("SELECT COUNT(*) FROM events WHERE token = ?", token) == 0;
        if (isNew) {
            add(now, "", action, detail, token);
        }
        return isNew;
    }

    private void add(Instant now, String actor, String action, Message detail, @Nullable String token) {
        sql.insert(
                "events",
                new Event(
                        sql.nextId("events"),
                        now,
                        actor,
                        action,
                        detail.withTexts(text -> text.substring(0, Math.min(text.length(), LONGEST_DETAIL))),
                        token));
    }

    /** Newest first. */
    public List<Event> list(int most, int skipped) {
        return sql.list(Event.class, "SELECT * FROM events ORDER BY id DESC LIMIT ? OFFSET ?", most, skipped);
    }
}
