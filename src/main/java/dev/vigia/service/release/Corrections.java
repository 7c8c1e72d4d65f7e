package dev.vigia.service.release;

import dev.vigia.DeclinedException;
import dev.vigia.Message;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.inputcheck.CheckedRun;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.util.Optional;

/** Takes back or replaces a bulletin that has gone out. Each is one transaction, so it happens once or not at all. */
public record Corrections(ServiceContext context) {
    /**
     * Withdraws a bulletin, tells those who received it, and withdraws the alerts that rested on it.
     *
     * @param run the id of the run, or the start of it
     * @throws DeclinedException if the run is not a bulletin that stands, or no reason is given
     */
    public void withdraw(String run, Person person, String reason) {
        person.requireApprover();
        String why = Person.reason(reason);
        MessageComposer composer = context.composer();
        context.store().change(transaction -> {
            Instant now = context.now();
            Run sent = transaction.runs().named(run);
            Dispatch dispatch = sentAs(transaction, sent)
                    .filter(known -> known.state() == Dispatch.State.SENT)
                    .orElseThrow(() -> new DeclinedException("declined.not-standing"));
            transaction
                    .dispatches()
                    .move(dispatch, Dispatch.State.WITHDRAWN, now, person.name(), Message.verbatim(why));
            transaction.inputDeliveries().revoke(dispatch.report(), dispatch.delivery());
            composer.withdrawn(transaction, sent, why, person.name(), "withdrawal " + dispatch.id(), now);
            composer.alerts(
                    transaction,
                    AlertTracker.withdrawResting(transaction, sent, alert -> false, person.name(), why, now),
                    sent.simulated(),
                    now);
            transaction.events().add(now, person.name(), "withdrawn", sent.report() + ": " + sent.id() + " " + why);
        });
    }

    private static Optional<Dispatch> sentAs(Transaction transaction, Run run) {
        return transaction
                .dispatches()
                .of(run.id())
                .filter(dispatch ->
                        dispatch.run().equals(run.id()) && dispatch.state().wentOut());
    }

    /**
     * Makes the bulletin again for its date, from today's inputs and rules, and sends it as a correction. The table of
     * release may hold it for sign-off first. Returns the new run's line in the queue.
     *
     * @param acceptsInput whether to accept an input that the input checks stop
     * @throws DeclinedException if the run is not the last bulletin for its date, or nothing has changed since
     * @throws InputStoppedException if the input checks stop the input
     */
    public DueRun correct(String run, Person person, String reason, boolean acceptsInput) {
        person.requireApprover();
        String why = Person.reason(reason);
        Run original = context.store().read(transaction -> transaction.runs().named(run));
        Dispatch dispatch = context.store()
                .read(transaction -> sentAs(transaction, original)
                        .filter(sent -> sent.state() != Dispatch.State.CORRECTED
                                && transaction.dispatches().correctionOf(sent).isEmpty()))
                .orElseThrow(() -> new DeclinedException("declined.not-correctable"));
        DirectRun direct = new DirectRun(context, original.report(), person);
        CheckedRun.Overrides overrides =
                new CheckedRun.Overrides(acceptsInput ? person.name() : "", dispatch.delivery());
        // A report that follows its data is first left to do so, so that an unchanged run is recognised by its id.
        CheckedRun made = direct.make(original.dateAsked() ? original.asOf() : null, overrides);
        if (!made.product().run().asOf().equals(original.asOf())) {
            made = direct.make(original.asOf(), overrides);
        }
        return direct.send(made, why, true);
    }
}
