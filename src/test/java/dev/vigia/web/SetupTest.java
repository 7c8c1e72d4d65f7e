package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports, recipients and the organisation are changed in the browser, and end up in the workspace's own files. */
class SetupTest {
    private static final String BEDS = "/setup/reports/beds";
    private static final String REPORT = "config/reports/beds.yaml";

    @TempDir
    Path folder;

    private Sandbox sandbox;
    private Served served;
    private Visitor editor;
    private Visitor approver;

    @BeforeEach
    void serve() {
        sandbox = Sandbox.small(folder, "");
        sandbox.write(REPORT, "# Asked for by the hospitals.\n" + sandbox.read(REPORT));
        served = Served.start(sandbox, new SimulatedClock("2025-01-01T09:00:00Z").system())
                .staffed();
        editor = Visitor.signedIn(served, "editor");
        approver = Visitor.signedIn(served, "approver");
    }

    @AfterEach
    void stop() {
        served.close();
    }

    /** Submits the editor's draft, whose review is at {@code review}, and has it approved. */
    private void publish(String review) {
        String draft = review.replace("/review", "");
        String seen = Visitor.field(editor.page(review), "seen");
        assertThat(editor.post(draft + "/submission", "seen", seen, "reason", "Needed")
                        .statusCode())
                .isEqualTo(303);
        assertThat(Visitor.location(approver.post(draft + "/approval", "seen", seen)))
                .endsWith("done=live");
    }

    private String reviewOf(String page) {
        return Visitor.location(editor.post(page, "do", "review"));
    }

    @Test
    void aChangeWaitsForApprovalAndKeepsCommentsAndEditsOnTheDisk() {
        String before = sandbox.read(REPORT);
        editor.post(
                BEDS,
                "days",
                "Mondays",
                "time",
                "08:00",
                "title.en",
                "Beds: #1\nkind: prices",
                "addresses",
                "one@example.org, two@example.org",
                "audience",
                "analysts",
                "language",
                "pt");
        assertThat(editor.page(BEDS)).contains("6 January 2025, 08:00", "two@example.org");
        assertThat(sandbox.read(REPORT)).isEqualTo(before);

        sandbox.replace(REPORT, "hospitals", "regions");
        served.service().activeConfiguration().refresh();
        publish(reviewOf(BEDS));
        assertThat(sandbox.read(REPORT))
                .contains(
                        "# Asked for by the regions.", "schedule: Mondays at 08:00", "title: 'Beds: #1 kind: prices'");
        assertThat(sandbox.read("config/recipients.csv"))
                .contains("analyst@example.org", "one@example.org,analysts,pt,,beds");

        editor.post(BEDS, "paused", "yes");
        publish(reviewOf(BEDS));
        assertThat(served.service().activeConfiguration().snapshot().scheduled())
                .isEmpty();
        assertThat(editor.page("/setup/history?lang=pt")).contains("Às segundas-feiras, às 08:00", "Em pausa");
        publish(Visitor.location(editor.post("/setup/history/undo", "edition", "4")));
        assertThat(served.service().activeConfiguration().snapshot().scheduled())
                .containsKey("beds");
    }

    @Test
    void noSettingMayBreakTheReadingOfDataButBrokenDataDoNotBlockAChange() {
        editor.post(BEDS, "data::date", "no such column");
        assertThat(editor.page(reviewOf(BEDS))).contains("no such column").doesNotContain("/approval", "/submission");

        editor.post(BEDS, "horizon", "6", "data::date", "", "was-data::date", "no such column");
        sandbox.write("data/beds.csv", "date,beds\n");
        publish(reviewOf(BEDS));
        assertThat(sandbox.read("config/reports/beds.yaml"))
                .contains("horizon: 6")
                .doesNotContain("no such column");
    }

    @Test
    void theBrowserCannotNameAWebhookOrAFolderNorSeeTheSecretOfOne() {
        sandbox.recipients("https://hooks.example.org/secret-path,analysts,en,,");
        served.service().activeConfiguration().refresh();
        for (String address : List.of("https://example.org/x@y.org", "folder:/tmp/a@b", "=a@b.org", "nobody")) {
            assertThat(editor.post("/setup/recipients", "addresses", address, "audience", "analysts", "language", "en")
                            .statusCode())
                    .as(address)
                    .isEqualTo(422);
        }
        for (String page : List.of("/setup/recipients", BEDS, "/setup/history")) {
            assertThat(editor.page(page)).contains("hooks.example.org").doesNotContain("secret-path");
        }
    }

    @Test
    void anUploadWithADoubtBecomesAReportOnceItIsAnswered() throws Exception {
        String rows = IntStream.rangeClosed(1, 40)
                .mapToObj(day -> LocalDate.of(2024, 10, 1).plusDays(day) + ","
                        + LocalDate.of(2024, 11, 1).plusDays(day) + "," + (50 + day % 7))
                .collect(Collectors.joining("\n", "opened,closed,visits\n", "\n"));
        String reading = Visitor.location(editor.upload("/setup/new", "../Visitas à UCI.csv", rows.getBytes(UTF_8)));
        assertThat(reading).isEqualTo("/setup/reports/visitas-a-uci/reading");
        assertThat(editor.page(reading)).contains("type=\"radio\" name=\"answer\" value=\"date=closed\"");

        editor.post(reading, "answer", "date=closed");
        editor.post(reading, "answer", "ignore=opened");
        assertThat(editor.page(reading)).contains("2024-11-02");
        String report = Visitor.location(editor.post(reading, "do", "accept"));
        assertThat(editor.post(report, "do", "preview").body()).startsWith("%PDF".getBytes(UTF_8));
        publish(reviewOf(report));
        assertThat(sandbox.read("config/reports/visitas-a-uci.yaml")).contains("data/visitas-a-uci.csv", "closed");

        editor.upload("/setup/new", "beds.csv", rows.getBytes(UTF_8));
        assertThat(sandbox.file("data/beds-2.csv")).hasContent(rows);
        editor.post("/drafts/2/discard");
        assertThat(sandbox.file("data/beds-2.csv")).doesNotExist();
    }

    @Test
    void paymentsAreCheckedByTheReportAndWrittenOnlyWhenApproved() {
        sandbox.write(
                "data/fuel.csv",
                "date,product,real_price,selling_price,volume\n2024-10-05,diesel,12,10,1000\n2024-11-05,diesel,13,10,1000\n");
        sandbox.write("data/paid.csv", "# From the Treasury.\r\ndate,amount\r\n2024-10-20,500\r\n");
        sandbox.write("config/reports/fuel.yaml", "kind: prices\ndata: data/fuel.csv\nsettlements: data/paid.csv\n");
        served.service().activeConfiguration().refresh();
        String page = "/setup/reports/fuel/tables/payments";
        Function<String, Integer> pay = amount -> editor.post(
                        page,
                        "seen",
                        Visitor.field(editor.page(page), "seen"),
                        "cell-1-0",
                        "2024-11-20",
                        "cell-1-1",
                        amount)
                .statusCode();

        assertThat(pay.apply("1,500")).isEqualTo(422);
        assertThat(pay.apply("a lot")).isEqualTo(303);
        assertThat(editor.page(reviewOf("/setup/reports/fuel")))
                .contains("a lot")
                .doesNotContain("/submission");
        assertThat(pay.apply("1500")).isEqualTo(303);
        assertThat(sandbox.read("data/paid.csv")).doesNotContain("1500");
        publish(reviewOf("/setup/reports/fuel"));
        assertThat(sandbox.read("data/paid.csv"))
                .isEqualTo("# From the Treasury.\r\ndate,amount\r\n2024-10-20,500\r\n2024-11-20,1500\r\n");
        assertThat(editor.page("/setup/history")).contains("amount: 1500");

        sandbox.replace("config/reports/fuel.yaml", "data/paid.csv", "../paid.csv");
        served.service().activeConfiguration().refresh();
        assertThat(editor.get(page).statusCode()).isEqualTo(422);
    }

    @Test
    void aReportIsMadeFromASourceThatIsChosenByItsNameAlone() throws Exception {
        byte[] table = sandbox.read("data/beds.csv").getBytes(UTF_8);
        HttpServer portal = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        portal.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, table.length);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write(table);
            }
        });
        portal.start();
        try {
            String url = "http://127.0.0.1:" + portal.getAddress().getPort() + "/wards.csv";
            sandbox.write("config/service.yaml", "sources:\n  portal: {url: '" + url + "'}\n");
            served.service().catchUp();
            assertThat(editor.page("/setup/new"))
                    .contains("<option>portal</option>")
                    .doesNotContain("wards.csv");
            assertThat(editor.post("/setup/new/source", "source", url).statusCode())
                    .isEqualTo(422);

            String reading = Visitor.location(editor.post("/setup/new/source", "source", "portal"));
            publish(reviewOf(Visitor.location(editor.post(reading, "do", "accept"))));
            assertThat(sandbox.read("config/reports/portal.yaml"))
                    .contains("source: portal")
                    .doesNotContain("path:");
        } finally {
            portal.stop(0);
        }
    }

    @Test
    void aLogoMustBeAnImage() throws Exception {
        assertThat(editor.upload("/setup/organisation", "logo.png", "<svg/>".getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(422);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB), "png", png);
        editor.upload("/setup/organisation", "logo.png", png.toByteArray());
        publish("/drafts/1/review");
        assertThat(served.service()
                        .activeConfiguration()
                        .snapshot()
                        .workspaceSettings()
                        .brand()
                        .logo()
                        .orElseThrow()
                        .aspect())
                .isEqualTo(2);
    }
}
