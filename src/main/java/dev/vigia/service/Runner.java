package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.Planner;
import dev.vigia.schedule.Timing;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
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
    private record Made(RunBuilder.Product product, AlertTracker alerts, Optional<InputException> fellBackFrom) {}

    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    /** A run that keeps taking its process down with it must not do so for ever. */
    private static final int MOST_INTERRUPTIONS = 30;

    private final Store store;
    private final ActiveConfiguration inForce;
    private final SystemEnvironment machine;
    private final String node;
    private final Planner planner;
    private final InputGate gate;

    Runner(Store store, ActiveConfiguration inForce, Arrivals arrivals, SystemEnvironment machine, String node) {
        this.store = store;
        this.inForce = inForce;
        this.machine = machine;
        this.node = node;
        planner = new Planner(store);
        gate = new InputGate(store, arrivals);
    }

    /**
     * Deals with the report's earliest run that is ready, and returns whether there was one. Quartz lets one thread at a
     * time do so for a report, so a run that is found running has been abandoned.
     */
    boolean runNext(String name) throws InterruptedException {
        ConfigurationSnapshot setup = inForce.setup();
        ConfigurationSnapshot.Report report = setup.reports().get(name);
        if (report != null && report.timing().isScheduled()) {
            planner.plan(name, report.timing(), machine.now());
        }
        DueRun due = store.read(transaction -> transaction.dueRuns().ready(name, machine.now()))
                .orElse(null);
        if (due == null) {
            return false;
        }
        if (report == null) {
            skip(due, "the report is no longer configured");
        } else if (isOvertaken(due, report.timing())) {
            skip(due, "a later run took its place");
        } else if (due.attempts() - due.failures() >= MOST_INTERRUPTIONS) {
            giveUp(due, setup, "the process stopped " + MOST_INTERRUPTIONS + " times while making it");
        } else {
            admit(due, setup, report);
        }
        return true;
    }

    private boolean isOvertaken(DueRun due, Timing timing) {
        boolean yields =
                timing.catchUp() != Timing.CatchUp.ALL || (timing.onArrival() && due.cause() == DueRun.Cause.SCHEDULE);
        return yields
                && due.cause() != DueRun.Cause.CONSOLE
                && store.read(transaction -> transaction.dueRuns().hasLater(due));
    }

    private void skip(DueRun due, String why) {
        ifCurrent(due, transaction -> transaction.dueRuns().save(due.ended(DueRun.State.SKIPPED, machine.now(), why)));
    }

    private void admit(DueRun due, ConfigurationSnapshot setup, ConfigurationSnapshot.Report report) throws InterruptedException {
        InputGate.Verdict verdict = gate.check(due, setup, report, machine.now());
        if (verdict.outcome() == InputGate.Outcome.WAIT || verdict.outcome() == InputGate.Outcome.WAIT_AND_TELL) {
            ifCurrent(due, transaction -> {
                transaction.dueRuns().save(due.postponed(machine.now().plus(verdict.pause()), "waiting for its input"));
                if (verdict.outcome() == InputGate.Outcome.WAIT_AND_TELL) {
                    tell(
                            transaction,
                            setup,
                            "late",
                            due,
                            report.input().map(Path::toString).orElse(""));
                }
            });
            return;
        }
        DueRun started = due.startedOn(node);
        if (ifCurrent(due, transaction -> transaction.dueRuns().save(started))) {
            RunBuilder.Order order = new RunBuilder.Order(
                    report.name(),
                    due.asOf(),
                    report.timing().dayOf(due.dueAt()),
                    verdict.outcome() == InputGate.Outcome.GO_WITH_WARNING);
            try {
                publish(
                        started,
                        setup,
                        TimeLimit.within(report.timing().timeLimit(), () -> make(setup, order, due.sends())),
                        verdict.input());
            } catch (RuntimeException problem) {
                fail(started, setup, report.timing(), problem);
            }
        }
    }

    /** A fault in a template or rule may show only on real figures; the last ones that made this report then serve. */
    private Made make(ConfigurationSnapshot setup, RunBuilder.Order order, boolean sends) {
        Workspace workspace = setup.workspace();
        RunBuilder.Product product;
        Optional<InputException> fellBackFrom = Optional.empty();
        try {
            product = RunBuilder.make(workspace, order, machine.now());
        } catch (InputException problem) {
            fellBackFrom = Optional.of(problem);
            product = lastThatWorked(setup.files(), order.report())
                    .filter(older -> sends)
                    .flatMap(older -> attempt(workspace.with(older), order))
                    .orElseThrow(() -> problem);
        }
        return new Made(
                product,
                new AlertTracker(
                        product,
                        sends ? store.read(transaction -> transaction.alerts().live(order.report())) : List.of()),
                fellBackFrom);
    }

    private Optional<RunBuilder.Product> attempt(Workspace workspace, RunBuilder.Order order) {
        try {
            return Optional.of(RunBuilder.make(workspace, order, machine.now()));
        } catch (InputException notTheChange) {
            return Optional.empty();
        }
    }

    private Optional<FileSet> lastThatWorked(FileSet current, String report) {
        Predicate<String> replaced = path ->
                Definitions.includes(path) && Definitions.isRuleOrTemplate(path) && !path.startsWith("rules/cases/");
        return store.read(transaction -> transaction
                        .dueRuns()
                        .lastSent(report, machine.now())
                        .map(DueRun::run)
                        .flatMap(transaction.runs()::find)
                        .map(run -> transaction.contents().set(run.definitions())))
                .map(older -> current.only(replaced.negate()).with(older.only(replaced)))
                .filter(older -> !older.digest().equals(current.digest()));
    }

    private void publish(DueRun due, ConfigurationSnapshot setup, Made made, String input) {
        Run run = made.product.run();
        MessageComposer correspondence = inForce.correspondence(setup);
        String occasion = due.cause() + " " + due.dueAt();
        boolean published = ifCurrent(due, transaction -> {
            Instant now = machine.now();
            made.product.archive(transaction);
            correspondence.file(transaction, run, occasion, now);
            if (due.sends()) {
                correspondence.report(transaction, run, occasion, now);
                correspondence.alerts(transaction, made.alerts.record(transaction, now), run.simulated(), now);
            }
            if (run.late()) {
                tell(transaction, setup, "sent-late", due, "run " + run.id());
            }
            made.fellBackFrom.ifPresent(problem -> correspondence.operator(
                    transaction,
                    "fell-back",
                    due.report(),
                    problem.text(),
                    setup.files().digest(),
                    now));
            transaction.dueRuns().save(due.done(now, run.id(), input));
        });
        if (published) {
            LOG.info("{} for {} is run {}", due.report(), run.asOf(), run.id());
        }
    }

    private void fail(DueRun due, ConfigurationSnapshot setup, Timing timing, RuntimeException problem) {
        boolean isExplained = problem instanceof InputException || problem instanceof StoreException;
        if (!isExplained) {
            LOG.error(
                    "An unexpected error occurred in {}. Please report it with the lines below.",
                    due.report(),
                    problem);
        }
        String why = isExplained ? String.valueOf(problem.getMessage()) : problem.toString();
        DueRun failed = due.withFailure();
        // Someone is watching a run from the console, and can mend its input; an outage mends itself.
        if (failed.failures() > timing.retries()
                || (due.cause() == DueRun.Cause.CONSOLE && !(problem instanceof StoreException))) {
            giveUp(failed, setup, why);
            return;
        }
        ifCurrent(due, transaction -> {
            transaction.dueRuns().save(failed.postponed(machine.now().plus(timing.pauseAfter(failed.failures())), why));
            tell(transaction, setup, "retrying", due, why);
        });
    }

    private void giveUp(DueRun due, ConfigurationSnapshot setup, String why) {
        ifCurrent(due, transaction -> {
            transaction.dueRuns().save(due.ended(DueRun.State.FAILED, machine.now(), why));
            tell(transaction, setup, "failed", due, why);
        });
    }

    private void tell(Transaction transaction, ConfigurationSnapshot setup, String what, DueRun due, String detail) {
        inForce.correspondence(setup)
                .operator(transaction, what, due.report(), detail, due.dueAt().toString(), machine.now());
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
