package dev.vigia.service.inputcheck;

import dev.vigia.Explained;
import dev.vigia.Message;
import dev.vigia.store.DueRun;
import dev.vigia.store.Transaction;
import java.time.Instant;

/** Ends a run whose inputs the input checks stopped. The message says why, and what a person can do. */
public final class InputStoppedException extends RuntimeException implements Explained {
    private final transient InputCheck check;

    InputStoppedException(InputCheck check) {

        this.check = check;
    }

    @Override
    public Message reason() {
        return Message.of("error.input-stopped", check.findings(), check.report());
    }

    @Override
    public String getMessage() {
        return reason().toString();
    }

    public InputCheck check() {
        return check;
    }

    /** Records that the run which {@code actor} asked for was stopped. */
    public void record(Transaction transaction, DueRun due, String actor, Instant now) {
        check.record(transaction, due.id(), now);
        transaction.dueRuns().save(due.ended(DueRun.State.FAILED, now, reason()));
        transaction.events().add(now, actor, "input-stopped", check.findings().at(check.report()));
    }
}
