package dev.vigia.schedule;

import static java.util.Objects.requireNonNull;

import dev.vigia.Message;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Enters each run in the queue as it falls due. Any number of machines may call it at any time: each is entered once. */
public final class RunPlanner {
    /** A time that is entered later than this was missed. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    private static final int MOST_AT_ONCE = 1000;

    private final Store store;

    public RunPlanner(Store store) {
        this.store = store;
    }

    /** Plans every report, and forgets those that are no longer among {@code timings}. */
    public void planAll(Map<String, Timing> timings, Instant now) {
        Map<String, DueRuns.Plan> plans = store
                .read(transaction -> transaction.dueRuns().plans())
                .stream()
                .collect(Collectors.toMap(DueRuns.Plan::report, plan -> plan));
        List<String> behind = timings.keySet().stream()
                .filter(report ->
                        isBehind(Optional.ofNullable(plans.get(report)), requireNonNull(timings.get(report)), now))
                .toList();
        List<String> gone = plans.keySet().stream()
                .filter(report -> !timings.containsKey(report))
                .toList();
        if (!behind.isEmpty() || !gone.isEmpty()) {
            store.change(transaction -> {
                gone.forEach(transaction.dueRuns()::forget);
                behind.forEach(
                        report -> enter(transaction.dueRuns(), report, requireNonNull(timings.get(report)), now));
            });
        }
    }

    public void plan(String report, Timing timing, Instant now) {
        if (isBehind(store.read(transaction -> transaction.dueRuns().plan(report)), timing, now)) {
            store.change(transaction -> enter(transaction.dueRuns(), report, timing, now));
        }
    }

    private static boolean isBehind(Optional<DueRuns.Plan> plan, Timing timing, Instant now) {
        return plan.filter(known -> known.definition().equals(timing.definition()))
                        .isEmpty()
                || plan.map(DueRuns.Plan::nextDue)
                        .filter(next -> !next.isAfter(now))
                        .isPresent();
    }

    private static void enter(DueRuns queue, String report, Timing timing, Instant now) {
        Optional<DueRuns.Plan> plan = queue.plan(report);
        // A new schedule starts now, unless the old one had fallen behind: then it takes over from there.
        Instant from = plan.map(DueRuns.Plan::nextDue)
                .filter(next -> !next.isAfter(now))
                .map(next -> next.minusMillis(1))
                .orElse(now);
        Instant next = timing.times().flatMap(schedule -> schedule.after(from)).orElse(null);
        for (int entered = 0; next != null && !next.isAfter(now) && entered < MOST_AT_ONCE; entered++) {
            Instant due = next;
            next = timing.times().flatMap(schedule -> schedule.after(due)).orElse(null);
            boolean hasArrived = timing.onArrival()
                    && queue.hasArrivedSince(
                            report,
                            timing.dayOf(due).atStartOfDay(timing.zone()).toInstant());
            if (!hasArrived && !queue.isScheduled(report, due)) {
                DueRun run = add(queue, report, timing, DueRun.Cause.SCHEDULE, due);
                boolean isLatest = next == null || next.isAfter(now);
                boolean isMade =
                        switch (timing.catchUp()) {
                            case ALL -> true;
                            case LATEST -> isLatest;
                            case NONE -> isLatest && now.isBefore(due.plus(GRACE));
                        };
                if (!isMade) {
                    queue.save(run.ended(DueRun.State.SKIPPED, now, Message.of("note.missed", timing.catchUp())));
                }
            }
        }
        queue.save(new DueRuns.Plan(
                report, timing.definition(), next, plan.map(DueRuns.Plan::input).orElse("")));
    }

    /** Makes the report due, unless {@code input} is the digest of the last input that arrived. */
    public void arrived(String report, Timing timing, String input, Instant now) {
        Function<Transaction, Optional<DueRuns.Plan>> outdated = transaction ->
                transaction.dueRuns().plan(report).filter(plan -> !plan.input().equals(input));
        if (store.read(outdated).isPresent()) {
            store.change(transaction -> outdated.apply(transaction).ifPresent(plan -> {
                add(transaction.dueRuns(), report, timing, DueRun.Cause.ARRIVAL, now);
                transaction.dueRuns().save(new DueRuns.Plan(report, plan.definition(), plan.nextDue(), input));
            }));
        }
    }

    /**
     * Notes an input that a person has put in place, so that its arrival does not make the report due as well.
     *
     * @param input the digest of the input as it now stands
     */
    public static void expect(DueRuns queue, String report, String input) {
        queue.plan(report)
                .ifPresent(plan -> queue.save(new DueRuns.Plan(report, plan.definition(), plan.nextDue(), input)));
    }

    private static DueRun add(DueRuns queue, String report, Timing timing, DueRun.Cause cause, Instant dueAt) {
        DueRun run = queue.add(report, cause, dueAt, null, true);
        queue.save(timing.termsOf(run));
        return run;
    }
}
