package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.MailServer;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.Staff;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.DueRun;
import dev.vigia.store.Store;
import dev.vigia.store.TrackedAlert;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quartz.Job;

/** Workspaces made by earlier releases open whole and go on serving. */
class FrozenWorkspaceTest {
    private static final List<String> REPORTS = List.of("exploration", "forecast", "fuel", "mortality");

    private static final String MODELLED = "estimate|expected|(lo|hi|limit|p)\\d+|z|in_excess";

    /** An hour after the workspace of format 2 was frozen, while its messages were still to be tried again. */
    private static final Instant AFTER_FREEZING = Instant.parse("2026-12-23T08:00:00Z");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyArchivedPdfComesBackAsItWasSent(int format) throws IOException {
        Sandbox sandbox = Sandbox.frozen(folder, format);
        sandbox.runs()
                .forEach(run -> sandbox.vigia("reproduce", run, "--as-sent").succeeded());

        assertThat(sandbox.digestsOfPdfs("reproduced")).isNotEmpty().isEqualTo(sandbox.digestsOfPdfs("out"));
        sandbox.vigia("rules", "check").succeeded();
    }

    @Test
    void formatOneIsRebuiltWithTheSameForecastAndKeepsItsAlert() throws Exception {
        Sandbox sandbox = Sandbox.frozen(folder, 1);
        sandbox.vigia("reproduce", sandbox.runs().get(0), "--out", sandbox.file("rebuilt"));
        assertThat(Cli.pdfText(sandbox.files("rebuilt", ".pdf").get(0)))
                .contains("Alert Nearly full beds From 102 (31 Dec 2024), the forecast is 102 for 7 Jan 2025");

        try (Service service = sandbox.open(new SimulatedClock("2030-01-01T00:00:00Z").system())) {
            service.request("beds", LocalDate.of(2024, 12, 31), false, "test");
            service.catchUp();
            assertThat(Sandbox.dueRuns(service.store()))
                    .extracting(DueRun::state)
                    .containsExactly(DueRun.State.DONE, DueRun.State.DONE);
            assertThat(liveAlerts(service.store()))
                    .extracting(TrackedAlert::rule)
                    .containsExactly("Full");
        }
    }

    @Tag("slow")
    @Test
    void formatTwoKeepsItsRecordsAndMakesEveryReportWithTheSameFigures() throws Exception {
        Sandbox sandbox = Sandbox.frozen(folder, 2);
        assertThat(Class.forName(storedJobClass(sandbox))).isAssignableTo(Job.class);
        Map<Path, List<Cli.Row>> figures = new TreeMap<>();
        for (Path file : sandbox.files("out", ".csv")) {
            figures.put(file, Cli.Row.parse(Files.readString(file)));
            Files.delete(file);
        }
        assertThat(figures).hasSizeGreaterThanOrEqualTo(REPORTS.size());

        Clock running = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), AFTER_FREEZING));
        try (MailServer mail = new MailServer()) {
            sandbox.write("config/service.yaml", mail.settings());
            try (Service service = sandbox.open(new SystemEnvironment(running, name -> null))) {
                Store store = service.store();
                assertStaffWorkIsKept(service);
                List<TrackedAlert> alerts = liveAlerts(store);
                assertThat(alerts).hasSize(11);
                assertThat(Sandbox.pending(store)).isEqualTo(6);

                service.start();
                await().atMost(Daemon.PATIENCE).until(() -> Sandbox.pending(store) == 0 && service.isHealthy());
                assertThat(mail.to("ministry@example.org")).hasSize(6);

                REPORTS.forEach(report -> service.request(report, null, true, "test"));
                await().atMost(Daemon.PATIENCE.multipliedBy(3))
                        .until(() -> Sandbox.dueRuns(store).stream()
                                                .filter(due -> due.state() == DueRun.State.DONE)
                                                .count()
                                        == 2L * REPORTS.size()
                                && Sandbox.pending(store) == 0);

                Function<TrackedAlert, String> gist =
                        alert -> alert.id() + " " + alert.subject() + " " + alert.severity();
                assertThat(liveAlerts(store).stream().map(gist))
                        .containsAll(alerts.stream().map(gist).toList());
                assertThat(mail.to("ministry@example.org")).hasSizeGreaterThan(6);
            }
        }
        for (Map.Entry<Path, List<Cli.Row>> file : figures.entrySet()) {
            assertSameFigures(file.getValue(), Cli.Row.parse(Files.readString(file.getKey())));
        }
    }

    private static void assertStaffWorkIsKept(Service service) {
        List<Account> accounts =
                service.store().read(transaction -> transaction.accounts().list());
        assertThat(accounts).extracting(Account::role).containsExactlyInAnyOrder(Account.Role.values());

        List<Draft> drafts =
                service.store().read(transaction -> transaction.drafts().open());
        assertThat(drafts)
                .extracting(Draft::ruleTable, Draft::author)
                .containsExactly(tuple("forecast-alerts", "editor"));
        assertThat(new Staff(service).draftEditor().grid(drafts.get(0)).rows())
                .anySatisfy(row -> assertThat(row).contains("Fast growth", "35%"));

        assertThat(service.activeConfiguration()
                        .snapshot()
                        .workspace()
                        .table("mortality-alerts")
                        .text())
                .contains("Severe national excess,,,total,,4,yes,25%");
    }

    /**
     * A later release may add rows and columns, and may improve a model. Every released row is still there with the same
     * facts, and its estimates are close to what they were.
     */
    private static void assertSameFigures(List<Cli.Row> released, List<Cli.Row> now) {
        List<String> columns = released.get(0).table().columns().stream()
                .map(column -> column.name())
                .toList();
        Function<Cli.Row, List<String>> facts = row -> columns.stream()
                .filter(name -> !name.matches(MODELLED))
                .map(row::text)
                .toList();
        Map<List<String>, List<Cli.Row>> byFacts = now.stream().collect(Collectors.groupingBy(facts));
        for (Cli.Row row : released) {
            assertThat(byFacts).containsKey(facts.apply(row));
            for (String name : List.of("estimate", "expected")) {
                if (columns.contains(name) && !row.text(name).isEmpty()) {
                    assertThat(byFacts.get(facts.apply(row)).get(0).number(name))
                            .as("%s of %s", name, facts.apply(row))
                            .isCloseTo(row.number(name), within(1 + 0.05 * row.number(name)));
                }
            }
        }
    }

    private static List<TrackedAlert> liveAlerts(Store store) {
        return store.read(transaction -> transaction.alerts().live(""));
    }

    /** Quartz stores the name of its job's class, so that class can never be renamed. */
    private static String storedJobClass(Sandbox sandbox) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + sandbox.file("archive/vigia.db"));
                Statement statement = connection.createStatement();
                ResultSet jobs = statement.executeQuery("SELECT job_class_name FROM qrtz_job_details")) {
            assertThat(jobs.next()).isTrue();
            return jobs.getString(1);
        }
    }
}
