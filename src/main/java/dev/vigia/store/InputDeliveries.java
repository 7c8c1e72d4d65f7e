package dev.vigia.store;

import java.util.List;
import java.util.Optional;

/** The deliveries that each report has read, in order. */
public final class InputDeliveries {
    private final Sql sql;

    InputDeliveries(Sql sql) {
        this.sql = sql;
    }

    public long nextId() {
        return sql.nextId("input_deliveries");
    }

    public InputDelivery add(InputDelivery delivery) {
        return sql.insert("input_deliveries", delivery);
    }

    /** Returns the report's last delivery, whether or not it was stopped. */
    public Optional<InputDelivery> latest(String report) {
        return sql.one(
                InputDelivery.class,
                "SELECT * FROM input_deliveries WHERE report = ? AND revoked = 0 ORDER BY id DESC LIMIT 1",
                report);
    }

    /** Returns the report's last delivery if it was stopped, and so waits for a person. */
    public Optional<InputDelivery> stopped(String report) {
        return latest(report).filter(delivery -> delivery.verdict() == InputDelivery.Verdict.STOPPED);
    }

    /** Returns the delivery that the next one is compared with, passing over those whose files are {@code except}. */
    public Optional<InputDelivery> lastAccepted(String report, String except) {
        return sql.one(
                InputDelivery.class,
                "SELECT * FROM input_deliveries WHERE report = ? AND revoked = 0 AND verdict <> 'STOPPED' AND files <> ? ORDER BY id DESC LIMIT 1",
                report,
                except);
    }

    /** Returns the last accepted delivery of every report that has one. */
    public List<InputDelivery> lastAccepted() {
        return sql.list(
                InputDelivery.class,
                "SELECT * FROM input_deliveries WHERE id IN (SELECT MAX(id) FROM input_deliveries WHERE revoked = 0 AND verdict <> 'STOPPED' GROUP BY report)");
    }

    /** Returns the last result of the checks on these files. */
    public Optional<InputDelivery> of(String report, String files) {
        return sql.one(
                InputDelivery.class,
                "SELECT * FROM input_deliveries WHERE report = ? AND files = ? ORDER BY id DESC LIMIT 1",
                report,
                files);
    }

    /** Takes back the acceptance of these files, unless a bulletin that stands or waits was made from them. */
    public void revoke(String report, String files) {
        sql.execute("""
    UPDATE input_deliveries SET revoked = 1 WHERE report = ? AND files = ? AND NOT EXISTS (
        SELECT 1 FROM dispatches WHERE dispatches.report = input_deliveries.report
        AND delivery = input_deliveries.files AND state IN ('SENT', 'WAITING'))
    """, report, files);
    }

    /** Takes back every delivery after the one with this id, and returns the digests of their files. */
    public List<String> revokeAfter(String report, long id) {
        sql.execute("UPDATE input_deliveries SET revoked = 1 WHERE report = ? AND id > ?", report, id);
        return sql.list(String.class, "SELECT files FROM input_deliveries WHERE report = ? AND id > ?", report, id);
    }
}
