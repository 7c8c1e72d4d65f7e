package dev.vigia.service.release;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.render.Texts;
import dev.vigia.rules.service.SignOff;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.run.RunNotes;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Settles the bulletins that wait for sign-off. Each decision is one transaction that first checks that the bulletin
 * still waits, so it takes effect once or not at all, whichever people and nodes try at the same time.
 */
public record SignOffs(ServiceContext context) {
    private record Waiting(Dispatch dispatch, Dispatch.Hold hold, Run run) {}

    /**
     * Sends a bulletin that waits, and returns the run that went out. With a comment, that is a new run.
     *
     * @param run the id of the run that the signer saw, or the start of it
     * @throws DeclinedException if the bulletin does not wait, or the signer may not sign it
     */
    public Run sign(String run, Person signer, String comment) {
        Waiting waiting = waitingFor(run, signer);
        String remark = Person.comment(comment);
        Function<Texts, String> note = texts -> signer.account().isPresent()
                ? texts.say("sign-off.comment-by", remark, signer.name())
                : texts.say("sign-off.comment", remark);
        return release(waiting, remark.isEmpty() ? Optional.empty() : Optional.of(note), signer.name(), remark);
    }

    /**
     * Decides that a bulletin that waits is not to be sent.
     *
     * @throws DeclinedException if the bulletin does not wait, the signer may not sign it, or no reason is given
     */
    public void reject(String run, Person signer, String reason) {
        Waiting waiting = waitingFor(run, signer);
        Message why = Message.verbatim(Person.reason(reason));
        MessageComposer composer = context.composer();
        context.store().change(transaction -> {
            Dispatch dispatch = stillWaiting(transaction, waiting);
            end(transaction, composer, dispatch, Dispatch.State.REJECTED, signer.name(), why, context.now());
            transaction.inputDeliveries().revoke(dispatch.report(), dispatch.delivery());
        });
    }

    private Waiting waitingFor(String run, Person signer) {
        Waiting waiting = context.store()
                .read(transaction -> transaction
                        .dispatches()
                        .of(transaction.runs().named(run).id())
                        .filter(dispatch -> dispatch.run().startsWith(run.toLowerCase(Locale.ROOT)))
                        .flatMap(dispatch -> waiting(transaction, dispatch.id())))
                .orElseThrow(() -> new DeclinedException("declined.not-waiting"));
        if (!signer.maySign(waiting.hold)) {
            throw new DeclinedException("declined.not-a-signer", String.join(", ", waiting.hold.names()));
        }
        return waiting;
    }

    private static Optional<Waiting> waiting(Transaction transaction, long id) {
        return transaction
                .dispatches()
                .find(id)
                .filter(dispatch -> dispatch.state() == Dispatch.State.WAITING)
                .flatMap(dispatch -> transaction
                        .dispatches()
                        .hold(dispatch)
                        .map(hold ->
                                new Waiting(dispatch, hold, transaction.runs().named(dispatch.run()))));
    }

    private static Dispatch stillWaiting(Transaction transaction, Waiting waiting) {
        return waiting(transaction, waiting.dispatch.id())
                .orElseThrow(() -> new DeclinedException("declined.not-waiting"))
                .dispatch;
    }

    /** The run is made again from its archived inputs, so later changes to the data or the rules cannot reach it. */
    private Run release(Waiting waiting, Optional<Function<Texts, String>> note, String actor, String comment) {
        Store store = context.store();
        ConfigurationSnapshot snapshot = context.configuration().snapshot();
        MessageComposer composer = context.configuration().composer(snapshot);
        Run draft = waiting.run;
        List<Run.Part> parts = store.read(transaction -> transaction.runs().parts(draft.id()));
        FileSet inputs = RunBuilder.archived(store, draft.inputs());
        RunBuilder.Product product = RunBuilder.remake(
                draft,
                RunBuilder.archived(store, draft.definitions()),
                note.map(new RunNotes(snapshot.workspaceSettings(), inputs, parts)::signOff)
                        .orElse(inputs),
                context.now());
        if (!Sending.changesSince(store, draft.id(), product).changes().isEmpty()
                || !statusesOf(parts).equals(statusesOf(product.parts()))) {
            throw new DeclinedException("declined.other-figures", draft.version(), Release.VERSION);
        }
        Sending sending = Sending.of(store, product, Sending.changesSince(store, waiting.dispatch.corrects(), product));
        store.change(transaction -> {
            Instant now = context.now();
            Dispatch dispatch = stillWaiting(transaction, waiting);
            String sent = product.run().id();
            composer.signOffSettled(transaction, draft);
            sending.commit(
                    transaction, composer, dispatch, authorOf(transaction, dispatch), "sign-off " + dispatch.id(), now);
            transaction
                    .dispatches()
                    .move(
                            transaction.dispatches().save(dispatch.as(sent, dispatch.dueRun())),
                            Dispatch.State.SENT,
                            now,
                            actor,
                            Message.verbatim(comment));
            transaction
                    .dueRuns()
                    .find(dispatch.dueRun())
                    .ifPresent(due -> transaction.dueRuns().save(due.done(now, sent, due.input())));
            transaction
                    .events()
                    .add(
                            now,
                            actor,
                            actor.isEmpty() ? "sent-unsigned" : "signed",
                            (dispatch.report() + ": " + sent + " " + comment).strip());
        });
        return product.run();
    }

    private static List<String> statusesOf(List<Run.Part> parts) {
        return parts.stream().map(Run.Part::status).toList();
    }

    /** Returns who asked for the bulletin, and so gave the reason if it is a correction. */
    private static String authorOf(Transaction transaction, Dispatch dispatch) {
        return transaction.dispatches().steps(dispatch).stream()
                .map(Dispatch.Step::actor)
                .findFirst()
                .orElse("");
    }

    /** Ends the wait of a bulletin that does not go out. */
    public static void end(
            Transaction transaction,
            MessageComposer composer,
            Dispatch dispatch,
            Dispatch.State state,
            String actor,
            Message why,
            Instant now) {
        transaction.dispatches().move(dispatch, state, now, actor, why);
        composer.signOffSettled(transaction, transaction.runs().named(dispatch.run()));
        transaction
                .dueRuns()
                .find(dispatch.dueRun())
                .ifPresent(due -> transaction
                        .dueRuns()
                        .save(due.ended(
                                DueRun.State.SKIPPED,
                                now,
                                Message.of(state == Dispatch.State.REJECTED ? "note.rejected" : "note.lapsed", why))));
        transaction
                .events()
                .add(
                        now,
                        actor,
                        Names.of(state),
                        Message.joined(" ", List.of(dispatch.run(), why)).at(dispatch.report()));
    }

    /** Deals with the oldest bulletin that nobody has signed in time, and returns whether there was one. */
    public boolean expireNext() {
        Waiting waiting = context.store()
                .read(transaction -> transaction.dispatches().overdue(context.now()).stream()
                        .findFirst()
                        .flatMap(hold -> waiting(transaction, hold.dispatch())))
                .orElse(null);
        if (waiting == null) {
            return false;
        }
        Message detail = Message.of("note.run", waiting.run.id());
        if (waiting.hold.ifUnsigned() == SignOff.IfUnsigned.RELEASE) {
            try {
                release(waiting, Optional.of(texts -> texts.say("sign-off.unsigned")), "", "");
                return true;
            } catch (DeclinedException | InputException problem) {
                detail = Message.about(problem).at(detail);
            }
        }
        giveUpWaiting(waiting, detail);
        return true;
    }

    private void giveUpWaiting(Waiting overdue, Message detail) {
        MessageComposer composer = context.composer();
        boolean discards = overdue.hold.ifUnsigned() == SignOff.IfUnsigned.DISCARD;
        context.store()
                .change(transaction -> waiting(transaction, overdue.dispatch.id())
                        .map(Waiting::dispatch)
                        .ifPresent(dispatch -> {
                            Instant now = context.now();
                            transaction.dispatches().clearDeadline(dispatch);
                            if (discards) {
                                end(
                                        transaction,
                                        composer,
                                        dispatch,
                                        Dispatch.State.LAPSED,
                                        "",
                                        Message.of("note.unsigned-in-time"),
                                        now);
                            }
                            composer.operator(
                                    transaction,
                                    discards ? "sign-off-lapsed" : "sign-off-overdue",
                                    dispatch.report(),
                                    detail,
                                    "sign-off " + dispatch.id(),
                                    now);
                        }));
    }
}
