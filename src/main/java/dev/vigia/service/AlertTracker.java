package dev.vigia.service;

import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.LocalizedAlert;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.Severity;
import dev.vigia.series.DateRange;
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

/**
 * Moves a report's alerts on by one run. An audience's alert on a subject opens once, escalates when it is worse than
 * they have been told, and ends when nothing as severe is raised on that subject any more.
 */
public final class AlertTracker {
    private record Watch(String subject, String audience) {}

    private final RunBuilder.Product product;
    private final Map<Watch, LocalizedAlert> raised = new LinkedHashMap<>();
    private final Map<Long, AlertEndClassifier.Ending> endings = new HashMap<>();

    /** Looks back at those of {@code live} that are over, which may take as long as a run: call it outside a transaction. */
    public AlertTracker(RunBuilder.Product product, List<TrackedAlert> live) {
        this.product = product;
        for (LocalizedAlert notice : product.issue().alerts()) {
            List<String> named = Audiences.in(notice.english().audience());
            (named.isEmpty() ? Audiences.in(product.parts().get(0).audiences()) : named)
                    .forEach(audience -> raised.putIfAbsent(new Watch(notice.subject(), audience), notice));
        }
        live.stream()
                .filter(alert -> !raised.containsKey(watch(alert))
                        && !alert.lastRaised().isAfter(product.run().asOf())
                        && product.issue().alerts().stream()
                                .noneMatch(notice -> notice.subject().equals(alert.subject())
                                        && notice.severity().compareTo(alert.severity()) >= 0))
                .forEach(alert -> endings.put(
                        alert.id(),
                        product.issue()
                                .hindsight()
                                .of(alert.subject(), new DateRange(alert.opened(), alert.lastRaised()))));
    }

    private static Watch watch(TrackedAlert alert) {
        return new Watch(alert.subject(), alert.audience());
    }

    /** Records the changes and returns them. A run for an earlier day than one already sent changes nothing. */
    public List<MessageComposer.News> record(Transaction transaction, Instant now) {
        Run run = product.run();
        if (transaction
                .dueRuns()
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

    private TrackedAlert alert(
            long id, Watch watch, LocalizedAlert notice, TrackedAlert.State state, Severity peak, LocalDate opened) {
        return new TrackedAlert(
                id,
                product.run().report(),
                product.run().company(),
                watch.subject,
                watch.audience,
                state,
                notice.severity(),
                peak,
                notice.english().rule(),
                notice.portuguese().message(),
                notice.english().message(),
                notice.portuguese().action(),
                notice.english().action(),
                opened,
                product.run().asOf());
    }

    /** Returns false if the alert has ended or is acknowledged already. */
    public static boolean acknowledge(
            Transaction transaction,
            long id,
            String actor,
            String comment,
            MessageComposer correspondence,
            Instant now) {
        Optional<TrackedAlert> open =
                transaction.alerts().find(id).filter(alert -> alert.state() == TrackedAlert.State.OPEN);
        open.map(alert -> transaction.alerts().save(alert.in(TrackedAlert.State.ACKNOWLEDGED)))
                .ifPresent(alert -> {
                    boolean simulated =
                            transaction.runs().of(alert.report(), 1, 0).stream().anyMatch(Run::simulated);
                    correspondence.alerts(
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
