package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.review.Impact;
import dev.vigia.rules.Fact;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.ObservedValues;
import dev.vigia.rules.review.WitnessedRules;
import dev.vigia.series.DateRange;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.run.TimeLimit;
import dev.vigia.workspace.Workspace;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tries proposed rules on real data, one trial at a time so that the scheduled runs keep their share of the machine. */
public final class RuleTrials implements AutoCloseable {
    /**
     * What the change would have done to one report.
     *
     * @param failure why there is no impact; empty if there were only too few data
     * @param observed the values that the table was asked about, in all the reports of the trial
     */
    public record Outcome(
            ConfigurationSnapshot.Report report, Optional<Impact> impact, Message failure, ObservedValues observed) {}

    private static final Logger LOG = LoggerFactory.getLogger(RuleTrials.class);

    private final Service service;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "trials");
        thread.setDaemon(true);
        return thread;
    });
    private final TrialCache<List<Outcome>> impacts = new TrialCache<>(worker);
    private final TrialCache<ObservedValues> latestValues = new TrialCache<>(worker);

    public RuleTrials(Service service) {
        this.service = service;
    }

    /** The reports that read the table; less the simulated ones once any of them has real data. */
    public List<ConfigurationSnapshot.Report> readers(TableKind kind) {
        List<ConfigurationSnapshot.Report> reports =
                service.activeConfiguration().snapshot().reports().values().stream()
                        .filter(report -> report.tables().stream()
                                .anyMatch(table -> table.name().equals(kind.name())))
                        .toList();
        return reports.stream().allMatch(ConfigurationSnapshot.Report::simulated)
                ? reports
                : reports.stream().filter(report -> !report.simulated()).toList();
    }

    /**
     * Replays the last {@code years} that have data. Returns empty if that has not finished after {@code patience}. The
     * work then goes on, and the caller should ask again.
     */
    public Optional<List<Outcome>> impact(Proposal proposal, int years, Duration patience) throws InterruptedException {
        List<ConfigurationSnapshot.Report> reports = readers(proposal.kind());
        return impacts.get(
                Digests.ofParts(
                        proposal.edition().files(),
                        proposal.kind().name(),
                        proposal.checked().grid(),
                        years,
                        reports.stream().map(this::today).toList()),
                inputs -> {
                    Workspace live =
                            Workspace.of(proposal.live().root(), proposal.live().definitions(), inputs);
                    ObservedValues observed = new ObservedValues(proposal.kind());
                    List<Outcome> outcomes = new ArrayList<>();
                    for (ConfigurationSnapshot.Report report : reports) {
                        outcomes.add(replay(report, live, proposal, years, observed));
                    }
                    return outcomes;
                },
                patience);
    }

    private Outcome replay(
            ConfigurationSnapshot.Report report, Workspace live, Proposal proposal, int years, ObservedValues observed)
            throws InterruptedException {
        try {
            Optional<Impact> impact = TimeLimit.within(report.timing().timeLimit(), () -> {
                Bulletin bulletin = new Catalogue(WorkspaceSettings.of(live)).open(report.name());
                LocalDate last = bulletin.newest(today(report));
                return Impact.of(
                        report.name(),
                        bulletin.replay(new DateRange(last.minusYears(years).plusDays(1), last)),
                        proposal.live(),
                        new WitnessedRules(proposal.proposed(), proposal.kind(), observed::add));
            });
            return new Outcome(report, impact, Message.NONE, observed);
        } catch (InputException problem) {
            return new Outcome(report, Optional.empty(), problem.reason(), observed);
        }
    }

    /**
     * Returns the values that the table was asked about on each report's last day with data, to be offered as choices.
     * There are none if they are not known after {@code patience}.
     */
    public ObservedValues latestValues(TableKind kind, Duration patience) throws InterruptedException {
        ConfigurationSnapshot snapshot = service.activeConfiguration().snapshot();
        List<ConfigurationSnapshot.Report> reports = readers(kind);
        return latestValues
                .get(
                        Digests.ofParts(
                                snapshot.files().digest(),
                                kind.name(),
                                reports.stream().map(this::today).toList()),
                        inputs -> {
                            Workspace live = Workspace.of(snapshot.workspace().root(), snapshot.files(), inputs);
                            ObservedValues observed = new ObservedValues(kind);
                            for (ConfigurationSnapshot.Report report : reports) {
                                try {
                                    observed.add(facts(live, kind, report, Optional.empty())
                                            .facts());
                                } catch (InputException unreadable) {
                                    LOG.debug("The report {} offers no values: {}", report.name(), unreadable.text());
                                }
                            }
                            return observed;
                        },
                        patience)
                .orElseGet(() -> new ObservedValues(kind));
    }

    /** Returns the facts that the table was asked about on a day, or else on the report's last day with data. */
    public PastDay facts(
            Workspace workspace, TableKind kind, ConfigurationSnapshot.Report report, Optional<LocalDate> asked)
            throws InterruptedException {
        return TimeLimit.within(report.timing().timeLimit(), () -> {
            Bulletin bulletin = new Catalogue(WorkspaceSettings.of(workspace)).open(report.name());
            LocalDate day = asked.orElseGet(() -> bulletin.newest(today(report)));
            Set<Fact> facts = ConcurrentHashMap.newKeySet();
            bulletin.replay(new DateRange(day, day)).fire(new WitnessedRules(workspace, kind, facts::addAll));
            return new PastDay(report.name(), day, List.copyOf(facts));
        });
    }

    /** Today's PDF of the report under the proposed rules, marked as a preview. Nothing is archived or sent. */
    public byte[] preview(Proposal proposal, ConfigurationSnapshot.Report report, Language language)
            throws InterruptedException {
        if (!proposal.checked().loads()) {
            throw new DeclinedException("declined.has-errors");
        }
        return preview(proposal.proposed(), report, language);
    }

    /** Returns today's PDF of a report of {@code proposed}, marked as a preview. Nothing is archived or sent. */
    public byte[] preview(Workspace proposed, ConfigurationSnapshot.Report report, Language language)
            throws InterruptedException {
        Bulletin bulletin =
                new Catalogue(WorkspaceSettings.of(proposed, WorkspaceSettings.RunStamp.DRAFT)).open(report.name());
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
        return report.timing().dayOf(service.system().now());
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
