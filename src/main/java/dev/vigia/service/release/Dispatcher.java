package dev.vigia.service.release;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.render.Texts;
import dev.vigia.rules.service.SignOff;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.inputcheck.CheckedRun;
import dev.vigia.service.run.ChangedFigures;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.run.RunNotes;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides the way of one finished run that is to be sent: at once or after sign-off, and as a first bulletin or as the
 * correction of the one that went out for its date. The decision is prepared outside a transaction, because it may make
 * the run again, and is committed only if nothing has happened to that date meanwhile.
 */
public final class Dispatcher {
    private final CheckedRun made;
    private final String actor;
    private final String reason;
    private final MessageComposer composer;
    private final ZoneId zone;

    /** The bulletins of the run's date, newest first. */
    private final List<Dispatch> earlier;

    /** The bulletin that was sent or waits, if this run is the same one again. */
    private final Optional<Dispatch> repeated;

    private final Optional<Dispatch> corrected;
    private final Optional<SignOff> signOff;
    private final Sending sending;

    /**
     * Prepares the decision.
     *
     * @param actor who asked for the run; empty for the schedule
     * @param reason why it corrects an earlier bulletin; may be empty
     */
    public Dispatcher(
            ServiceContext context, ConfigurationSnapshot snapshot, CheckedRun made, String actor, String reason) {
        this.made = made;
        this.actor = actor;
        this.reason = reason;
        Store store = context.store();
        Run run = made.product().run();
        composer = context.configuration().composer(snapshot);
        zone = snapshot.workspaceSettings()
                .zone()
                .orElse(context.system().clock().getZone());
        earlier = store.read(transaction -> transaction.dispatches().on(run.report(), run.asOf()));
        Optional<Dispatch> lastOut =
                earlier.stream().filter(dispatch -> dispatch.state().wentOut()).findFirst();
        repeated = Stream.concat(
                        earlier.stream().filter(dispatch -> dispatch.state() == Dispatch.State.WAITING),
                        lastOut.stream().filter(dispatch -> dispatch.state() == Dispatch.State.SENT))
                .filter(dispatch -> dispatch.basis().equals(run.id()))
                .findFirst();
        corrected = repeated.isPresent() ? Optional.empty() : lastOut;
        signOff = made.signOff(snapshot.workspace(), corrected.isPresent()).or(this::signOffIfRefusedBefore);
        sending = corrected
                .map(original -> asCorrection(context, snapshot, original))
                .orElseGet(() -> Sending.of(store, made.product(), ChangedFigures.NONE));
    }

    /** What a person has withdrawn or rejected never goes out again by itself, whatever the rules say. */
    private Optional<SignOff> signOffIfRefusedBefore() {
        return earlier.stream()
                .filter(dispatch ->
                        dispatch.state() == Dispatch.State.WITHDRAWN || dispatch.state() == Dispatch.State.REJECTED)
                .filter(dispatch -> dispatch.basis().equals(made.product().run().id()))
                .findFirst()
                .map(refused -> new SignOff("", "", Optional.empty(), SignOff.IfUnsigned.WAIT));
    }

    private Sending asCorrection(ServiceContext context, ConfigurationSnapshot snapshot, Dispatch original) {
        Store store = context.store();
        RunBuilder.Product product = made.product();
        ChangedFigures figures = Sending.changesSince(store, original.run(), product);
        FileSet inputs = new RunNotes(snapshot.workspaceSettings(), product.inputs(), product.parts())
                .correction(
                        store.read(transaction -> transaction.runs().named(original.run())),
                        store.read(transaction -> transaction.runs().parts(original.run())),
                        reason,
                        figures,
                        RunBuilder.figuresOf(product.run(), product.outputs())
                                .map(Run.Output::part)
                                .orElse(""));
        return Sending.of(
                store, RunBuilder.remake(product.run(), product.definitions(), inputs, context.now()), figures);
    }

    /** Returns whether the run is the bulletin that already stands, or already waits, for its date. */
    boolean isRepeat() {
        return repeated.isPresent();
    }

    /** Returns whether the bulletins of the run's date are still as they were when the decision was prepared. */
    public boolean isCurrent(Transaction transaction) {
        Run run = made.product().run();
        return earlier.equals(transaction.dispatches().on(run.report(), run.asOf()));
    }

    /**
     * Sends or holds the bulletin, and returns the due run as it then stands. Call it only if {@link #isCurrent}.
     *
     * @param input the digest of the watched input; empty if it is not watched
     */
    public DueRun commit(Transaction transaction, DueRun due, String input, Instant now) {
        String occasion = due.cause() + " " + due.dueAt();
        if (repeated.filter(same -> same.state() == Dispatch.State.WAITING).isPresent()) {
            return takeOver(transaction, repeated.get(), due, input, now);
        }
        earlier.stream()
                .filter(dispatch -> dispatch.state() == Dispatch.State.WAITING)
                .forEach(older -> SignOffs.end(
                        transaction,
                        composer,
                        older,
                        Dispatch.State.LAPSED,
                        "",
                        Message.of("note.replaced-by-newer-bulletin"),
                        now));
        if (repeated.isPresent()) {
            Run sent = transaction.runs().named(repeated.get().run());
            // An input that is put back as it was brings nothing new.
            if (due.cause() != DueRun.Cause.ARRIVAL) {
                composer.file(transaction, sent, occasion, now);
                composer.report(transaction, sent, occasion, now);
            }
            return transaction.dueRuns().save(due.done(now, sent.id(), input));
        }
        Run run = sending.product().run();
        Dispatch dispatch = new Dispatch(
                transaction.dispatches().nextId(),
                run.report(),
                run.asOf(),
                signOff.isPresent() ? Dispatch.State.WAITING : Dispatch.State.SENT,
                made.product().run().id(),
                run.id(),
                run.id(),
                due.id(),
                made.check().files().digest(),
                corrected.map(Dispatch::run).orElse(""),
                corrected.isPresent() ? reason : "",
                now);
        if (signOff.isPresent()) {
            hold(transaction, dispatch, signOff.get(), occasion, now);
            return transaction.dueRuns().save(due.held(now, run.id(), input));
        }
        sending.commit(transaction, composer, dispatch, actor, occasion, now);
        transaction.dispatches().add(dispatch, actor);
        return transaction.dueRuns().save(due.done(now, run.id(), input));
    }

    /** The approvers have been told already, so the bulletin only changes its line in the queue. */
    private static DueRun takeOver(Transaction transaction, Dispatch waiting, DueRun due, String input, Instant now) {
        DueRuns queue = transaction.dueRuns();
        queue.find(waiting.dueRun())
                .ifPresent(older ->
                        queue.save(older.ended(DueRun.State.SKIPPED, now, Message.of("note.replaced-by-later-run"))));
        transaction.dispatches().save(waiting.as(waiting.run(), due.id()));
        return queue.save(due.held(now, waiting.run(), input));
    }

    private void hold(Transaction transaction, Dispatch dispatch, SignOff terms, String occasion, Instant now) {
        sending.product().archive(transaction);
        transaction.dispatches().add(dispatch, actor);
        Dispatch.Hold hold = transaction
                .dispatches()
                .add(new Dispatch.Hold(
                        dispatch.id(),
                        terms.rule(),
                        terms.signers(),
                        terms.patience().map(now::plus).orElse(null),
                        terms.ifUnsigned()));
        composer.awaitingSignOff(
                transaction, sending.product().run(), hold::maySign, texts -> explanation(hold, texts), occasion, now);
        transaction.events().add(now, actor, "held", dispatch.report() + ": " + dispatch.run());
    }

    private List<String> explanation(Dispatch.Hold hold, Texts texts) {
        return Stream.of(
                        Stream.of(
                                hold.rule().isEmpty()
                                        ? texts.say("sign-off.refused-before")
                                        : texts.say("sign-off.rule", hold.rule())),
                        Stream.of(texts.language().say(made.check().findings()))
                                .filter(findings -> !findings.isEmpty()),
                        Stream.ofNullable(hold.deadline())
                                .map(deadline -> deadline.atZone(zone))
                                .map(deadline -> texts.say(
                                        "sign-off." + Names.of(hold.ifUnsigned()),
                                        deadline.toLocalDate(),
                                        deadline.toLocalTime().truncatedTo(ChronoUnit.MINUTES) + " (" + zone + ")")))
                .flatMap(paragraphs -> paragraphs)
                .toList();
    }
}
