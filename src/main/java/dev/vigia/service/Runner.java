package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.RunPlanner;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ActiveConfiguration;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.service.inputcheck.CheckedRun;
import dev.vigia.service.inputcheck.InputCheck;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.service.release.Dispatcher;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.run.TimeLimit;
import dev.vigia.sources.Sources;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes a report's due runs. One transaction archives a run, moves its alerts on, queues its messages and marks it done,
 * and only for the latest attempt: however a process dies, a due run is published once or is still due.
 */
public final class Runner {
    /**
     * A finished run.
     *
     * @param dispatcher empty if the run is not to be sent
     * @param hidden whether a run that is not sent must be kept from readers
     */
    private record Made(
            CheckedRun run, Optional<Dispatcher> dispatcher, boolean hidden, Optional<InputException> fellBackFrom) {}

    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    /** A run that keeps taking its process down with it must not do so for ever. */
    private static final int MOST_INTERRUPTIONS = 30;

    private final Store store;
    private final ActiveConfiguration activeConfiguration;
    private final Sources sources;
    private final SystemEnvironment system;
    private final String node;
    private final RunPlanner planner;
    private final InputGate gate;

    Runner(
            Store store,
            ActiveConfiguration activeConfiguration,
            Sources sources,
            Arrivals arrivals,
            SystemEnvironment system,
            String node) {
        this.store = store;
        this.activeConfiguration = activeConfiguration;
        this.sources = sources;
        this.system = system;
        this.node = node;
        planner = new RunPlanner(store);
        gate = new InputGate(store, arrivals);
    }

    /**
     * Deals with the report's earliest run that is ready, and returns whether there was one. Quartz lets one thread at a
     * time do so for a report, so a run that is found running has been abandoned.
     */
    boolean runNext(String name) throws InterruptedException {
        ConfigurationSnapshot snapshot = activeConfiguration.snapshot();
        ConfigurationSnapshot.Report report = snapshot.reports().get(name);
        if (report != null && report.timing().isScheduled()) {
            planner.plan(name, report.timing(), system.now());
        }
        DueRun due = store.read(transaction -> transaction.dueRuns().ready(name, system.now()))
                .orElse(null);
        if (due == null) {
            return false;
        }
        if (report == null) {
            skip(due, Message.of("note.report-removed"));
            return true;
        }
        DueRuns.Terms terms = store.read(transaction -> transaction.dueRuns().terms(due))
                .orElseGet(() -> report.timing().termsOf(due));
        if (terms.replaceable()
                && store.read(transaction -> transaction.dueRuns().hasLater(due))) {
            skip(due, Message.of("note.replaced-by-later-run"));
        } else if (due.attempts() - due.failures() >= MOST_INTERRUPTIONS) {
            giveUp(due, snapshot, Message.of("note.interrupted", MOST_INTERRUPTIONS));
        } else {
            admit(due, terms, snapshot, report);
        }
        return true;
    }

    private void skip(DueRun due, Message why) {
        ifCurrent(due, transaction -> transaction.dueRuns().save(due.ended(DueRun.State.SKIPPED, system.now(), why)));
    }

    private void admit(
            DueRun due, DueRuns.Terms terms, ConfigurationSnapshot snapshot, ConfigurationSnapshot.Report report)
            throws InterruptedException {
        InputGate.Verdict verdict = gate.check(due, terms, snapshot, report, system.now());
        if (verdict.outcome() == InputGate.Outcome.WAIT || verdict.outcome() == InputGate.Outcome.WAIT_AND_TELL) {
            ifCurrent(due, transaction -> {
                transaction
                        .dueRuns()
                        .save(due.postponed(system.now().plus(verdict.pause()), Message.of("note.waiting-for-input")));
                if (verdict.outcome() == InputGate.Outcome.WAIT_AND_TELL) {
                    tell(
                            transaction,
                            snapshot,
                            "late",
                            due,
                            report.input()
                                    .map(path -> Message.verbatim(path.toString()))
                                    .orElse(Message.NONE));
                }
            });
            return;
        }
        DueRun started = due.startedOn(node);
        if (ifCurrent(due, transaction -> transaction.dueRuns().save(started))) {
            RunBuilder.Order order = new RunBuilder.Order(
                    report.name(), due.asOf(), terms.dueDay(), verdict.outcome() == InputGate.Outcome.GO_WITH_WARNING);
            try {
                publish(
                        started,
                        snapshot,
                        TimeLimit.within(report.timing().timeLimit(), () -> make(snapshot, order, due.sends())),
                        verdict.input());
            } catch (InputStoppedException stop) {
                stop(started, snapshot, stop);
            } catch (RuntimeException problem) {
                fail(started, snapshot, report.timing(), problem);
            }
        }
    }

    /** A fault in a template or rule may show only on real figures; the last ones that made this report then serve. */
    private Made make(ConfigurationSnapshot snapshot, RunBuilder.Order order, boolean sends) {
        Workspace workspace = snapshot.workspace();
        sources.fetchFor(workspace, order.report(), order.late());
        CheckedRun run;
        Optional<InputException> fellBackFrom = Optional.empty();
        try {
            run = checked(workspace, order);
        } catch (InputException problem) {
            fellBackFrom = Optional.of(problem);
            run = lastThatWorked(snapshot.files(), order.report())
                    .filter(older -> sends)
                    .flatMap(older -> attempt(workspace.with(older), order))
                    .orElseThrow(() -> problem);
        }
        return sends
                ? new Made(
                        run,
                        Optional.of(new Dispatcher(
                                new ServiceContext(store, activeConfiguration, system), snapshot, run, "", "")),
                        false,
                        fellBackFrom)
                : new Made(run, Optional.empty(), run.needsSignOff(workspace), fellBackFrom);
    }

    private CheckedRun checked(Workspace workspace, RunBuilder.Order order) {
        return CheckedRun.make(() -> store, workspace, order, CheckedRun.Overrides.NONE, system.now());
    }

    private Optional<CheckedRun> attempt(Workspace workspace, RunBuilder.Order order) {
        try {
            return Optional.of(checked(workspace, order));
        } catch (InputException notTheChange) {
            return Optional.empty();
        }
    }

    private Optional<FileSet> lastThatWorked(FileSet current, String report) {
        Predicate<String> replaced = path ->
                Definitions.includes(path) && Definitions.isRuleOrTemplate(path) && !path.startsWith("rules/cases/");
        return store.read(transaction -> transaction
                        .dueRuns()
                        .lastSent(report, system.now())
                        .map(DueRun::run)
                        .flatMap(transaction.runs()::find)
                        .map(run -> transaction.contents().set(run.definitions())))
                .map(older -> current.only(replaced.negate()).with(older.only(replaced)))
                .filter(older -> !older.digest().equals(current.digest()));
    }

    private void publish(DueRun due, ConfigurationSnapshot snapshot, Made made, String input) {
        Run run = made.run.product().run();
        InputCheck check = made.run.check();
        MessageComposer composer = activeConfiguration.composer(snapshot);
        ifCurrent(due, transaction -> {
            Instant now = system.now();
            if (made.dispatcher
                    .filter(dispatcher -> !dispatcher.isCurrent(transaction))
                    .isPresent()) {
                transaction.dueRuns().save(due.postponed(now, Message.of("note.decided-meanwhile")));
                return;
            }
            if (check.record(transaction, due.id(), now) && check.verdict() == InputDelivery.Verdict.WARNED) {
                tell(transaction, snapshot, "input-warned", due, check.findings());
            }
            DueRun outcome;
            if (made.dispatcher.isPresent()) {
                outcome = made.dispatcher.get().commit(transaction, due, input, now);
            } else {
                outcome = made.run.keepUnsent(transaction, due, made.hidden, input, now);
                composer.file(transaction, run, due.cause() + " " + due.dueAt(), now);
            }
            if (run.late() && outcome.state() == DueRun.State.DONE) {
                tell(transaction, snapshot, "sent-late", due, Message.of("note.run", String.valueOf(outcome.run())));
            }
            made.fellBackFrom.ifPresent(problem -> composer.operator(
                    transaction,
                    "fell-back",
                    due.report(),
                    problem.reason(),
                    snapshot.files().digest(),
                    now));
            LOG.info(
                    "{} for {} is run {}{}",
                    due.report(),
                    run.asOf(),
                    outcome.run(),
                    outcome.state() == DueRun.State.HELD ? ", which waits for sign-off" : "");
        });
    }

    /** Trying again would read the same files, so the run ends here. Accepting the input asks for it again. */
    private void stop(DueRun due, ConfigurationSnapshot snapshot, InputStoppedException stop) {
        Message why = stop.reason();
        ifCurrent(due, transaction -> {
            stop.check().record(transaction, due.id(), system.now());
            transaction.dueRuns().save(due.withFailure().ended(DueRun.State.FAILED, system.now(), why));
            tell(transaction, snapshot, "input-stopped", due, why);
        });
    }

    private void fail(DueRun due, ConfigurationSnapshot snapshot, Timing timing, RuntimeException problem) {
        boolean isExplained = problem instanceof InputException || problem instanceof StoreException;
        if (!isExplained) {
            LOG.error(
                    "An unexpected error occurred in {}. Please report it with the lines below.",
                    due.report(),
                    problem);
        }
        Message why = isExplained ? Message.about(problem) : Message.verbatim(problem.toString());
        DueRun failed = due.withFailure();
        // Someone is watching a run from the console, and can mend its input; an outage mends itself.
        if (failed.failures() > timing.retries()
                || (due.cause() == DueRun.Cause.CONSOLE && !(problem instanceof StoreException))) {
            giveUp(failed, snapshot, why);
            return;
        }
        ifCurrent(due, transaction -> {
            transaction.dueRuns().save(failed.postponed(system.now().plus(timing.pauseAfter(failed.failures())), why));
            tell(transaction, snapshot, "retrying", due, why);
        });
    }

    private void giveUp(DueRun due, ConfigurationSnapshot snapshot, Message why) {
        ifCurrent(due, transaction -> {
            transaction.dueRuns().save(due.ended(DueRun.State.FAILED, system.now(), why));
            tell(transaction, snapshot, "failed", due, why);
        });
    }

    private void tell(
            Transaction transaction, ConfigurationSnapshot snapshot, String what, DueRun due, Message detail) {
        activeConfiguration
                .composer(snapshot)
                .operator(transaction, what, due.report(), detail, due.dueAt().toString(), system.now());
    }

    /** Does {@code work} unless another attempt has taken the run over, and returns whether it did. */
    private boolean ifCurrent(DueRun due, Consumer<Transaction> work) {
        return store.write(transaction -> {
            boolean isCurrent = transaction.dueRuns().isCurrent(due);
            if (isCurrent) {
                work.accept(transaction);
            }
            return isCurrent;
        });
    }
}
