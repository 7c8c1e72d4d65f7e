package dev.vigia.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.HttpStub;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.MessageJson;
import dev.vigia.Sandbox;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A workspace that the release of format 3 made and served opens whole and goes on working. Only the command line and
 * HTTP are used, so the classes behind them are free to change.
 *
 * <p>To keep the zip small, {@code out} has only its CSV files, and {@code sent-pdfs.sha256} lists the PDFs that were
 * there.
 */
class FormatThreeTest {
    private static final String PASSWORD = "simulated office password";
    private static final List<String> REPORTS = List.of("beds", "calls", "forecast", "fuel", "mortality", "visits");

    @TempDir
    Path folder;

    private Sandbox sandbox;

    /** What the console says of the workspace's states in one language. */
    private record Wording(
            String language,
            String sent,
            String waiting,
            String withdrawn,
            String corrected,
            String correction,
            String trial,
            String stopped,
            String failed) {
        static final List<Wording> BOTH = List.of(
                new Wording(
                        "en",
                        "Sent",
                        "Waiting for sign-off",
                        "Withdrawn",
                        "Corrected",
                        "Correction",
                        "Trial",
                        "The input of beds was stopped",
                        "Failed"),
                new Wording(
                        "pt",
                        "Enviado",
                        "À espera de assinatura",
                        "Retirado",
                        "Corrigido",
                        "Correção",
                        "Ensaio",
                        "Os dados de beds foram parados",
                        "Falhou"));
    }

    @BeforeEach
    void unpack() throws IOException, SQLException {
        sandbox = Sandbox.frozen(folder, 3);
        // A trial is deleted after 14 days, and a real process has the real clock.
        assertThat(sandbox.sql("UPDATE uploads SET made_at = " + System.currentTimeMillis() + " RETURNING state"))
                .containsExactly(List.of("TRIAL"));
    }

    @Test
    void everyArchivedPdfComesBackAsItWasSent() throws IOException, SQLException {
        Map<String, String> sent = sandbox.read("sent-pdfs.sha256")
                .lines()
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(line -> line[1], line -> line[0]));
        // The correction comes last, because it took the place of the bulletin that it corrects.
        for (String run : column("SELECT run FROM dispatches WHERE state <> 'WAITING' ORDER BY id")) {
            sandbox.vigia("reproduce", run, "--as-sent", "--out", sandbox.file("again"))
                    .succeeded();
        }
        assertThat(sandbox.digestsOfPdfs("again")).hasSize(16).isEqualTo(sent);
        sandbox.vigia("rules", "check").succeeded();
    }

    @Test
    void everyReportRunsWithTheSameFigures() throws IOException {
        // These values can be read as thousands only by the remembered decimal comma.
        assertThat(sandbox.read("data/simulated-visits.csv")).contains("1.201").doesNotContain("\"");
        // The file that the input checks stopped is still in place, and they still stop it.
        assertThat(sandbox.vigia("run", "beds").refusal()).contains("10 times");
        sandbox.write(
                "data/simulated-beds.csv",
                sandbox.read("data/simulated-beds.csv").replaceAll("(?m)0$", ""));

        try (HttpStub portal = new HttpStub()) {
            portal.always(HttpStub.answer(200, sandbox.read("fetched/simulated-portal")));
            sandbox.replace("config/service.yaml", "http://127.0.0.1:18471", portal.url(""));
            for (String report : REPORTS) {
                sandbox.vigia("run", report, "--out", sandbox.file("again")).succeeded();
            }
            assertThat(portal.requests).extracting(HttpStub.Request::target).contains("/calls.csv");
        }
        // Only a correction writes its changes, and the first bulletin of visits was for the day before.
        List<Path> frozen = sandbox.files("out", ".csv").stream()
                .filter(file -> !file.getFileName().toString().matches(".*-changes.csv|visits-2025-07-16.csv"))
                .toList();
        assertThat(frozen).hasSize(9);
        for (Path file : frozen) {
            assertSameFigures(file, sandbox.file("again/" + file.getFileName()));
        }
    }

    /** A later release may add columns. The last digits may differ on another processor. */
    private static void assertSameFigures(Path frozen, Path again) throws IOException {
        List<Cli.Row> before = Cli.Row.parse(Files.readString(frozen));
        List<Cli.Row> now = Cli.Row.parse(Files.readString(again));
        assertThat(now).as(again.toString()).isNotEmpty().hasSameSizeAs(before);
        for (String column : Files.readAllLines(frozen).get(0).split(",", -1)) {
            for (int row = 0; row < before.size(); row++) {
                String place = frozen.getFileName() + ", row " + (row + 2) + ", " + column;
                if (before.get(row).text(column).matches("-?\\d+\\.\\d+")) {
                    double figure = before.get(row).number(column);
                    assertThat(now.get(row).number(column))
                            .as(place)
                            .isCloseTo(figure, within(1e-9 * (1 + Math.abs(figure))));
                } else {
                    assertThat(now.get(row).text(column))
                            .as(place)
                            .isEqualTo(before.get(row).text(column));
                }
            }
        }
    }

    @Test
    void theConsoleShowsEveryStateAndStoredTextInBothLanguages() throws Exception {
        // The expected texts are read before the product opens the archive, and so before any migration.
        List<Stored> stored = List.of(stored(Wording.BOTH.get(0)), stored(Wording.BOTH.get(1)));
        Map<String, String> runs =
                sandbox.sql("SELECT report || ' ' || as_of || ' ' || state, run FROM dispatches").stream()
                        .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
        String signed = runs.get("forecast 2025-07-17 SENT");
        try (Daemon daemon = Daemon.launch(sandbox)) {
            Browser admin = new Browser(daemon.url(), "admin");
            for (Stored texts : stored) {
                Wording words = texts.words();
                assertThat(admin.page("/", words))
                        .contains(words.waiting(), words.stopped(), "simulated-visits-new.csv")
                        .contains(texts.alerts())
                        .contains(texts.headlines().get(signed))
                        .contains(texts.headlines().get(runs.get("visits 2025-07-17 SENT")))
                        .doesNotContain(texts.headlines().get(runs.get("calls 2025-07-17 WITHDRAWN")));
                assertThat(admin.page("/alerts", words)).contains(texts.alerts());
                assertThat(admin.page("/runs", words)).contains(tag(words.withdrawn()), tag(words.corrected()));
                for (String report : REPORTS) {
                    assertThat(admin.page("/reports/" + report, words))
                            .contains(runs.keySet().stream()
                                    .filter(key -> key.startsWith(report + " "))
                                    .map(runs::get)
                                    .toList());
                }
                assertThat(admin.page("/reports/beds", words)).contains(texts.findings());
                assertThat(admin.page("/reports/calls", words))
                        .contains(tag(words.failed()), "simulated-portal", "HTTP 404");
                assertThat(admin.page("/uploads/1", words))
                        .contains(tag(words.trial()), "simulated-visits-new.csv", "/uploads/1/publication")
                        .contains(words.language().equals("pt") ? "a previsão é de 1 204" : "the forecast is 1,204");
                for (Map.Entry<String, List<String>> run : texts.headlines().entrySet()) {
                    assertThat(admin.page("/runs/" + run.getKey(), words)).contains(run.getValue());
                }
                assertDecisionsAreShown(admin, words, runs);
            }
            assertThat(admin.page("/accounts", Wording.BOTH.get(0))).contains("approver", "editor", "reader");
            assertThat(new Browser(daemon.url(), "reader").page("/", Wording.BOTH.get(0)))
                    .contains(stored.get(0).headlines().get(signed))
                    .doesNotContain("/runs/" + runs.get("forecast 2025-07-10 WAITING"));

            // The withdrawal was made after the service stopped, so its message was still in the outbox.
            await().atMost(Daemon.PATIENCE)
                    .untilAsserted(() -> assertThat(sandbox.mail("analysts@example.org"))
                            .anySatisfy(mail -> assertThat(mail.text()).contains("The portal sent a test file.")));
        }
    }

    private static void assertDecisionsAreShown(Browser admin, Wording words, Map<String, String> runs)
            throws IOException, InterruptedException {
        String wrong = runs.get("visits 2025-07-17 CORRECTED");
        String right = runs.get("visits 2025-07-17 SENT");
        String waiting = "/runs/" + runs.get("forecast 2025-07-10 WAITING");
        assertThat(admin.page("/runs/" + runs.get("forecast 2025-07-17 SENT"), words))
                .contains(tag(words.sent()), tag("approver"), "Checked against the ward lists.");
        assertThat(admin.page(waiting, words)).contains(tag(words.waiting()), waiting + "/signature");
        assertThat(admin.page("/runs/" + runs.get("calls 2025-07-17 WITHDRAWN"), words))
                .contains(tag(words.withdrawn()), "The portal sent a test file.");
        assertThat(admin.page("/runs/" + wrong, words)).contains(tag(words.corrected()), "/runs/" + right);
        assertThat(admin.page("/runs/" + right, words))
                .contains(tag(words.correction()), "/runs/" + wrong, "The last day was counted twice.");
    }

    @Test
    void theMigrationKeepsAnyTextOfBothLanguages() throws SQLException {
        String text = "a \"b\" \\n \\ {0} 'c'\n\td é";
        sandbox.sql("UPDATE alerts SET message_pt = 'pt " + text.replace("'", "''")
                + "', action_en = '', action_pt = '' RETURNING id");
        List<String> english = sandbox.sql("SELECT message_en FROM alerts ORDER BY id").stream()
                .map(row -> row.get(0))
                .toList();
        sandbox.vigia("runs").succeeded();

        List<Message> messages = sandbox.sql("SELECT message FROM alerts ORDER BY id").stream()
                .map(row -> MessageJson.read(row.get(0)))
                .toList();
        assertThat(messages).map(Languages.bundled().named("pt")::say).containsOnly("pt " + text);
        assertThat(messages).map(Message::toString).isEqualTo(english);
        assertThat(sandbox.sql("SELECT DISTINCT action FROM alerts")).containsExactly(List.of(""));
    }

    @Test
    void theWorkThatWaitedCanBeFinished() throws SQLException {
        String waiting =
                column("SELECT run FROM dispatches WHERE state = 'WAITING'").get(0);
        sandbox.vigia("sign", waiting, "--by", "approver").succeeded();
        assertThat(sandbox.vigia("runs", "forecast", "--format", "csv").rows())
                .extracting(row -> row.text("bulletin"))
                .containsExactly("sent", "sent");

        sandbox.vigia("uploads", "publish", 1).succeeded();
        assertThat(sandbox.read("data/simulated-visits.csv")).contains("2025-07-18");
    }

    @Test
    void aFrozenBulletinCanBeCorrectedAndItsChangesKeepTheirColumns() throws IOException, SQLException {
        String sent = column("SELECT run FROM dispatches WHERE corrects <> ''").get(0);
        sandbox.replace("data/simulated-visits.csv", "2025-07-17,1.201", "2025-07-17,1.206");
        String correction = sandbox.vigia("correct", sent, "--reason", "Five came late.")
                .succeeded()
                .out()
                .strip();
        sandbox.vigia("reproduce", correction, "--as-sent", "--out", sandbox.file("again"))
                .succeeded();

        String name = "/visits-2025-07-17-changes.csv";
        assertThat(sandbox.read("again" + name))
                .startsWith(sandbox.read("out" + name).lines().findFirst().orElseThrow())
                .contains("1201", "1206");
    }

    /** The texts of the archive in one language; the headlines are by run. */
    private record Stored(
            Wording words, Map<String, List<String>> headlines, List<String> alerts, List<String> findings) {}

    private Stored stored(Wording words) throws SQLException {
        String language = words.language();
        Stored stored = new Stored(
                words,
                sandbox.sql("SELECT run, headline_" + language + " FROM run_parts").stream()
                        .collect(Collectors.groupingBy(
                                row -> row.get(0), Collectors.mapping(row -> plain(row.get(1)), Collectors.toList()))),
                column("SELECT message_" + language + " FROM alerts WHERE state = 'OPEN'"),
                column("SELECT findings_" + language + " FROM input_deliveries WHERE verdict = 'STOPPED'")
                        .get(0)
                        .lines()
                        .toList());
        assertThat(stored.headlines()).hasSize(10);
        assertThat(stored.alerts()).hasSize(8);
        assertThat(stored.findings()).hasSize(3);
        return stored;
    }

    private List<String> column(String query) throws SQLException {
        return sandbox.sql(query).stream().map(row -> plain(row.get(0))).toList();
    }

    /** The whole text of an element, so that a sentence with the same word does not count. */
    private static String tag(String text) {
        return ">" + text + "<";
    }

    private static String plain(String text) {
        return text.replaceAll("[\\u00A0\\u202F]", " ");
    }

    /** Signs in with the password that the account had when it was frozen. */
    private static final class Browser {
        private final HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();
        private final String url;

        Browser(String url, String name) throws IOException, InterruptedException {
            this.url = url;
            String token = Pattern.compile("name=\"form-token\" value=\"([^\"]+)")
                    .matcher(page("/sign-in", Wording.BOTH.get(0)))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            HttpRequest form = HttpRequest.newBuilder(URI.create(url + "/sign-in"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString("form-token=" + token + "&name=" + name + "&password="
                            + URLEncoder.encode(PASSWORD, UTF_8)))
                    .build();
            assertThat(http.send(form, HttpResponse.BodyHandlers.discarding()).statusCode())
                    .isEqualTo(303);
        }

        String page(String path, Wording words) throws IOException, InterruptedException {
            HttpResponse<String> response = http.send(
                    HttpRequest.newBuilder(URI.create(url + path + "?lang=" + words.language()))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(path).isEqualTo(200);
            return plain(response.body())
                    .replace("&gt;", ">")
                    .replace("&#39;", "'")
                    .replace("&quot;", "\"");
        }
    }
}
