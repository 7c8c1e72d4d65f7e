package dev.vigia.service.release;

import dev.vigia.DeclinedException;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.inputcheck.CheckedRun;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.DueRun;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A run that a person makes and sends at once, without waiting for the service to pick it up. */
public record DirectRun(ServiceContext context, String report, Person person) {
    /**
     * Makes the run from the definitions in force. Only a stop by the input checks is recorded.
     *
     * @throws InputStoppedException if the input checks stop the input
     */
    public CheckedRun make(@Nullable LocalDate asOf, CheckedRun.Overrides overrides) {
        Instant now = context.now();
        RunBuilder.Order order = new RunBuilder.Order(
                report, asOf, context.report(report).timing().dayOf(now), false);
        Workspace workspace = context.configuration().snapshot().workspace();
        ServiceSettings.sourcesOf(Workspace.onDisk(workspace.root()), context.system())
                .fetchFor(workspace, report, false);
        try {
            return CheckedRun.make(context::store, workspace, order, overrides, now);
        } catch (InputStoppedException stop) {
            context.store()
                    .change(transaction -> stop.record(transaction, enter(transaction, asOf, now), person.name(), now));
            throw stop;
        }
    }

    /**
     * Sends the run or holds it for sign-off, and returns its line in the queue. The running service delivers the messages.
     *
     * @param reason why it corrects the bulletin that went out for its date, if one did; may be empty
     * @param mustDiffer whether to refuse the same bulletin again
     * @throws DeclinedException if it is refused, or someone else has just decided about the same date
     */
    public DueRun send(CheckedRun made, String reason, boolean mustDiffer) {
        Dispatcher dispatcher =
                new Dispatcher(context, context.configuration().snapshot(), made, person.name(), reason);
        if (mustDiffer && dispatcher.isRepeat()) {
            throw new DeclinedException("declined.nothing-to-correct");
        }
        return context.store().write(transaction -> {
            if (!dispatcher.isCurrent(transaction)) {
                throw new DeclinedException("declined.decided-meanwhile");
            }
            Instant now = context.now();
            DueRun due = enter(transaction, made.product().run().asOf(), now);
            made.check().record(transaction, due.id(), now);
            transaction.events().add(now, person.name(), "run-and-send", report);
            return dispatcher.commit(transaction, due, "", now);
        });
    }

    private DueRun enter(Transaction transaction, @Nullable LocalDate asOf, Instant now) {
        return transaction
                .dueRuns()
                .add(
                        report,
                        person.account().isPresent() ? DueRun.Cause.CONSOLE : DueRun.Cause.COMMAND,
                        now,
                        asOf,
                        true)
                .startedOn("");
    }
}
