package dev.vigia.service.inputcheck;

import dev.vigia.store.DueRun;
import dev.vigia.store.Transaction;
import java.time.Instant;

/** Ends a run whose inputs the input checks stopped. The message says why, and what a person can do. */
public final class InputStoppedException extends RuntimeException {
    private final transient InputCheck check;

    InputStoppedException(InputCheck check) {
        super(check.findings().toString()
                + "\nThis input is not like the last one that was accepted, so the run was stopped. Put the right file in its place or, "
                + "if it is right, accept it with \"vigia run " + check.report()
                + " --accept-input\" (add --send to send it) or in the console.");
        this.check = check;
    }

    public InputCheck check() {
        return check;
    }

    /** Records that the run which {@code actor} asked for was stopped. */
    public void record(Transaction transaction, DueRun due, String actor, Instant now) {
        check.record(transaction, due.id(), now);
        transaction.dueRuns().save(due.ended(DueRun.State.FAILED, now, String.valueOf(getMessage())));
        transaction
                .events()
                .add(
                        now,
                        actor,
                        "input-stopped",
                        check.report() + ": " + check.findings().toString());
    }
}
