package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The queue of due runs, and how far each report's schedule has been entered in it. */
public final class DueRuns {
    /**
     * How far one schedule has been entered.
     *
     * @param definition changes when the schedule does
     * @param nextDue the first time that is not in the queue yet; null if there will be none
     * @param input the digest of the last input that arrived
     */
    public record Plan(
            String report, String definition, @Nullable Instant nextDue, String input) {}

    /** Whether a report is up to date.
     *
     * @param overdueSince the earliest due time since the last success that has not been met */
    public record Standing(
            String report,
            @Nullable Instant lastSuccess,
            @Nullable Instant overdueSince) {}

    /**
     * What the schedule said when a run fell due. The run keeps these terms if the schedule is changed or removed.
     *
     * @param dueDay the day on which the run fell due, in the schedule's time zone
     * @param deadline the time until which the run waits for new input, or null if it does not wait
     * @param deadlineOnly whether the run exists only to notice that an expected input has not arrived
     * @param replaceable whether the run is skipped once a later run of its report is due
     */
    public record Terms(
            long dueRun, LocalDate dueDay, @Nullable Instant deadline, boolean deadlineOnly, boolean replaceable) {}

    private static final String OPEN = "state IN ('WAITING', 'RUNNING')";
    private static final String SENT = "state IN ('DONE', 'HELD') AND sends = 1";

    private final Sql sql;

    DueRuns(Sql sql) {
        this.sql = sql;
    }

    public DueRun add(String report, DueRun.Cause cause, Instant dueAt, @Nullable LocalDate asOf, boolean sends) {
        return sql.insert(
                "due_runs",
                new DueRun(
                        sql.nextId("due_runs"),
                        report,
                        cause,
                        dueAt,
                        asOf,
                        sends,
                        DueRun.State.WAITING,
                        0,
                        0,
                        dueAt,
                        null,
                        "",
                        null,
                        "",
                        Message.NONE));
    }

    public void save(Terms terms) {
        sql.insert("due_run_terms", terms);
    }

    /** Returns nothing for a run that a person asked for, or that an earlier release queued. */
    public Optional<Terms> terms(DueRun due) {
        return sql.one(Terms.class, "SELECT * FROM due_run_terms WHERE due_run = ?", due.id());
    }

    public DueRun save(DueRun due) {
        return sql.update("due_runs", due);
    }

    /** Whether nothing has happened to {@code due} since it was read. */
    public boolean isCurrent(DueRun due) {
        return find(due.id())
                .filter(now -> now.state() == due.state()
                        && now.attempts() == due.attempts()
                        && now.report().equals(due.report()))
                .isPresent();
    }

    public Optional<DueRun> find(long id) {
        return sql.one(DueRun.class, "SELECT * FROM due_runs WHERE id = ?", id);
    }

    public boolean isScheduled(String report, Instant dueAt) {
        return sql.count(
                        "SELECT COUNT(*) FROM due_runs WHERE cause = 'SCHEDULE' AND report = ? AND due_at = ?",
                        report,
                        dueAt)
                > 0;
    }

    /** Each report's open run that may be tried soonest. */
    public List<DueRun> soonest() {
        return sql.list(
                DueRun.class,
                "SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY report ORDER BY ready_at, id) AS turn FROM due_runs WHERE "
                        + OPEN + ") ranked WHERE turn = 1");
    }

    /** The earliest due of the report's runs that may be tried at {@code now}. */
    public Optional<DueRun> ready(String report, Instant now) {
        return sql.one(
                DueRun.class,
                "SELECT * FROM due_runs WHERE " + OPEN
                        + " AND report = ? AND ready_at <= ? ORDER BY due_at, id LIMIT 1",
                report,
                now);
    }

    /** Whether the schedule or an arrival has made the report due again since {@code due}. */
    public boolean hasLater(DueRun due) {
        return sql.count(
                        "SELECT COUNT(*) FROM due_runs WHERE state IN ('WAITING', 'RUNNING', 'DONE', 'HELD') AND report = ? AND due_at > ? AND cause IN ('SCHEDULE', 'ARRIVAL')",
                        due.report(),
                        due.dueAt())
                > 0;
    }

    public boolean hasArrivedSince(String report, Instant from) {
        return sql.count(
                        "SELECT COUNT(*) FROM due_runs WHERE report = ? AND cause = 'ARRIVAL' AND due_at >= ?",
                        report,
                        from)
                > 0;
    }

    /** The last of the report's runs that had been sent, or held for sign-off, by {@code until}. */
    public Optional<DueRun> lastSent(String report, Instant until) {
        return sql.one(
                DueRun.class,
                "SELECT * FROM due_runs WHERE " + SENT
                        + " AND report = ? AND finished_at <= ? ORDER BY finished_at DESC, id DESC LIMIT 1",
                report,
                until);
    }

    /** Makes the report's runs that are under way start again, so that none publishes what it has read so far. */
    public void restart(String report) {
        sql.execute("UPDATE due_runs SET state = 'WAITING' WHERE report = ? AND state = 'RUNNING'", report);
    }

    /** Newest first; of every report if {@code report} is empty. */
    public List<DueRun> list(String report, int most, int skipped) {
        return sql.list(
                DueRun.class,
                "SELECT * FROM due_runs WHERE ? IN (report, '') ORDER BY id DESC LIMIT ? OFFSET ?",
                report,
                most,
                skipped);
    }

    public List<Standing> standings() {
        return sql.list(Standing.class, """
                SELECT reports.report, last_success,
                    (SELECT MIN(due_at) FROM due_runs unmet WHERE unmet.report = reports.report AND sends = 1
                        AND (state IN ('WAITING', 'RUNNING', 'HELD') OR (state IN ('FAILED', 'SKIPPED') AND due_at > COALESCE(last_due, 0)))) AS overdue_since
                FROM (SELECT report, MAX(CASE WHEN state = 'DONE' THEN finished_at END) AS last_success,
                        MAX(CASE WHEN state = 'DONE' THEN due_at END) AS last_due
                    FROM due_runs WHERE sends = 1 GROUP BY report) reports
                """);
    }

    public List<Plan> plans() {
        return sql.list(Plan.class, "SELECT * FROM plans");
    }

    public Optional<Plan> plan(String report) {
        return sql.one(Plan.class, "SELECT * FROM plans WHERE report = ?", report);
    }

    public void save(Plan plan) {
        forget(plan.report);
        sql.insert("plans", plan);
    }

    public void forget(String report) {
        sql.execute("DELETE FROM plans WHERE report = ?", report);
    }
}
