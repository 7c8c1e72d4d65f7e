package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Which bulletins wait, were sent, or were taken back, and who decided so. */
public final class Dispatches {
    private final Sql sql;

    Dispatches(Sql sql) {
        this.sql = sql;
    }

    public long nextId() {
        return sql.nextId("dispatches");
    }

    /** Adds the bulletin with its first step. */
    public Dispatch add(Dispatch dispatch, String actor) {
        sql.insert("dispatches", dispatch);
        return move(dispatch, dispatch.state(), dispatch.madeAt(), actor, Message.NONE);
    }

    /** Keeps a run that was never sent from readers. It does nothing to a run that waits or was sent. */
    public void hide(Run run, long dueRun, Instant now) {
        if (of(run.id()).isEmpty()) {
            add(
                    new Dispatch(
                            nextId(),
                            run.report(),
                            run.asOf(),
                            Dispatch.State.PREVIEW,
                            run.id(),
                            run.id(),
                            run.id(),
                            dueRun,
                            "",
                            "",
                            "",
                            now),
                    "");
        }
    }

    public Dispatch save(Dispatch dispatch) {
        return sql.update("dispatches", dispatch);
    }

    /** Changes the state, and records who did so and why. */
    public Dispatch move(Dispatch dispatch, Dispatch.State state, Instant now, String actor, Message comment) {
        sql.execute("UPDATE dispatches SET state = ? WHERE id = ?", state, dispatch.id());
        sql.insert(
                "dispatch_steps",
                new Dispatch.Step(sql.nextId("dispatch_steps"), dispatch.id(), state, now, actor, comment));
        return find(dispatch.id()).orElseThrow();
    }

    public Optional<Dispatch> find(long id) {
        return sql.one(Dispatch.class, "SELECT * FROM dispatches WHERE id = ?", id);
    }

    /** Returns the bulletin that a run is a version of, or nothing for a run that nobody asked to send. */
    public Optional<Dispatch> of(String run) {
        return sql.one(
                Dispatch.class,
                "SELECT * FROM dispatches WHERE run = ? OR draft = ? OR basis = ? ORDER BY CASE WHEN run = ? THEN 0 ELSE 1 END, id DESC LIMIT 1",
                run,
                run,
                run,
                run);
    }

    /** Returns the bulletins of one report and date, newest first. */
    public List<Dispatch> on(String report, LocalDate asOf) {
        return sql.list(
                Dispatch.class,
                "SELECT * FROM dispatches WHERE report = ? AND as_of = ? AND state <> 'PREVIEW' ORDER BY id DESC",
                report,
                asOf);
    }

    /** Returns the bulletin that went out in place of a run. */
    public Optional<Dispatch> correctionOf(Dispatch original) {
        return on(original.report(), original.asOf()).stream()
                .filter(later ->
                        later.corrects().equals(original.run()) && later.state().wentOut())
                .findFirst();
    }

    /** Returns the bulletins of every report that wait for sign-off, oldest first. */
    public List<Dispatch> waiting() {
        return sql.list(Dispatch.class, "SELECT * FROM dispatches WHERE state = 'WAITING' ORDER BY id");
    }

    /** Returns the latest as-of date for which a bulletin of the report was sent and still stands. */
    public Optional<LocalDate> newestSent(String report) {
        return sql.one(
                LocalDate.class, "SELECT MAX(as_of) FROM dispatches WHERE report = ? AND state = 'SENT'", report);
    }

    /** Returns whether a bulletin that was sent for one of these days still stands. */
    public boolean standsWithin(String report, LocalDate from, LocalDate to) {
        return sql.count(
                        "SELECT COUNT(*) FROM dispatches WHERE report = ? AND state = 'SENT' AND as_of >= ? AND as_of <= ?",
                        report,
                        from,
                        to)
                > 0;
    }

    public Dispatch.Hold add(Dispatch.Hold hold) {
        return sql.insert("dispatch_holds", hold);
    }

    /** Returns nothing for a bulletin that never waited. */
    public Optional<Dispatch.Hold> hold(Dispatch dispatch) {
        return sql.one(Dispatch.Hold.class, "SELECT * FROM dispatch_holds WHERE dispatch = ?", dispatch.id());
    }

    /** Returns the terms of the waiting bulletins whose time has run out, oldest first. */
    public List<Dispatch.Hold> overdue(Instant now) {
        return sql.list(
                Dispatch.Hold.class,
                "SELECT dispatch_holds.* FROM dispatch_holds JOIN dispatches ON id = dispatch WHERE state = 'WAITING' AND deadline <= ? ORDER BY id",
                now);
    }

    /** Lets the bulletin wait without a limit. */
    public void clearDeadline(Dispatch dispatch) {
        sql.execute("UPDATE dispatch_holds SET deadline = NULL WHERE dispatch = ?", dispatch.id());
    }

    public List<Dispatch.Step> steps(Dispatch dispatch) {
        return sql.list(
                Dispatch.Step.class, "SELECT * FROM dispatch_steps WHERE dispatch = ? ORDER BY id", dispatch.id());
    }
}
