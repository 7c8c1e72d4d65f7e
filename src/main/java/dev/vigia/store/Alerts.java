package dev.vigia.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Alerts and what has happened to each. */
public final class Alerts {
    private static final String LIVE = "state IN ('OPEN', 'ACKNOWLEDGED')";

    private final Sql sql;

    Alerts(Sql sql) {
        this.sql = sql;
    }

    public long nextId() {
        return sql.nextId("alerts");
    }

    public TrackedAlert save(TrackedAlert alert) {
        return find(alert.id()).isPresent() ? sql.update("alerts", alert) : sql.insert("alerts", alert);
    }

    public TrackedAlert.Step note(
            TrackedAlert alert, TrackedAlert.Turn turn, Instant now, String run, String actor, String comment) {
        return sql.insert(
                "alert_steps",
                new TrackedAlert.Step(
                        sql.nextId("alert_steps"), alert.id(), turn, now, alert.severity(), run, actor, comment));
    }

    public Optional<TrackedAlert> find(long id) {
        return sql.one(TrackedAlert.class, "SELECT * FROM alerts WHERE id = ?", id);
    }

    /** Those that have not ended; of every report if {@code report} is empty. */
    public List<TrackedAlert> live(String report) {
        return sql.list(
                TrackedAlert.class,
                "SELECT * FROM alerts WHERE " + LIVE + " AND ? IN (report, '') ORDER BY id",
                report);
    }

    /** Newest first, ended or not. */
    public List<TrackedAlert> list(int most, int skipped) {
        return sql.list(TrackedAlert.class, "SELECT * FROM alerts ORDER BY id DESC LIMIT ? OFFSET ?", most, skipped);
    }

    public List<TrackedAlert.Step> steps(long alert) {
        return sql.list(TrackedAlert.Step.class, "SELECT * FROM alert_steps WHERE alert = ? ORDER BY id", alert);
    }
}
