package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Names;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.editing.DataFiles;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.option.Samples;
import dev.vigia.option.ValueType.Control;
import dev.vigia.schedule.Timing;
import dev.vigia.store.Draft;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The forms that are made from the declared options. */
class OptionFormTest {
    private static final String PAGE = "/setup/reports/one";
    private static final String REPORT = "config/reports/one.yaml";
    private static final String FORECAST = "kind: forecast\ndata: data/beds.csv\nhorizon: 3\nmodel: naive\n";

    @TempDir
    Path folder;

    private Sandbox sandbox;
    private Served served;
    private Visitor editor;

    @BeforeEach
    void serve() {
        sandbox = Sandbox.small(folder, "");
        sandbox.write(Samples.FILE, "date,north\n2024-07-01,30\n2024-07-02,31\n");
        served = Served.start(sandbox, new SimulatedClock("2025-01-01T09:00:00Z").system())
                .staffed();
        editor = Visitor.signedIn(served, "editor");
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private void report(String yaml) {
        sandbox.write(REPORT, yaml);
        assertThat(served.service().activeConfiguration().refresh().reports()).containsKey("one");
    }

    /** Sends the fields, and returns the files of the draft that they make, which is then discarded. */
    private SettingsFiles saved(String page, String... fields) {
        HttpResponse<byte[]> answer = editor.post(page, fields);
        assertThat(answer.statusCode())
                .as(() -> List.of(fields) + " " + problem(answer))
                .isEqualTo(303);
        List<Draft> drafts = served.service()
                .store()
                .read(transaction -> transaction.drafts().open());
        assertThat(drafts).as(List.of(fields).toString()).hasSize(1);
        SettingsFiles files =
                new SettingsEditor(served.service()).proposal(drafts.get(0)).files();
        editor.post("/drafts/" + drafts.get(0).id() + "/discard");
        return files;
    }

    private static String problem(HttpResponse<byte[]> answer) {
        return new String(answer.body(), UTF_8).replaceFirst("(?s).*?role=\"alert\"(.*?)</p>.*", "$1");
    }

    /** Some options make sense only with others, or with a value of their own. */
    private static String sample(Option<?> option) {
        return Map.of(
                        "model",
                        "drift",
                        "age-groups",
                        "0",
                        "lag",
                        "rate=2",
                        "schedule.deadline",
                        "11:00",
                        "leave-out",
                        "2024",
                        "shift",
                        "2024",
                        "incomplete",
                        "2024")
                .getOrDefault(option.name(), Samples.of(option));
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionHasAFieldThatWritesItsKey(Catalogue.Kind kind) {
        Option<String> input = kind.declaration().input();
        report("kind: " + Names.of(kind) + "\n" + input.name() + ": data/beds.csv\n"
                + Map.of(
                                Catalogue.Kind.FORECAST,
                                "horizon: 3\nmodel: naive\nregressors: rate\n",
                                Catalogue.Kind.PRICES,
                                "model: naive\nsecond-currency: {code: EUR, rate: 3}\n")
                        .getOrDefault(kind, ""));
        String page = editor.page(PAGE);
        List<Option<?>> options =
                Stream.concat(kind.options().stream(), Timing.OPTIONS.stream()).toList();
        for (Option<?> option : options) {
            // These have controls of their own, which other tests use.
            if (!List.of(Control.SCHEDULE, Control.EVENTS)
                    .contains(option.type().control())) {
                OptionValues values =
                        saved(PAGE, fields(page, option.name(), option)).values(REPORT, options);
                assertThat(Samples.texts(values, option)).as(option.name()).contains(sample(option));
            }
        }
        for (Option<?> reading : input.parts().subList(2, input.parts().size())) {
            OptionValues values = saved(PAGE, fields(page, input.name() + "::" + reading.name(), reading))
                    .values(REPORT, options);
            assertThat(Samples.texts(values.first(input).orElseThrow().parts(), reading))
                    .containsExactly(sample(reading));
        }
    }

    /** Returns the boxes that give the option its sample, having checked that the page has them. */
    private static String[] fields(String page, String name, Option<?> option) {
        String sample = sample(option);
        String box = (page.contains("name=\"" + name + ".0") ? name + ".0" : name);
        String valueBox = box + (option.type().control() == Control.WORDING ? ".en" : "");
        assertThat(page).contains("name=\"" + valueBox + "\"");
        int sign = sample.lastIndexOf('=');
        return page.contains("name=\"" + box + ".name\"")
                ? new String[] {
                    box + ".name", sample.substring(0, Math.max(0, sign)), valueBox, sample.substring(sign + 1)
                }
                : new String[] {valueBox, sample};
    }

    @Test
    void aChangeKeepsCommentsSpellingsAndWhatOthersAdded() {
        report("""
                kind: prices
                data: data/beds.csv   # from the importer
                limit: 5   # by decree
                paths: 100
                model: naive
                outside: [jet, gas]
                series:
                  # Weekly.
                  volume: {path: data/beds.csv, value: beds}
                """);
        assertThat(saved(
                                PAGE,
                                "debt-limit",
                                "7",
                                "was-debt-limit",
                                "5",
                                "policies.paths",
                                "200",
                                "was-policies.paths",
                                "200",
                                "outside-scheme.0",
                                "kerosene",
                                "was-outside-scheme.0",
                                "gas",
                                "data::sheet",
                                "Sales",
                                "series.0.name",
                                "volume",
                                "was-series.0.name",
                                "volume",
                                "series.0",
                                Samples.FILE,
                                "was-series.0",
                                "data/beds.csv")
                        .text(REPORT))
                .isEqualTo("""
                kind: prices
                data: {path: data/beds.csv, sheet: Sales}   # from the importer
                limit: 7   # by decree
                paths: 100
                model: naive
                outside: [jet, kerosene]
                series:
                  # Weekly.
                  volume: {path: data/other.csv, value: beds}
                """);
    }

    @Test
    void aValueMovesIntoItsBlockWhenAnotherKeyJoinsIt() {
        report("kind: mortality\nfeed: data/beds.csv\nbaseline: usual\nschedule: on arrival\n");
        assertThat(saved(
                                PAGE,
                                "schedule.retries",
                                "1",
                                "event-name",
                                "flu",
                                "event-from",
                                "2024-01-01",
                                "event-to",
                                "2024-02-01")
                        .yaml(REPORT)
                        .values())
                .containsEntry("schedule.when", "on arrival")
                .containsEntry("baseline.method", "usual")
                .containsEntry("baseline.find-excesses", "yes")
                .containsEntry("baseline.exclude.0.name", "flu");
    }

    @Test
    void onlyTheWorkspacesDataCanBeNamed() throws IOException {
        report("kind: prices\ndata: data/beds.csv\nmodel: naive\n");
        Files.createSymbolicLink(sandbox.file("data/link.csv"), sandbox.file("config/recipients.csv"));
        for (String path : List.of(
                "config/recipients.csv",
                "data/../config/recipients.csv",
                "data/link.csv",
                sandbox.file("config/recipients.csv").toString(),
                "../..")) {
            for (String field : List.of("data", "settlements", "repayments", "structure", "schedule.holidays")) {
                assertThat(editor.post(PAGE, field, path).statusCode())
                        .as(field + " " + path)
                        .isEqualTo(422);
            }
            assertThat(editor.post(PAGE, "series.0.name", "volume", "series.0", path)
                            .statusCode())
                    .isEqualTo(422);
            assertThat(editor.post(PAGE, "series.0.name", "volume.path", "series.0", Samples.FILE)
                            .statusCode())
                    .isEqualTo(422);
        }
        assertThat(editor.post(PAGE, "settlements", "data/beds.csv").statusCode())
                .as("a main input")
                .isEqualTo(422);
        assertThat(Stream.of("config", "../out", "/out", "Data")).noneMatch(DataFiles::suitsOutput);
    }

    @Test
    void aNumberIsTakenAsItsReaderWritesItButNeverGuessed() {
        report(FORECAST);
        for (String ambiguous : List.of("320.000", "320,000")) {
            assertThat(problem(editor.post(PAGE, "budget.0.name", "2025", "budget.0", ambiguous)))
                    .contains("decimal mark or a thousands separator", "Write 320000 or");
        }
        assertThat(saved(
                                PAGE,
                                "budget.0.name",
                                "2025",
                                "budget.0",
                                "320 000,50",
                                "doubtful-above",
                                "2,5",
                                "cap.0.name",
                                "",
                                "cap.0",
                                "8.500.000")
                        .yaml(REPORT)
                        .values())
                .containsEntry("budget", "2025=320000.50")
                .containsEntry("doubtful-above", "2.5")
                .containsEntry("cap", "8500000");
    }

    @Test
    void aBlockGoesWithItsLastValue() {
        report("kind: mortality\nfeed: data/beds.csv\nbaseline:\n  heat: {icaro: 2}\n");
        assertThat(saved(PAGE, "baseline.heat.icaro", "", "was-baseline.heat.icaro", "2")
                        .text(REPORT))
                .isEqualTo("kind: mortality\nfeed: data/beds.csv\n");
    }

    @Test
    void anErrorNamesItsFieldAndKeepsWhatWasTyped() {
        report(FORECAST);
        HttpResponse<byte[]> answer = editor.post(PAGE, "horizon", "many", "year-starts", "13", "title.en", "Kept");
        assertThat(problem(answer)).contains("Steps to forecast: ", "First month of the year: ");
        assertThat(new String(answer.body(), UTF_8))
                .contains("value=\"many\"", "value=\"Kept\"", "aria-invalid", " open>");
        assertThat(problem(editor.post(PAGE, "lag.0.name", "rate", "lag.0", "2")))
                .contains("Delays of their effects: ", "regressor");
    }

    @Test
    void aForecastGetsItsEventsFromATableOrAnUploadAndItsCountryByName() throws Exception {
        report(FORECAST);
        assertThat(editor.page(PAGE + "?lang=pt")).contains("<option value=\"DE\">Alemanha</option>");
        String table = PAGE + "/tables/events";
        SettingsFiles files = saved(
                table,
                "seen",
                Visitor.field(editor.page(table), "seen"),
                "cell-0-0",
                "shift",
                "cell-0-1",
                "2024-12-01");
        assertThat(files.text(files.yaml(REPORT).get("events"))).contains("shift,2024-12-01");

        editor.upload(
                Visitor.location(editor.post(PAGE, "do", "upload:events")),
                "Our events.csv",
                "event,period\nshift,2024-12-01\n".getBytes(UTF_8));
        assertThat(editor.page(PAGE)).contains("value=\"data/our-events.csv\" selected");
    }
}
