package dev.vigia.service.release;

import dev.vigia.Message;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.service.run.ChangedFigures;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.run.RunNotes;
import dev.vigia.store.Dispatch;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Content;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A bulletin that is ready to go to its readers, with all the slow work done, so that one short transaction sends it. */
record Sending(RunBuilder.Product product, AlertTracker alerts, ChangedFigures figures) {
    static Sending of(Store store, RunBuilder.Product product, ChangedFigures figures) {
        return new Sending(
                product,
                new AlertTracker(
                        product,
                        store.read(transaction ->
                                transaction.alerts().live(product.run().report()))),
                figures);
    }

    /** Compares the table of figures of an archived run with that of a new one. */
    static ChangedFigures changesSince(Store store, String original, RunBuilder.Product product) {
        Optional<Content> before = store.read(transaction -> transaction
                .runs()
                .find(original)
                .flatMap(run -> RunBuilder.figuresOf(run, transaction.runs().outputs(original)))
                .map(output -> transaction.contents().get(output.content())));
        Optional<Content> after = RunBuilder.figuresOf(product.run(), product.outputs())
                .flatMap(output -> product.files().find(output.name()));
        return before.isPresent() && after.isPresent()
                ? ChangedFigures.between(
                        before.get().named("before.csv"), after.get().named("after.csv"))
                : ChangedFigures.NONE;
    }

    /**
     * Archives the run, queues its messages, replaces the bulletin that it corrects and moves the alerts on. The caller then
     * marks the dispatch as sent.
     *
     * @param occasion tells this sending of the run from any other
     */
    void commit(
            Transaction transaction,
            MessageComposer composer,
            Dispatch dispatch,
            String actor,
            String occasion,
            Instant now) {
        Run run = product.run();
        product.archive(transaction);
        composer.file(transaction, run, occasion, now);
        List<MessageComposer.News> news = new ArrayList<>();
        Optional<Run> original = transaction.runs().find(dispatch.corrects());
        if (original.isPresent()) {
            news.addAll(replace(transaction, composer, original.get(), dispatch, actor, occasion, now));
        } else {
            composer.report(transaction, run, occasion, now);
        }
        news.addAll(alerts.record(transaction, now));
        composer.alerts(transaction, news, run.simulated(), now);
    }

    private List<MessageComposer.News> replace(
            Transaction transaction,
            MessageComposer composer,
            Run original,
            Dispatch dispatch,
            String actor,
            String occasion,
            Instant now) {
        // The original's unsent messages are cancelled. If one tells of an alert, the correction must open that alert
        // again.
        boolean wereTold = transaction.outbox().about(original.id()).stream()
                .noneMatch(message -> message.topic() == OutboxMessage.Topic.ALERTS
                        && message.state() == OutboxMessage.State.PENDING);
        composer.corrected(
                transaction,
                original,
                product.run(),
                dispatch.reason(),
                texts -> figures.largest(RunNotes.MOST_FIGURES, texts),
                actor,
                occasion,
                now);
        for (Dispatch earlier : transaction.dispatches().on(dispatch.report(), dispatch.asOf())) {
            if (earlier.state() == Dispatch.State.SENT) {
                transaction
                        .dispatches()
                        .move(earlier, Dispatch.State.CORRECTED, now, actor, Message.verbatim(dispatch.reason()));
            }
        }
        transaction
                .events()
                .add(
                        now,
                        actor,
                        "corrected",
                        (original.report() + ": " + original.id() + " → "
                                        + product.run().id() + " " + dispatch.reason())
                                .strip());
        return AlertTracker.withdrawResting(
                transaction, original, alert -> wereTold && alerts.confirms(alert), actor, dispatch.reason(), now);
    }
}
