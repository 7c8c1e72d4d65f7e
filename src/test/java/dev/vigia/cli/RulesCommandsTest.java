package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Languages;
import dev.vigia.Needs;
import dev.vigia.Sandbox;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.input.Source;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.series.DateRange;
import dev.vigia.simulation.ExampleData;
import dev.vigia.workspace.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesCommandsTest {
    private static final String ALERTS = "rules/mortality-alerts.csv";
    private static final String ELDERLY = "Elderly, sustained";

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void init() {
        sandbox = Sandbox.example(folder.resolve("workspace"));
    }

    @Test
    void theShippedRulesAreSoundAndEachHasACase() {
        assertThat(sandbox.vigia("rules", "check").succeeded().out()).contains("Problems: 0. Warnings: 0.");
        assertThat(sandbox.vigia("rules", "test").succeeded().out())
                .contains("Failures: 0. Rules that no case reaches: 0.");
    }

    @Test
    void aCaseFailsWhenItsRuleChangesAndAnUnreachedRuleIsListed() {
        sandbox.replace(ALERTS, "33%", "99%");
        Cli result = sandbox.vigia("rules", "test");
        assertThat(result.refusal()).contains("Yesterday may be above the limit", "row 6");
        assertThat(result.out()).contains("No case reaches \"Possible national excess\"");
    }

    @Test
    void checkReportsEveryProblemAtOnce() {
        sandbox.write(ALERTS, """
                rule,stratum,z >=,z <,severity,audience,message_pt,message_en
                Wide,total,2,,critical,ministry,a,b
                Hidden,total,3,,low,ministry,a,b
                Contrary,total,2,,low,ministry,a,b
                Never,85+,3,2,high,ministry,a,b
                Typed,male,three,,high,ministry,a,b
                Misspelt,female,3,,high,ministry,a,{estimat}
                Unheard,0-14,3,,high,ministy,a,b
                """);
        sandbox.write("rules/feed-alerts.csv", "rule,days_lat >=,severity,message_pt,message_en\nLate,1,high,a,b\n");
        sandbox.write("rules/late-input.csv", "rule,from,until,action\nOld,,2020-12-31,wait\nNew,2021-02-01,,tell\n");
        sandbox.write("rules/price-alert.csv", "rule\n");
        sandbox.write("rules/~$mortality-alerts.xlsx", "a lock file");
        sandbox.recipients("a@example.org,ministry,,,");
        String said = sandbox.vigia("rules", "check").refusal();
        for (String expected : List.of(
                "alerts.csv, row 3.*Wide",
                "row 4.*contradict",
                "row 5.*never",
                "row 6.*z >=.*three",
                "row 7.*estimat.*estimate",
                "row 8.*ministy.*ministry",
                "days_lat.*days_late",
                "late-input.csv.*2021-01-01.*2021-01-31",
                "price-alert.csv.*price-alerts.csv")) {
            assertThat(said).containsPattern(expected);
        }
        assertThat(said).doesNotContain("~$");
    }

    @Test
    void explainSaysWhyAndWhyNot() {
        assertThat(sandbox.vigia("rules", "explain", ELDERLY, "--on", "2025-07-13")
                        .succeeded()
                        .out())
                .contains("did not fire")
                .containsPattern("z was 2\\.\\d+; the row needs at least 3");
        assertThat(sandbox.vigia("rules", "explain", ELDERLY, "--on", "2025-07-17")
                        .succeeded()
                        .out())
                .contains("row 5) fired");
    }

    private List<Cli.Row> impact(String from, String to) {
        return sandbox.vigia(
                        "rules",
                        "impact",
                        "--against",
                        "defaults",
                        "--from",
                        from,
                        "--to",
                        to,
                        "--format",
                        "csv",
                        "--pdf",
                        folder.resolve("impact.pdf"))
                .rows();
    }

    @Test
    void impactSeesOnlyWhatWasKnownEachDay() throws Exception {
        sandbox.replace(ALERTS, "85+,4,,,,,3,2", "85+,4,,,,,2,1");
        List<Cli.Row> changes = impact("2025-06-20", "2025-07-05");
        assertThat(changes)
                .isNotEmpty()
                .allMatch(row ->
                        row.text("change").equals("gained") && row.text("rule").equals(ELDERLY));
        assertThat(Cli.pdfText(folder.resolve("impact.pdf")))
                .contains(changes.size() + " alerts gained")
                .doesNotContain("forecast", "fuel");

        sandbox.write(
                ExampleData.FEED,
                sandbox.read(ExampleData.FEED)
                        .lines()
                        .filter(line -> line.startsWith("event")
                                || line.substring(11, 21).compareTo("2025-07-05") <= 0)
                        .collect(Collectors.joining("\n")));
        for (Path cached : sandbox.files("archive/cache", "")) {
            Files.writeString(cached, "damaged");
        }
        assertThat(impact("2025-06-20", "2025-07-05"))
                .extracting(row -> row.text("from") + row.text("to"))
                .isEqualTo(changes.stream()
                        .map(row -> row.text("from") + row.text("to"))
                        .toList());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"mortality", "forecast", "fuel"})
    void aReplayRaisesTheAlertsOfTheBulletinItself(String report) {
        Workspace workspace = Workspace.at(sandbox.root());
        Bulletin bulletin = new Catalogue(WorkspaceSettings.of(workspace)).open(report);
        LocalDate day = ExampleData.LAST_DELIVERY;
        List<Replay.Finding> replayed = bulletin.replay(new DateRange(day.minusDays(2), day))
                .fire(workspace)
                .get(2)
                .findings();
        assertThat(replayed.stream()
                        .filter(finding -> finding.kind() == Replay.Kind.ALERT)
                        .map(finding -> finding.subject() + " " + finding.rule())
                        .collect(Collectors.toSet()))
                .isNotEmpty()
                .isEqualTo(bulletin.run(day, day).alerts().stream()
                        .map(notice -> notice.subject() + " " + notice.rule())
                        .collect(Collectors.toSet()));
    }

    @Test
    void aTableSavedInPortugueseSettingsIsTheSameTable() {
        TableKind kind = Rulebook.table("mortality-alerts");
        Grid clean = Grid.read(
                kind,
                Source.ofBytes(
                        "a.csv",
                        "rule,from,z >=,p95 >=,severity,message_pt,message_en\nÓbitos,2021-01-31,2.5,0.15,high,Sim,Yes\n"
                                .getBytes(UTF_8)),
                Languages.bundled());
        for (String saved : List.of(
                "rule;from;z >=;p95 >=;severity;message_pt;message_en;;\r\nÓbitos ;31/01/2021; 2,5;15%;High;Sim;Yes;;\r\n;;;;;;;;\r\n",
                "rule,from,z >=,p95 >=,severity,message_pt,message_en\r\n\"Óbitos,2021-01-31,\"\"2,5\"\",15%,high,Sim,Yes\"\r\n")) {
            assertThat(Grid.read(
                            kind,
                            Source.ofBytes("b.csv", saved.getBytes(Charset.forName("windows-1252"))),
                            Languages.bundled()))
                    .isEqualTo(clean);
        }
    }

    @Test
    void everyTableSurvivesLibreOffice() throws Exception {
        Path workspaceSettings = Needs.program("soffice");
        sandbox.vigia("rules", "convert", "xlsx").succeeded();
        Path saved = folder.resolve("saved");
        Needs.run(Stream.concat(
                        Stream.of(
                                workspaceSettings,
                                "-env:UserInstallation="
                                        + folder.resolve("profile").toUri(),
                                "--headless",
                                "--convert-to",
                                "xlsx",
                                "--outdir",
                                saved),
                        sandbox.files("rules", ".xlsx").stream())
                .toArray());
        for (TableKind table : Rulebook.TABLES) {
            assertThat(Grid.read(table, Source.of(saved.resolve(table.name() + ".xlsx")), Languages.bundled()))
                    .isEqualTo(Grid.read(table, Workspace.DEFAULTS.table(table.name()), Languages.bundled()));
        }
    }
}
