package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.Languages;
import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.store.DueRun;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The service on a simulated clock. */
class TimekeepingTest {
    private static final ZoneId LISBON = ZoneId.of("Europe/Lisbon");
    private static final String OPERATOR = "operator@example.org";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T00:00:00Z");

    private void at(String time, Service service) throws InterruptedException {
        clock.set(Instant.parse(time));
        service.catchUp();
    }

    private static List<LocalDate> daysMade(Service service) {
        return Sandbox.dueRuns(service.store()).stream()
                .filter(due -> due.state() == DueRun.State.DONE)
                .map(due -> service.store()
                        .read(transaction -> transaction.runs().named(due.run()))
                        .asOf())
                .toList();
    }

    /** Lisbon's 01:30 does not exist on 30 March 2025, and comes twice on 26 October. */
    @Tag("slow")
    @Test
    void aYearAtHalfPastOneHasOneRunForEachDay() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "every day at 01:30");
        sandbox.recipients();
        List<LocalDate> year =
                LocalDate.of(2025, 1, 1).datesUntil(LocalDate.of(2026, 1, 1)).toList();
        try (Service service = sandbox.open(clock.system())) {
            for (LocalDate day : year) {
                for (String time : List.of("00:00", "00:30", "01:00", "01:30", "02:00")) {
                    at(day + "T" + time + ":00Z", service);
                }
            }
            List<Instant> expected = year.stream()
                    .map(day -> Instant.parse(day
                            + (day.equals(LocalDate.of(2025, 3, 30))
                                    ? "T01:00:00Z"
                                    : day.isAfter(LocalDate.of(2025, 3, 30)) && day.isBefore(LocalDate.of(2025, 10, 27))
                                            ? "T00:30:00Z"
                                            : "T01:30:00Z")))
                    .toList();
            assertThat(Sandbox.dueRuns(service.store()))
                    .extracting(DueRun::dueAt)
                    .containsExactlyElementsOf(expected);
            assertThat(Sandbox.dueRuns(service.store()))
                    .extracting(DueRun::finishedAt)
                    .containsExactlyElementsOf(expected);
            assertThat(daysMade(service)).isEqualTo(year);
        }
    }

    @ParameterizedTest
    @CsvSource({"all, 2 3 6 7", "latest, 7", "none, ''"})
    void afterDowntimeItCatchesUpAsConfigured(String policy, String days) throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: working days at 09:30, catch-up: " + policy + "}");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
        }
        try (Service service = sandbox.open(clock.system())) {
            at("2025-01-07T15:00:00Z", service);
            assertThat(daysMade(service).stream()
                            .map(day -> String.valueOf(day.getDayOfMonth()))
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(days);
            assertThat(Sandbox.dueRuns(service.store())).hasSize(4).noneMatch(DueRun::isOpen);
        }
    }

    @Test
    void aFileRunsItsReportOnceItHasStoppedGrowing() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "on arrival");
        try (Service service = sandbox.open(clock.system())) {
            at("2025-01-02T09:00:00Z", service);
            sandbox.beds(LocalDate.of(2025, 1, 1), 1000);
            at("2025-01-02T09:00:40Z", service);
            assertThat(daysMade(service)).isEmpty();
            at("2025-01-02T09:01:20Z", service);
            at("2025-01-03T09:00:00Z", service);
            assertThat(daysMade(service)).containsExactly(LocalDate.of(2025, 1, 2));
        }
    }

    @Test
    void theRulesDecideWhatALateInputMeans() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: every day at 09:00, deadline: \"10:00\"}");
        try (Service service = sandbox.open(clock.system())) {
            at("2025-01-01T08:00:00Z", service);
            at("2025-01-01T09:00:00Z", service);
            at("2025-01-02T09:30:00Z", service);
            assertThat(sandbox.mail(OPERATOR)).isEmpty();
            at("2025-01-02T10:01:00Z", service);
            at("2025-01-02T10:30:00Z", service);
            assertThat(daysMade(service)).hasSize(1);
            assertThat(sandbox.mail(OPERATOR))
                    .singleElement()
                    .extracting(Mail::subject)
                    .asString()
                    .contains("has not come by its deadline");
            at("2025-01-02T11:00:00Z", service);
            String warning = Languages.bundled().english().say("late-input");
            assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-02-en.pdf"))).contains(warning);
            assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf"))).doesNotContain(warning);
        }
    }

    @Test
    void aFailingReportIsRetriedWithBackOffAndHoldsUpNoOther() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "every day at 09:00");
        sandbox.write(
                "config/reports/absent.yaml",
                "kind: forecast\ndata: none.csv\nhorizon: 7\nschedule: {when: every day at 09:00, retries: 2}\n");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            List<Integer> failures = new ArrayList<>();
            for (int minute = 0; minute < 5; minute++) {
                at("2025-01-01T09:0" + minute + ":00Z", service);
                failures.add(service.store()
                        .read(transaction -> transaction.dueRuns().list("absent", 1, 0))
                        .get(0)
                        .failures());
                assertThat(daysMade(service)).hasSize(1);
            }
            assertThat(failures).containsExactly(1, 2, 2, 3, 3);
            assertThat(sandbox.mail(OPERATOR))
                    .hasSize(2)
                    .allMatch(mail -> mail.text().contains("none.csv"))
                    .anyMatch(mail -> mail.subject().contains("given up"));
        }
    }

    @Test
    void aRunThatPassesItsTimeLimitFails() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: every day at 09:00, retries: 0, time-limit: 1 second}");
        sandbox.write(
                "report-templates/forecast.ftlx",
                "<#list 1..2000000000 as i><#list 1..2000000000 as j></#list></#list>");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            at("2025-01-01T09:00:00Z", service);
            assertThat(Sandbox.dueRuns(service.store()).get(0).note().toString())
                    .contains("time limit");
            await("the endless template to be stopped")
                    .atMost(Daemon.PATIENCE)
                    .until(() -> Thread.getAllStackTraces().values().stream()
                            .flatMap(Arrays::stream)
                            .noneMatch(frame -> frame.getClassName().startsWith("freemarker.core.IteratorBlock")));
        }
    }

    @Test
    void aChangeAppliesWithoutARestartAndABrokenOneLeavesTheLastGoodInForce() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "every day at 09:00");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            sandbox.report("beds", "every day at 07:00");
            sandbox.alerts("Full,50,high,Nearly full");
            at("2025-01-01T06:00:00Z", service);
            sandbox.alerts("Full,fifty,high,Broken");
            at("2025-01-01T07:00:00Z", service);
            assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf"))).contains("Nearly full");
            assertThat(sandbox.mail(OPERATOR))
                    .singleElement()
                    .extracting(Mail::text)
                    .asString()
                    .contains("forecast-alerts.csv", "row 2", "fifty");
        }
        try (Service restarted = sandbox.open(clock.system())) {
            at("2025-01-02T07:00:00Z", restarted);
            assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-02-en.pdf"))).contains("Nearly full");
            assertThat(sandbox.read("rules/forecast-alerts.csv")).contains("fifty");
        }
    }

    @Test
    void theScheduleCommandKnowsEachCountrysHolidays() {
        Sandbox sandbox = Sandbox.small(folder, "first working day of the month at 08:00");
        sandbox.report("brazil", "{when: working days at 09:30, holidays: BR, time-zone: America/Sao_Paulo}");
        assertThat(sandbox.vigia("schedule", "beds", "--from", "2025-04-02", "--count", 2, "--format", "csv")
                        .rows())
                .extracting(row -> ZonedDateTime.parse(row.text("due")).toInstant())
                .containsExactly(
                        ZonedDateTime.of(2025, 5, 2, 8, 0, 0, 0, LISBON).toInstant(),
                        ZonedDateTime.of(2025, 6, 2, 8, 0, 0, 0, LISBON).toInstant());
        assertThat(sandbox.vigia("schedule", "brazil", "--from", "2025-04-19", "--count", 1)
                        .out())
                .as("after Tiradentes")
                .contains("2025-04-22T09:30-03:00");
    }
}
