package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.schedule.RunPlanner;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that is already due keeps the terms of its schedule when that schedule is changed or removed. */
class ScheduleChangeTest {
    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T00:00:00Z");

    private void at(String time, Service service) throws InterruptedException {
        clock.set(Instant.parse(time));
        service.catchUp();
    }

    /** Queues the runs that are due at that time without making them, as happens while every worker is busy. */
    private void queueAt(String time, Service service) {
        clock.set(Instant.parse(time));
        new RunPlanner(service.store())
                .planAll(service.activeConfiguration().snapshot().scheduled(), clock.instant());
    }

    private static List<Run> made(Service service) {
        return Sandbox.dueRuns(service.store()).stream()
                .filter(due -> due.state() == DueRun.State.DONE)
                .map(due ->
                        service.store().read(transaction -> transaction.runs().named(due.run())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "all | '' | false | DONE",
                "all | '' | true | DONE",
                "all | {when: every day at 23:00, catch-up: none} | true | DONE",
                "all | {when: every day at 09:00, catch-up: latest} | false | DONE",
                "latest | {when: every day at 09:00, catch-up: all} | true | SKIPPED"
            })
    void queuedRunsKeepTheirCatchUp(String catchUp, String changed, boolean restarts, DueRun.State first)
            throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: every day at 09:00, catch-up: " + catchUp + "}");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            queueAt("2025-01-01T09:00:00Z", service);
            queueAt("2025-01-02T09:00:00Z", service);
            sandbox.report("beds", changed);
            if (!restarts) {
                service.catchUp();
            }
        }
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            assertThat(Sandbox.dueRuns(service.store()))
                    .extracting(DueRun::state)
                    .containsExactly(first, DueRun.State.DONE);
        }
    }

    @Test
    void aQueuedRunKeepsItsDayWhenItsTimeZoneIsRemoved() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: every day at 23:00, time-zone: America/Sao_Paulo}");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            queueAt("2025-01-01T02:00:00Z", service);
            sandbox.report("beds", "");
            service.catchUp();
            assertThat(made(service)).extracting(Run::asOf).containsExactly(LocalDate.of(2024, 12, 31));
        }
    }

    @Test
    void aRunThatWaitsForItsInputStillWarnsWhenItsScheduleIsRemoved() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: every day at 09:00, deadline: \"10:00\"}");
        try (Service service = sandbox.open(clock.system())) {
            at("2025-01-01T08:00:00Z", service);
            at("2025-01-01T09:00:00Z", service);
            at("2025-01-02T09:00:00Z", service);
            sandbox.report("beds", "");
            at("2025-01-02T09:30:00Z", service);
            assertThat(made(service)).hasSize(1);
            at("2025-01-02T11:00:00Z", service);
            assertThat(made(service)).extracting(Run::late).containsExactly(false, true);
        }
    }
}
