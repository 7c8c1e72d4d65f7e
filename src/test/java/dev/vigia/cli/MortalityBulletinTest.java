package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.simulation.ExampleData;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityBulletinTest {
    private static final String ISSUE = "mortality-" + ExampleData.LAST_DELIVERY;

    @TempDir
    static Path demo;

    @TempDir
    Path workspace;

    @BeforeAll
    static void runTheDemo() {
        assertThat(Cli.run("demo", "--out", demo).succeeded().out().lines())
                .allMatch(path -> Files.exists(Path.of(path)))
                .isNotEmpty();
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Three years of individual records in one file, with a heat wave in the last days. */
    private void useRecords(String region) throws IOException {
        StringBuilder records =
                new StringBuilder("id,date_of_death,report_date,age,region\nSECRET-0,2021-07-20,2021-07-01,50,Norte\n");
        AtomicInteger ids = new AtomicInteger();
        List<SimulatedCountry.Event> heat = List.of(
                new SimulatedCountry.Event(new DateRange(LocalDate.of(2021, 7, 5), LocalDate.of(2021, 7, 25)), 1.2));
        new SimulatedCountry(40, heat, Set.of(), HolidayCalendar.NONE, 1)
                .simulate(
                        new DateRange(LocalDate.of(2019, 1, 1), LocalDate.of(2021, 7, 30)),
                        death -> records.append("SECRET-" + ids.incrementAndGet() + "," + death.date() + ","
                                + death.reported() + "," + death.age() + ","
                                + (death.region().equals("Norte") ? "Norte" : region) + "\n"));
        Outputs.write(workspace.resolve("records.csv"), records.toString().getBytes(UTF_8));
        configure("kind: mortality\nfeed: records.csv\nage-groups: [0, 65]\n");
    }

    private void configure(String yaml) {
        Outputs.write(workspace.resolve("config/reports/deaths.yaml"), yaml.getBytes(UTF_8));
    }

    private Cli run(String asOf) {
        return Cli.run("run", "--workspace", workspace, "--as-of", asOf);
    }

    @Test
    void theDemoFindsItsHeatWaveAndMissedDeliveryAndSaysThatItIsSimulated() throws IOException {
        assertThat(Cli.pdfText(demo.resolve(ISSUE + "-en.pdf")))
                .contains(
                        "SIMULATED DATA",
                        "Severe alert",
                        "Mortality is far above normal",
                        "One was missed",
                        "mortality-alerts.csv, row 2",
                        "Page",
                        "2,368");
        assertThat(Cli.pdfText(demo.resolve(ISSUE + "-pt.pdf")))
                .contains("DADOS SIMULADOS", "Alerta grave", "17 de julho de 2025", "Página", "2 368");
        assertThat(json(demo.resolve(ISSUE + ".json")).get("simulated").asBoolean())
                .isTrue();
    }

    @Test
    void theDemoSaysHowFarToTrustItsAlertsAndHasAMapAndRates() throws IOException {
        JsonNode trust = json(demo.resolve(ISSUE + ".json")).get("trust");
        assertThat(trust.get(0).get("chance_to_hold").asDouble()).isBetween(0.9, 1.0);
        assertThat(Cli.pdfText(demo.resolve(ISSUE + "-en.pdf")))
                .containsPattern("On this feed, \\d+ of \\d+ such alerts")
                .contains("Per 100,000", "30% or more");
        assertThat(Files.readString(demo.resolve(ISSUE + "-map-en.svg"))).contains("Algarve");
    }

    @Test
    void theDemoHasTheOtherKindsOfReport() throws IOException {
        assertThat(Cli.pdfText(demo.resolve("fuel-2025-07-12-ministry-en.pdf")))
                .contains("SIMULATED DATA", "The State owes the company", "illustrative", "Recommended");
        assertThat(Cli.pdfText(demo.resolve("fuel-2025-07-12-company-pt.pdf")))
                .contains("DADOS SIMULADOS", "fatura provisória", "Sobretaxa");
        assertThat(Cli.pdfText(demo.resolve("forecast-" + ExampleData.LAST_DELIVERY + "-en.pdf")))
                .contains("SIMULATED DATA", "the chance of passing 255 within 7 days");
        assertThat(Cli.pdfText(demo.resolve("exploration-" + ExampleData.LAST_DELIVERY + "-pt.pdf")))
                .contains("DADOS SIMULADOS", "Que indicador antecipa");
    }

    @Test
    void thePdfIsA4WithBookmarksEmbeddedFontsAndNoBitmaps() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(demo.resolve(ISSUE + "-pt.pdf").toFile())) {
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children()).hasSize(6);
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("pt-PT");
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getMediaBox().getHeight()).isCloseTo(842, within(1f));
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded())
                            .as(page.getResources().getFont(font).getName())
                            .isTrue();
                }
                assertThat(page.getResources().getXObjectNames()).noneMatch(page.getResources()::isImageXObject);
            }
        }
    }

    @Test
    void noSmallCountIsPublishedOrLeftToSubtraction() throws IOException {
        List<Cli.Row> rows = Cli.Row.parse(Files.readString(demo.resolve(ISSUE + ".csv")));
        assertThat(rows)
                .anyMatch(row -> row.text("suppressed").equals("true"))
                .noneMatch(row -> row.number("estimate") < 5 || row.number("reported") < 5);
        for (String column : List.of("estimate", "reported")) {
            Map<String, Long> withheld = rows.stream()
                    .filter(row -> row.text("dimension").matches("region|age") && Double.isNaN(row.number(column)))
                    .collect(Collectors.groupingBy(
                            row -> row.text("dimension") + row.text("from") + row.text("date"), Collectors.counting()));
            assertThat(withheld).isNotEmpty().doesNotContainValue(1L);
        }
        assertThat(json(demo.resolve(ISSUE + ".json")).get("figures").findValues("estimate").stream()
                        .map(node -> node.isNull() ? Double.NaN : node.asDouble()))
                .containsExactlyElementsOf(
                        rows.stream().map(row -> row.number("estimate")).toList());
    }

    @Test
    void oneCellOfTheAlertTableChangesTheBulletin() throws IOException {
        useRecords("Sul");
        run("2021-07-16").succeeded();
        assertThat(json(workspace.resolve("out/deaths-2021-07-16.json"))
                        .get("status")
                        .asText())
                .isEqualTo("critical");
        Outputs.write(
                workspace.resolve("rules/mortality-alerts.csv"),
                Defaults.get("rules/mortality-alerts.csv")
                        .text()
                        .replace("30%", "300%")
                        .getBytes(UTF_8));
        run("2021-07-16").succeeded();
        assertThat(Cli.pdfText(workspace.resolve("out/deaths-2021-07-16-en.pdf")))
                .contains("Mortality is above normal")
                .doesNotContain("far above");
    }

    @Test
    void recordsStayPrivateAndLabelsStayText() throws IOException {
        useRecords("=1+1 <b>&${7*7}");
        Cli run = run("2021-07-16").succeeded();
        assertThat(run.err()).contains("set aside: 1").doesNotContain("SECRET");
        for (String path : run.out().lines().toList()) {
            assertThat(path.endsWith(".pdf") ? Cli.pdfText(Path.of(path)) : Files.readString(Path.of(path)))
                    .doesNotContain("SECRET");
        }
        assertThat(Cli.pdfText(workspace.resolve("out/deaths-2021-07-16-en.pdf")))
                .contains("=1+1 <b>&${7*7}");
        assertThat(workspace.resolve("out/deaths-2021-07-16.csv"))
                .content()
                .contains(",'=1+1")
                .doesNotContain(",=1+1");
        assertThat(workspace.resolve("out/deaths-2021-07-16-set-aside.csv"))
                .content()
                .contains("records.csv,2,it was reported before the day of death");
    }

    @Test
    void aLateFeedIsCalledLate() throws IOException {
        Outputs.write(
                workspace.resolve("counts.csv"),
                new DateRange(LocalDate.of(2019, 1, 1), LocalDate.of(2021, 3, 1))
                        .dates().stream()
                                .map(date -> date + "," + (200 + date.getDayOfYear() % 9) + "\n")
                                .collect(Collectors.joining("", "date,deaths\n", ""))
                                .getBytes(UTF_8));
        configure("kind: mortality\nfeed: counts.csv\n");
        run("2021-03-05").succeeded();
        assertThat(Cli.pdfText(workspace.resolve("out/deaths-2021-03-05-en.pdf")))
                .contains("The feed is late: the last delivery came on 2 March");
        assertThat(Cli.Row.parse(Files.readString(workspace.resolve("out/deaths-2021-03-05.csv"))))
                .filteredOn(row -> row.text("from").equals("2021-03-04"))
                .singleElement()
                .matches(row -> Math.abs(row.number("estimate") - 204) < 10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "kind: mortality|feed: config|max_dealy: 3#line 3: \"max_dealy\" is not a known key. Did you mean \"max-delay\"?",
                "kind: mortalty#Did you mean \"mortality\"?",
                "knd: mortality#or correct \"knd\"",
                "kind: mortality|feed: nowhere.csv#line 2: there is no file or folder",
                "kind: mortality|feed: config|baseline:|  exclude:|  - {from: 2020-05-01, to: 2020-04-01}#line 5: the period from 2020-05-01 to 2020-04-01 ends before it starts",
                "kind: mortality|feed: [a#not valid YAML"
            })
    void badConfigurationIsRefusedWithItsLine(String yaml, String message) {
        configure(yaml.replace('|', '\n'));
        assertThat(run("2021-01-01").refusal()).contains("deaths.yaml", message);
    }

    @Test
    void initReplacesNothing() throws IOException {
        Cli.run("init", workspace).succeeded();
        Path edited = Files.writeString(workspace.resolve("config/vigia.yaml"), "output: mine\n");
        assertThat(Cli.run("init", workspace).refusal()).contains("exists already");
        assertThat(edited).hasContent("output: mine");
    }
}
