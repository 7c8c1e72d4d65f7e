package dev.vigia.service.release;

import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.RaisedAlert;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.Severity;
import dev.vigia.series.DateRange;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.Alerts;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Moves a report's alerts on by one run. An audience's alert on a subject opens once, escalates when it is worse than
 * they have been told, and ends when nothing as severe is raised on that subject any more.
 */
public final class AlertTracker {
    private record Watch(String subject, String audience) {}

    private final RunBuilder.Product product;
    private final Map<Watch, RaisedAlert> raised = new LinkedHashMap<>();
    private final Map<Long, AlertEndClassifier.Ending> endings = new HashMap<>();

    /** Looks back at those of {@code live} that are over, which may take as long as a run: call it outside a transaction. */
    public AlertTracker(RunBuilder.Product product, List<TrackedAlert> live) {
        this.product = product;
        for (RaisedAlert notice : product.result().alerts()) {
            List<String> named = Audiences.in(notice.audience());
            (named.isEmpty() ? Audiences.in(product.parts().get(0).audiences()) : named)
                    .forEach(audience -> raised.putIfAbsent(new Watch(notice.subject(), audience), notice));
        }
        live.stream()
                .filter(alert -> !raised.containsKey(watch(alert))
                        && !alert.lastRaised().isAfter(product.run().asOf())
                        && product.result().alerts().stream()
                                .noneMatch(notice -> notice.subject().equals(alert.subject())
                                        && notice.severity().compareTo(alert.severity()) >= 0))
                .forEach(alert -> endings.put(
                        alert.id(),
                        product.result()
                                .endClassifier()
                                .of(alert.subject(), new DateRange(alert.opened(), alert.lastRaised()))));
    }

    private static Watch watch(TrackedAlert alert) {
        return new Watch(alert.subject(), String.join("|", Audiences.in(alert.audience())));
    }

    /** Records the changes and returns them. A run for an earlier day than one already sent changes nothing. */
    public List<MessageComposer.News> record(Transaction transaction, Instant now) {
        Run run = product.run();
        if (transaction
                .dispatches()
                .newestSent(run.report())
                .filter(run.asOf()::isBefore)
                .isPresent()) {
            return List.of();
        }
        Alerts alerts = transaction.alerts();
        List<MessageComposer.News> news = new ArrayList<>();
        BiConsumer<TrackedAlert, TrackedAlert.Turn> turn = (alert, kind) ->
                news.add(new MessageComposer.News(alerts.save(alert), alerts.note(alert, kind, now, run.id(), "", "")));
        Map<Watch, TrackedAlert> live = new LinkedHashMap<>();
        alerts.live(run.report()).forEach(alert -> live.put(watch(alert), alert));
        raised.forEach((watch, notice) -> {
            TrackedAlert old = live.get(watch);
            if (old == null) {
                turn.accept(
                        alert(alerts.nextId(), watch, notice, TrackedAlert.State.OPEN, notice.severity(), run.asOf()),
                        TrackedAlert.Turn.OPENED);
            } else if (notice.severity().compareTo(old.peak()) > 0) {
                turn.accept(
                        alert(old.id(), watch, notice, TrackedAlert.State.OPEN, notice.severity(), old.opened()),
                        TrackedAlert.Turn.ESCALATED);
            } else {
                alerts.save(alert(old.id(), watch, notice, old.state(), old.peak(), old.opened()));
            }
        });
        for (TrackedAlert alert : live.values()) {
            AlertEndClassifier.Ending ending = endings.getOrDefault(alert.id(), AlertEndClassifier.Ending.UNKNOWN);
            if (ending == AlertEndClassifier.Ending.CLOSED) {
                turn.accept(alert.in(TrackedAlert.State.CLOSED), TrackedAlert.Turn.CLOSED);
            } else if (ending == AlertEndClassifier.Ending.WITHDRAWN) {
                turn.accept(alert.in(TrackedAlert.State.WITHDRAWN), TrackedAlert.Turn.WITHDRAWN);
            }
        }
        return news;
    }

    /** Returns whether this run raises the alert too, as severely as its audience has been told. */
    boolean confirms(TrackedAlert alert) {
        return Optional.ofNullable(raised.get(watch(alert)))
                .filter(notice -> notice.severity().compareTo(alert.peak()) >= 0)
                .isPresent();
    }

    /**
     * Withdraws the alerts that rested on a bulletin that no longer stands, and returns the changes. An alert rests on it
     * if no other bulletin that stands has raised the alert since it was opened or last escalated.
     *
     * @param kept the alerts that stay open nevertheless
     */
    static List<MessageComposer.News> withdrawResting(
            Transaction transaction, Run run, Predicate<TrackedAlert> kept, String actor, String reason, Instant now) {
        Alerts alerts = transaction.alerts();
        return alerts.live(run.report()).stream()
                .filter(alert -> !kept.test(alert) && restsOn(transaction, alert, run))
                .map(alert -> new MessageComposer.News(
                        alerts.save(alert.in(TrackedAlert.State.WITHDRAWN)),
                        alerts.note(alert, TrackedAlert.Turn.WITHDRAWN, now, "", actor, reason)))
                .toList();
    }

    private static boolean restsOn(Transaction transaction, TrackedAlert alert, Run run) {
        return transaction.alerts().steps(alert.id()).stream()
                .filter(step -> step.kind() == TrackedAlert.Turn.OPENED || step.kind() == TrackedAlert.Turn.ESCALATED)
                .reduce((earlier, later) -> later)
                .flatMap(step -> transaction.runs().find(step.run()))
                .map(Run::asOf)
                .filter(since -> !run.asOf().isBefore(since) && !run.asOf().isAfter(alert.lastRaised()))
                .filter(since -> !transaction.dispatches().standsWithin(run.report(), since, alert.lastRaised()))
                .isPresent();
    }

    private TrackedAlert alert(
            long id, Watch watch, RaisedAlert notice, TrackedAlert.State state, Severity peak, LocalDate opened) {
        return new TrackedAlert(
                id,
                product.run().report(),
                product.run().company(),
                watch.subject,
                watch.audience,
                state,
                notice.severity(),
                peak,
                notice.rule(),
                notice.message(),
                notice.action(),
                opened,
                product.run().asOf());
    }

    /** Returns false if the alert has ended or is acknowledged already. */
    public static boolean acknowledge(
            Transaction transaction, long id, String actor, String comment, MessageComposer composer, Instant now) {
        Optional<TrackedAlert> open =
                transaction.alerts().find(id).filter(alert -> alert.state() == TrackedAlert.State.OPEN);
        open.map(alert -> transaction.alerts().save(alert.in(TrackedAlert.State.ACKNOWLEDGED)))
                .ifPresent(alert -> {
                    boolean simulated =
                            transaction.runs().of(alert.report(), 1, 0).stream().anyMatch(Run::simulated);
                    composer.alerts(
                            transaction,
                            List.of(new MessageComposer.News(
                                    alert,
                                    transaction
                                            .alerts()
                                            .note(alert, TrackedAlert.Turn.ACKNOWLEDGED, now, "", actor, comment))),
                            simulated,
                            now);
                    transaction.events().add(now, actor, "acknowledged", alert.report() + ": " + alert.subject());
                });
        return open.isPresent();
    }
}
