package dev.vigia.service;

import dev.vigia.Names;
import dev.vigia.rules.service.LateInput;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Holds a scheduled run back until its input has come, and asks the rules what to do once the deadline has passed. */
final class InputGate {
    /**
     * @param input the digest of the input as it stands; empty if it is not watched
     * @param pause how long to wait before looking again
     */
    record Verdict(Outcome outcome, String input, Duration pause) {}

    enum Outcome {
        GO,
        GO_WITH_WARNING,
        WAIT,
        WAIT_AND_TELL
    }

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Store store;
    private final Arrivals arrivals;

    InputGate(Store store, Arrivals arrivals) {
        this.store = store;
        this.arrivals = arrivals;
    }

    Verdict check(
            DueRun due,
            DueRuns.Terms terms,
            ConfigurationSnapshot snapshot,
            ConfigurationSnapshot.Report report,
            Instant now) {
        Timing timing = report.timing();
        Optional<Instant> deadline = Optional.ofNullable(terms.deadline());
        Duration pause = Collections.min(List.of(LONGEST_PAUSE, timing.settle()));
        if (deadline.isEmpty() || report.input().isEmpty()) {
            return new Verdict(Outcome.GO, "", pause);
        }
        Arrivals.Sighting input = arrivals.look(report.input().get(), timing.settle(), now);
        if (due.cause() == DueRun.Cause.CONSOLE) {
            return new Verdict(Outcome.GO, input.digest(), pause);
        }
        boolean isWhole = input.state() == Arrivals.State.WHOLE;
        String used = store.read(transaction -> transaction.dueRuns().lastSent(due.report(), due.dueAt()))
                .map(DueRun::input)
                .orElse("");
        if (isWhole
                && !terms.deadlineOnly()
                && (due.cause() == DueRun.Cause.ARRIVAL || !input.digest().equals(used))) {
            return new Verdict(Outcome.GO, input.digest(), pause);
        }
        if (now.isBefore(deadline.get())
                || due.cause() == DueRun.Cause.ARRIVAL
                || (input.state() == Arrivals.State.GROWING
                        && now.isBefore(
                                input.growingSince().plus(timing.settle().multipliedBy(2))))) {
            return new Verdict(Outcome.WAIT, "", pause);
        }
        LateInput late = new LateInput(
                terms.dueDay(),
                due.report(),
                Names.of(report.kind()),
                (int) Duration.between(deadline.get(), now).toMinutes(),
                isWhole);
        return new Verdict(
                switch (new ServiceRules(snapshot.workspace()).action(late)) {
                    case WAIT -> Outcome.WAIT;
                    case TELL -> Outcome.WAIT_AND_TELL;
                    case SEND -> Outcome.GO_WITH_WARNING;
                },
                input.digest(),
                pause);
    }
}
