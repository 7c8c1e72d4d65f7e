package dev.vigia.sources;

import static dev.vigia.HttpStub.answer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.HttpStub;
import dev.vigia.Languages;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.store.DueRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report that reads a source, from the command line and in the service. */
class SourcedReportTest {
    private static final String TOKEN = "a-secret-token";
    private static final String ANALYST = "analyst@example.org";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private HttpStub portal;
    private Sandbox sandbox;

    @BeforeEach
    void start() throws IOException {
        portal = new HttpStub();
        sandbox = Sandbox.small(folder.resolve("workspace"), "");
        sandbox.write(
                "config/service.yaml",
                "sources: {portal: {url: '" + portal.url("/beds") + "', retries: 0, token-file: '"
                        + Files.writeString(folder.resolve("token"), TOKEN) + "'}}\n");
        publish(LocalDate.of(2024, 12, 31));
    }

    @AfterEach
    void stop() {
        portal.close();
    }

    private void configure(String schedule) {
        sandbox.report("beds", schedule);
        sandbox.replace("config/reports/beds.yaml", "data/beds.csv", "{source: portal}");
    }

    /** Has the portal serve a series that ends on {@code last}. Days that it served before keep their values. */
    private void publish(LocalDate last) {
        StringBuilder rows = new StringBuilder("date,beds\n");
        LocalDate.of(2024, 11, 1)
                .datesUntil(last.plusDays(1))
                .forEach(day -> rows.append(day)
                        .append(',')
                        .append(640 + day.getDayOfMonth() % 7)
                        .append('\n'));
        portal.always(answer(200, rows.toString()));
    }

    private void pass(Service service, Duration time) throws InterruptedException {
        clock.advance(time);
        service.catchUp();
    }

    @Test
    void aRunFetchesOnceAndIsReproducedWhenTheSourceIsGone() throws Exception {
        configure("");
        sandbox.vigia("run", "beds", "--as-of", "2025-01-01").succeeded();
        assertThat(portal.requests)
                .singleElement()
                .matches(request -> request.header("Authorization").endsWith(TOKEN));
        assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf"))).contains("643");

        Path backup = folder.resolve("backup.zip");
        sandbox.vigia("backup", backup).succeeded();
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(backup))) {
            while (entries.getNextEntry() != null) {
                assertThat(new String(entries.readAllBytes(), ISO_8859_1)).doesNotContain(TOKEN);
            }
        }
        assertThat(sandbox.files("", ""))
                .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain(TOKEN));

        portal.always(answer(503, ""));
        Cli failed = sandbox.vigia("run", "beds", "--as-of", "2025-01-02");
        assertThat(failed.code()).isEqualTo(2);
        assertThat(failed.err()).contains("the source \"portal\"", "HTTP 503");
        assertThat(sandbox.file("out/beds-2025-01-02-en.pdf")).doesNotExist();

        Files.delete(sandbox.file("fetched/portal"));
        Files.delete(sandbox.file("config/service.yaml"));
        sandbox.vigia("reproduce", sandbox.runs().get(0), "--out", sandbox.file("again"))
                .succeeded();
        assertThat(sandbox.digestsOfPdfs("again")).isNotEmpty().isEqualTo(sandbox.digestsOfPdfs("out"));
    }

    @Test
    void onArrivalSendsOnceForEachVersionThatTwoFetchesAgreeOn() throws Exception {
        configure("on arrival");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            assertThat(sandbox.mail(ANALYST)).isEmpty();
            pass(service, Duration.ofSeconds(30));
            pass(service, Duration.ofDays(1));
            assertThat(sandbox.mail(ANALYST)).hasSize(1);

            // A table that is being loaded, and then a server that fails, bring no bulletin.
            publish(LocalDate.of(2024, 12, 20));
            pass(service, Duration.ofSeconds(30));
            portal.always(answer(200, "<html>Sign in</html>"));
            pass(service, Duration.ofSeconds(30));
            pass(service, Duration.ofSeconds(30));
            assertThat(Sandbox.dueRuns(service.store())).hasSize(1);
            assertThat(sandbox.mail("operator@example.org"))
                    .singleElement()
                    .matches(mail -> mail.text().contains("a web page"));

            publish(LocalDate.of(2025, 1, 1));
            pass(service, Duration.ofMinutes(1));
            pass(service, Duration.ofSeconds(30));
            assertThat(sandbox.mail(ANALYST)).hasSize(2);
        }
    }

    @Test
    void aScheduledRunNeverTakesAnOldCopyForTheSource() throws Exception {
        configure("every day at 10:00");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            pass(service, Duration.ofHours(1));
            assertThat(sandbox.mail(ANALYST)).hasSize(1);

            portal.always(answer(500, ""));
            pass(service, Duration.ofDays(1));
            DueRun second = Sandbox.dueRuns(service.store()).get(1);
            assertThat(second.note().toString()).contains("HTTP 500");
            assertThat(Languages.bundled().named("pt").say(second.note())).contains("a fonte", "respondeu HTTP 500");
            assertThat(sandbox.mail(ANALYST)).hasSize(1);

            publish(LocalDate.of(2025, 1, 1));
            pass(service, Duration.ofMinutes(10));
            assertThat(sandbox.mail(ANALYST)).hasSize(2);
        }
    }

    @Test
    void theInputChecksStopAnExportThatLostMostOfItsRows() throws Exception {
        configure("");
        sandbox.vigia("run", "beds", "--as-of", "2025-01-01").succeeded();
        publish(LocalDate.of(2024, 11, 15));
        Cli stopped = sandbox.vigia("run", "beds", "--as-of", "2025-01-02");
        assertThat(stopped.code()).isEqualTo(2);
        assertThat(stopped.err()).contains("--accept-input");
    }
}
