package dev.vigia.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Languages;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.editing.Tables;
import dev.vigia.input.Source;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.upgrade.UpgradePlan;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test makes a workspace from an imagined earlier release, by altering today's defaults, and then upgrades it. */
class UpgradeTest {
    private static final String ALERTS = "rules/forecast-alerts.csv";
    private static final String CASES = "rules/cases/forecast-alerts.csv";
    private static final String TEMPLATE = "report-templates/forecast.ftlx";
    private static final String LOGIC = "rules/ranking.drl";

    @TempDir
    Path folder;

    private FileSet earlier = Defaults.all().only(Definitions::isRuleOrTemplate);

    private void earlier(String path, UnaryOperator<String> change) {
        String text = earlier.find(path).orElseThrow().named(path).text();
        assertThat(change.apply(text)).isNotEqualTo(text);
        earlier = earlier.with(path, Optional.of(Content.of(change.apply(text).getBytes(UTF_8))));
    }

    private Sandbox install() {
        Workspace.create(folder, earlier);
        return Sandbox.small(folder, "");
    }

    private static Grid grid(Source table) {
        return Grid.read(Rulebook.table("forecast-alerts"), table, Languages.bundled());
    }

    private static String cell(Sandbox sandbox, String path, String name, String heading) {
        Grid grid = grid(Source.of(sandbox.file(path)));
        return grid.cell(
                grid.rows().stream()
                        .filter(row -> row.get(0).equals(name))
                        .findFirst()
                        .orElseThrow(),
                heading);
    }

    private static List<String> everyFile(Sandbox sandbox) throws IOException {
        return sandbox.files("", "").stream()
                .map(file -> file + " " + Source.of(file).digest())
                .toList();
    }

    private boolean isOutdated() {
        return InstalledDefaults.notice(Workspace.at(folder)).isPresent();
    }

    @Test
    void aNewWorkspaceIsUpToDateEvenWhenItIsEdited() throws IOException {
        Sandbox sandbox = install();
        sandbox.replace(ALERTS, "25%", "40%");
        List<String> files = everyFile(sandbox);
        assertThat(isOutdated()).isFalse();
        assertThat(sandbox.vigia("upgrade").succeeded().out()).contains("up to date");
        assertThat(everyFile(sandbox)).isEqualTo(files);
        assertThat(sandbox.vigia("upgrade", "--roll-back").refusal()).contains("never been upgraded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "semicolons", "xlsx"})
    void aTableThatWasOnlySavedAgainIsReplaced(String format) {
        String path = "rules/forecast-decisions.csv";
        earlier(path, text -> text.replace(",,,1,", ",,,1.5,"));
        Sandbox sandbox = install();
        switch (format) {
            case "windows" -> sandbox.write(path, "\uFEFF" + sandbox.read(path).replace("\n", "\r\n"));
            case "semicolons" ->
                sandbox.write(path, sandbox.read(path).replace(',', ';').replace("1.5", "1,5"));
            default -> sandbox.vigia("rules", "convert", "xlsx").succeeded();
        }
        assertThat(isOutdated()).isTrue();
        assertThat(sandbox.vigia("upgrade").succeeded().out())
                .startsWith("Replaced rules/forecast-decisions." + (format.equals("xlsx") ? "xlsx" : "csv"));
        assertThat(Grid.read(
                        Rulebook.table("forecast-decisions"),
                        Workspace.at(folder).table("forecast-decisions"),
                        Languages.bundled()))
                .isEqualTo(Grid.read(Rulebook.table("forecast-decisions"), Defaults.get(path), Languages.bundled()));
    }

    @Test
    void editedRulesAndCasesAreMergedAndTheOwnersCellsWin() {
        earlier(
                ALERTS,
                text -> text.replace("25%", "30%").replace(",255,", ",200,").replaceFirst("Unexpected value.*\n", ""));
        earlier(CASES, text -> text.replace("60%", "70%").replaceFirst("A surprise.*\n", ""));
        Sandbox sandbox = install();
        sandbox.replace(ALERTS, "30%", "500%");
        sandbox.replace(CASES, "Beds to spare", "Our quiet day");
        Cli upgrade = sandbox.vigia("upgrade").succeeded();
        assertThat(upgrade.out())
                .contains("Merged " + ALERTS, "Merged " + CASES, "your \"500%\" stays. The new default is \"25%\"");
        assertThat(upgrade.err()).contains("some cases of forecast-alerts fail");
        assertThat(cell(sandbox, ALERTS, "Fast growth", "growth >=")).isEqualTo("500%");
        assertThat(cell(sandbox, ALERTS, "Intensive care near capacity", "level"))
                .isEqualTo("255");
        assertThat(cell(sandbox, ALERTS, "Unexpected value", "outside")).isEqualTo("yes");
        assertThat(cell(sandbox, CASES, "Beds running out", "chance_above")).isEqualTo("60%");
        assertThat(sandbox.read(CASES)).contains("Our quiet day", "A surprise").doesNotContain("Beds to spare");
    }

    @Test
    void theOwnersRowsAndColumnsSurviveAndTheReleasesNewColumnsArrive() {
        earlier(
                ALERTS,
                text ->
                        "rule,growth >=,severity,audience,message_pt,message_en\nFast growth,25%,medium,analysts,a,b\nUnexpected value,99%,low,analysts,a,b\n");
        Sandbox sandbox = install();
        sandbox.write(
                ALERTS,
                "rule,growth >=,severity,message_pt,message_en,note\nFast growth,25%,medium,a,b,Agreed\nOurs,70%,high,c,d,\n");
        assertThat(sandbox.vigia("upgrade").succeeded().out()).contains("\"Unexpected value\" stays deleted");
        assertThat(cell(sandbox, ALERTS, "Fast growth", "note")).isEqualTo("Agreed");
        assertThat(cell(sandbox, ALERTS, "Fast growth", "audience")).isEmpty();
        assertThat(cell(sandbox, ALERTS, "Ours", "growth >=")).isEqualTo("70%");
        assertThat(cell(sandbox, ALERTS, "Intensive care near capacity", "within"))
                .isEqualTo("7");
        assertThat(sandbox.read(ALERTS)).doesNotContain("Unexpected value");
    }

    private void assertAlertsAreKept(Sandbox sandbox, String reason) {
        String own = sandbox.read(ALERTS);
        assertThat(sandbox.vigia("upgrade").succeeded().out()).contains("Kept your " + ALERTS, reason);
        assertThat(sandbox.read(ALERTS)).isEqualTo(own);
        assertThat(sandbox.read(ALERTS + ".new")).isEqualTo(Defaults.get(ALERTS).text());
        assertThat(Workspace.at(folder).unusedRuleFiles()).isEmpty();
    }

    @Test
    void anEditInAColumnThatTheReleaseRenamedIsNotOverruled() {
        earlier(ALERTS, text -> text.replace("growth >=", "growth >"));
        Sandbox sandbox = install();
        sandbox.replace(ALERTS, "25%", "10%");
        assertAlertsAreKept(sandbox, "You edited the column \"growth >\"");
    }

    @Test
    void rowsThatShareANameAreNotGuessedAt() {
        earlier(ALERTS, text -> text.replace("Unexpected value", "Fast growth"));
        Sandbox sandbox = install();
        sandbox.write(ALERTS, sandbox.read(ALERTS).replaceFirst("Fast growth.*\n", ""));
        assertAlertsAreKept(sandbox, "Several rows are named");
    }

    @Test
    void aMergeThatWouldNotBeValidIsNotUsed() {
        earlier(ALERTS, text -> "rule,growth >=,severity,message_pt\nFast growth,25%,medium,a\n");
        Sandbox sandbox = install();
        sandbox.write(ALERTS, "rule,growth >=,severity,message_pt\nFast growth,25%,medium,a\nOurs,70%,high,c\n");
        assertThat(UpgradePlan.of(Workspace.at(folder)).kept())
                .singleElement()
                .satisfies(kept ->
                        assertThat(kept.details().get(0).toString()).contains("would not be valid", "message_en"));
    }

    @Test
    void anUpgradeBesideAServiceIsOneVersionAndRollsBackWhole() throws Exception {
        earlier(ALERTS, text -> text.replace("25%", "30%"));
        earlier(TEMPLATE, text -> text + "<#-- earlier -->\n");
        earlier(LOGIC, text -> text + "// earlier\n");
        earlier("rules/audiences.csv", text -> text.replace("analysts", "others"));
        earlier = earlier.with("rules/late-input.csv", Optional.empty());
        Sandbox sandbox = install();
        sandbox.replace(LOGIC, "// earlier", "// ours");
        Files.delete(sandbox.file("rules/audiences.csv"));
        Map<String, Content> before = Definitions.read(folder).files();

        List<String> files = everyFile(sandbox);
        assertThat(sandbox.vigia("upgrade", "--dry-run").succeeded().out())
                .contains("Would replace " + TEMPLATE, "Would add rules/late-input.csv", "Would keep your " + LOGIC);
        assertThat(everyFile(sandbox)).isEqualTo(files);
        assertThat(sandbox.file("archive")).doesNotExist();

        try (Service service = sandbox.open(new SimulatedClock("2025-01-01T09:00:00Z").system())) {
            sandbox.vigia("upgrade").succeeded();
            service.catchUp();
            assertThat(service.activeConfiguration().snapshot().files().files())
                    .isEqualTo(Definitions.read(folder).files());
            assertThat(new Tables(service).history(Rulebook.table("forecast-alerts"), 9, 0))
                    .singleElement()
                    .satisfies(
                            revision -> assertThat(revision.edition().author()).isEqualTo("vigia upgrade"));
            assertThat(sandbox.read(TEMPLATE)).isEqualTo(Defaults.get(TEMPLATE).text());
            assertThat(sandbox.read(LOGIC)).contains("// ours");
            assertThat(sandbox.file("rules/late-input.csv")).exists();
            assertThat(sandbox.file("rules/audiences.csv")).doesNotExist();
            assertThat(isOutdated()).isFalse();
            assertThat(sandbox.vigia("upgrade").succeeded().out()).contains("up to date");
            assertThat(new Tables(service).latest().id()).isEqualTo(2);

            sandbox.replace(ALERTS, "25%", "26%");
            assertThat(sandbox.vigia("upgrade", "--roll-back").refusal()).contains(ALERTS, "nothing was changed");
            sandbox.replace(ALERTS, "26%", "25%");
            sandbox.write(ALERTS, "\uFEFF" + sandbox.read(ALERTS));
            sandbox.vigia("upgrade", "--roll-back").succeeded();
            service.catchUp();
            assertThat(Definitions.read(folder).files()).isEqualTo(before);
            assertThat(service.activeConfiguration().snapshot().files().files()).isEqualTo(before);
            assertThat(isOutdated()).isTrue();
            assertThat(sandbox.vigia("upgrade", "--roll-back").refusal()).contains("already been rolled back");
        }
    }

    @Test
    void anUpgradeThatWouldBreakAnEditedTemplateIsRefused() throws IOException {
        earlier("report-templates/layout.ftlx", text -> text + "<#macro retired></#macro>\n");
        earlier(TEMPLATE, text -> text + "<@layout.retired/>\n");
        Sandbox sandbox = install();
        sandbox.write(TEMPLATE, sandbox.read(TEMPLATE) + "<#-- ours -->");
        List<String> files = everyFile(sandbox);
        assertThat(sandbox.vigia("upgrade").refusal()).contains("Nothing was changed", "retired", TEMPLATE);
        assertThat(everyFile(sandbox)).isEqualTo(files);
    }

    @Test
    void aDamagedRecordStopsTheUpgradeAndNoReport() {
        Sandbox sandbox = install();
        sandbox.replace(InstalledDefaults.FILE, "Fast growth,", "Slow growth,");
        assertThat(sandbox.vigia("upgrade").refusal()).contains("installed-defaults.txt", "damaged");
        sandbox.vigia("run", "--as-of", "2024-12-31", "--no-archive").succeeded();
    }

    @Test
    void theReleasedWorkspaceKeepsItsTwoEditsAndTakesEverythingElse() throws IOException {
        Sandbox sandbox = Sandbox.frozen(folder, 2);
        InstalledDefaults released = InstalledDefaults.in(Workspace.at(folder));
        assertThat(Definitions.read(folder)
                        .only(Definitions::isRuleOrTemplate)
                        .files()
                        .entrySet())
                .filteredOn(file -> !released.matches(file.getKey(), file.getValue()))
                .extracting(Map.Entry::getKey)
                .containsExactly("report-templates/style.css", "rules/mortality-alerts.csv");
        sandbox.vigia("upgrade").succeeded();
        assertThat(sandbox.read("report-templates/style.css")).contains("h1 { text-transform: uppercase; }");
        assertThat(sandbox.read("rules/mortality-alerts.csv")).containsPattern("Severe national excess,.*,25%");
        assertThat(isOutdated()).isFalse();
    }
}
