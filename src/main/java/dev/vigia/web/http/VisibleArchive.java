package dev.vigia.web.http;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.accounts.AccountVisibility;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.release.AlertTracker;
import dev.vigia.store.Account;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRuns;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The reports, runs and alerts that one account may see. Pages and the API both read through it. */
public final class VisibleArchive {
    /**
     * A run, with only the parts and files that the account may see.
     *
     * @param dispatch the bulletin that it is a version of; empty if nobody asked to send it
     */
    public record Seen(Run run, List<Run.Part> parts, List<Run.Output> outputs, Optional<Dispatch> dispatch) {
        /** Returns the state of its bulletin, or "superseded" if another version of that bulletin went out or waits. */
        public String state() {
            return dispatch.map(known -> known.run().equals(run.id()) ? Names.of(known.state()) : "superseded")
                    .orElse("unsent");
        }
    }

    /** Where a report stands. */
    public record Standing(
            ConfigurationSnapshot.Report report,
            Optional<Seen> latest,
            Optional<Instant> nextRun,
            Optional<Instant> overdueSince) {}

    /** An alert and what has happened to it. */
    public record Followed(TrackedAlert alert, List<TrackedAlert.Step> steps, boolean simulated) {}

    private final Service service;
    private final Account account;
    private final AccountVisibility visibility;

    public VisibleArchive(Service service, Account account) {
        this.service = service;
        this.account = account;
        visibility = new AccountVisibility(account);
    }

    /** A reader learns of a report with the first run that they may see. */
    public List<Standing> standings() {
        ConfigurationSnapshot snapshot = service.activeConfiguration().snapshot();
        Instant now = service.system().now();
        return service.store().read(transaction -> {
            Map<String, DueRuns.Standing> byReport = transaction.dueRuns().standings().stream()
                    .collect(Collectors.toMap(DueRuns.Standing::report, standing -> standing));
            return snapshot.reports().values().stream()
                    .map(report -> new Standing(
                            report,
                            latest(transaction, report.name()),
                            report.timing().times().flatMap(times -> times.after(now)),
                            Optional.ofNullable(byReport.get(report.name())).map(DueRuns.Standing::overdueSince)))
                    .filter(standing -> visibility.isWhole()
                            || standing.latest.isPresent()
                            || seesAnyRun(transaction, standing.report.name()))
                    .toList();
        });
    }

    /** Goes by as-of date, so that a run made again for a past day does not pass for the current one. */
    private Optional<Seen> latest(Transaction transaction, String report) {
        return transaction.runs().standing(report, ListPage.SIZE).stream()
                .flatMap(run -> seen(transaction, run).stream())
                .findFirst();
    }

    private boolean seesAnyRun(Transaction transaction, String report) {
        return transaction.runs().of(report, ListPage.SIZE, 0).stream()
                .anyMatch(run -> seen(transaction, run).isPresent());
    }

    /** Returns the bulletins that wait for sign-off, oldest first. Readers see none. */
    public List<Seen> waiting() {
        return service.store()
                .read(transaction -> transaction.dispatches().waiting().stream()
                        .flatMap(
                                dispatch -> seen(transaction, transaction.runs().named(dispatch.run())).stream())
                        .toList());
    }

    private Optional<Seen> seen(Transaction transaction, Run run) {
        Optional<Dispatch> dispatch = transaction.dispatches().of(run.id());
        boolean isHeldBack = dispatch.filter(
                        known -> !known.run().equals(run.id()) || !known.state().wentOut())
                .isPresent();
        return Optional.of(visibility.parts(transaction, run))
                .filter(parts -> !parts.isEmpty() && (visibility.isWhole() || !isHeldBack))
                .map(parts -> new Seen(run, parts, visibility.outputs(transaction, run), dispatch));
    }

    /** Of every report if {@code report} is empty. */
    public ListPage<Seen> runs(String report, int from) {
        return service.store()
                .read(transaction -> ListPage.of(
                        (most, skipped) -> transaction.runs().of(report, most, skipped),
                        from,
                        (Run run) -> seen(transaction, run)));
    }

    public Seen run(String id) {
        return service.store()
                .read(transaction -> transaction.runs().find(id).flatMap(run -> seen(transaction, run)))
                .orElseThrow(HttpErrorException::notFound);
    }

    public byte[] file(String run, String name) {
        Run.Output output = run(run).outputs.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(HttpErrorException::notFound);
        return service.store()
                .read(transaction -> transaction.contents().get(output.content()))
                .bytes();
    }

    /** Those that await acknowledgement first, the gravest at the top. */
    public List<Followed> liveAlerts() {
        Set<String> reports = service.activeConfiguration().snapshot().reports().keySet();
        return service.store()
                .read(transaction -> reports.stream()
                        .flatMap(report -> transaction.alerts().live(report).stream())
                        .sorted(Comparator.comparing(TrackedAlert::state)
                                .thenComparing(TrackedAlert::severity, Comparator.reverseOrder()))
                        .flatMap(alert -> followed(transaction, alert).stream())
                        .toList());
    }

    public ListPage<Followed> alerts(int from) {
        return service.store()
                .read(transaction -> ListPage.of(
                        transaction.alerts()::list, from, (TrackedAlert alert) -> followed(transaction, alert)));
    }

    public Followed alert(long id) {
        return service.store()
                .read(transaction -> transaction.alerts().find(id).flatMap(alert -> followed(transaction, alert)))
                .orElseThrow(HttpErrorException::notFound);
    }

    private Optional<Followed> followed(Transaction transaction, TrackedAlert alert) {
        return Optional.of(alert)
                .filter(visibility::sees)
                .map(shown -> new Followed(
                        shown,
                        transaction.alerts().steps(shown.id()),
                        transaction.runs().of(shown.report(), 1, 0).stream().anyMatch(Run::simulated)));
    }

    public void acknowledge(long id, String comment) {
        long visible = alert(id).alert.id();
        MessageComposer composer = service.activeConfiguration()
                .composer(service.activeConfiguration().snapshot());
        if (!service.store()
                .write(transaction -> AlertTracker.acknowledge(
                        transaction,
                        visible,
                        account.name(),
                        comment,
                        composer,
                        service.system().now()))) {
            throw new DeclinedException("declined.not-open");
        }
    }
}
