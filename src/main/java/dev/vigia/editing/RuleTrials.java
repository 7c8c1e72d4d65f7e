package dev.vigia.editing;

import static java.util.Objects.requireNonNull;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.review.Impact;
import dev.vigia.render.Language;
import dev.vigia.rules.TableKind;
import dev.vigia.series.DateRange;
import dev.vigia.service.Service;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.service.TimeLimit;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Tries proposed rules on real data, one trial at a time so that the scheduled runs keep their share of the machine. */
public final class RuleTrials implements AutoCloseable {
    /** What the change would have done to one report; {@code failure} says why there is no impact. */
    public record Outcome(ConfigurationSnapshot.Report report, Optional<Impact> impact, String failure) {}

    private static final int MOST_REMEMBERED = 16;

    private final Service service;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "trials");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<String, Future<List<Outcome>>> recent = new LinkedHashMap<>();

    public RuleTrials(Service service) {
        this.service = service;
    }

    /** The reports that read the table; less the simulated ones once any of them has real data. */
    public List<ConfigurationSnapshot.Report> readers(TableKind kind) {
        List<ConfigurationSnapshot.Report> reports = service.inForce().setup().reports().values().stream()
                .filter(report ->
                        report.tables().stream().anyMatch(table -> table.name().equals(kind.name())))
                .toList();
        return reports.stream().allMatch(ConfigurationSnapshot.Report::simulated)
                ? reports
                : reports.stream().filter(report -> !report.simulated()).toList();
    }

    /** Over the last {@code years} with data. Empty if it is still being worked out after {@code patience}: ask again. */
    public Optional<List<Outcome>> impact(Proposal proposal, int years, Duration patience) throws InterruptedException {
        try {
            return Optional.of(started(proposal, years).get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException | CancellationException unfinished) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private synchronized Future<List<Outcome>> started(Proposal proposal, int years) {
        List<ConfigurationSnapshot.Report> reports = readers(proposal.kind());
        String key = Digests.ofParts(
                proposal.edition().files(),
                proposal.digest(),
                years,
                reports.stream()
                        .map(report -> today(report) + " "
                                + report.input().map(input -> input.toFile().lastModified()))
                        .toList());
        if (!recent.containsKey(key) && recent.size() >= MOST_REMEMBERED) {
            requireNonNull(recent.remove(recent.keySet().iterator().next())).cancel(true);
        }
        return recent.computeIfAbsent(
                key,
                unused -> worker.submit(() -> {
                    List<Outcome> outcomes = new ArrayList<>();
                    for (ConfigurationSnapshot.Report report : reports) {
                        outcomes.add(replay(report, proposal, years));
                    }
                    return outcomes;
                }));
    }

    private Outcome replay(ConfigurationSnapshot.Report report, Proposal proposal, int years) throws InterruptedException {
        try {
            return new Outcome(
                    report,
                    TimeLimit.within(report.timing().timeLimit(), () -> {
                        Bulletin bulletin = new Catalogue(WorkspaceSettings.of(proposal.live())).open(report.name());
                        LocalDate last = bulletin.newest(today(report));
                        return Impact.of(
                                report.name(),
                                bulletin.replay(
                                        new DateRange(last.minusYears(years).plusDays(1), last)),
                                proposal.live(),
                                proposal.proposed());
                    }),
                    "");
        } catch (InputException problem) {
            return new Outcome(report, Optional.empty(), problem.text());
        }
    }

    /** Today's PDF of the report under the proposed rules, marked as a preview. Nothing is archived or sent. */
    public byte[] preview(Proposal proposal, ConfigurationSnapshot.Report report, Language language) throws InterruptedException {
        if (!proposal.checked().loads()) {
            throw new DeclinedException("has-errors");
        }
        Bulletin bulletin = new Catalogue(WorkspaceSettings.of(proposal.proposed(), WorkspaceSettings.Imprint.DRAFT)).open(report.name());
        List<Bulletin.Output> pdfs =
                TimeLimit.within(report.timing().timeLimit(), () -> bulletin.run(null, today(report)))
                        .outputs()
                        .stream()
                        .filter(output -> output.suffix().endsWith(".pdf"))
                        .toList();
        return pdfs.stream()
                .filter(output -> output.language().equals(language.code()))
                .findFirst()
                .orElse(pdfs.get(0))
                .content();
    }

    private LocalDate today(ConfigurationSnapshot.Report report) {
        return report.timing().dayOf(service.machine().now());
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
