package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Sandbox;
import dev.vigia.TestLanguage;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.input.Source;
import dev.vigia.rules.Condition;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace's own languages, and values that are typed as a language shows them. */
class LanguagesTest {
    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void addALittleFrench() {
        sandbox = Sandbox.small(folder, "");
        sandbox.write("config/vigia.yaml", "languages: [fr, en]\n");
        sandbox.write("report-templates/messages_fr.properties", """
                forecast.title = Bulletin de prévision
                date.medium = dd.MM.yyyy
                error.missing-argument = il manque {0}.
                rules.choice.high = élevée
                rules.column.severity = gravité
                rules.true = oui
                rules.false = non
                rules.value.analysts = analystes
                rules.field.latest = dernière valeur
                """);
        sandbox.write("rules/forecast-alerts.csv", """
                rule,Dernière valeur >=,outside,GRAVITÉ,audience,message_en,message_fr
                Full,50,Non,Élevée,Analystes,Full at {latest},Plein à {dernière valeur}
                Busy,40,NON,low,analysts,Busy,
                """);
    }

    @Test
    void whatALanguageLacksIsEnglishAndIsListed() throws IOException {
        sandbox.vigia("run", "--as-of", "2024-12-31").succeeded();
        assertThat(Cli.pdfText(sandbox.file("out/beds-2024-12-31-fr.pdf")))
                .contains(
                        "Bulletin de prévision",
                        "31 décembre 2024",
                        "Plein à 100",
                        "80% range",
                        "From 100 (31.12.2024)");
        assertThat(sandbox.read("out/beds-2024-12-31.json"))
                .containsPattern("\"message_fr\" ?: ?\"Plein à 100\"")
                .containsPattern("\"message_pt\" ?: ?\"Full at 100\"")
                .containsPattern("\"audience\" ?: ?\"analysts\"");

        assertThat(sandbox.vigia("rules", "check").succeeded().err())
                .contains(
                        "messages_fr.properties: the language fr lacks",
                        "forecast-alerts.csv: there is no message_fr in row 3,")
                .doesNotContain("message_pt");
        assertThat(sandbox.vigia("messages", "fr").succeeded().out().lines())
                .contains("language.name = Français", "forecast.title = Bulletin de prévision", "# annex = Annex");
    }

    @Test
    void theCheckNamesTheOneMessageThatIsMissingOrBroken() throws IOException {
        TestLanguage.addTo(sandbox);
        String file = "report-templates/messages_xx.properties";
        sandbox.write(file, sandbox.read(file).replaceFirst("(?m)^annex = .*", "") + "list.or = {0} {2}\n");
        assertThat(sandbox.vigia("rules", "check").succeeded().err())
                .contains(
                        "the language xx lacks 2 messages, which are shown in English: annex, list.or.",
                        "the message \"list.or\" is passed over");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date.full = EEEE, d de MMMM de yyyy",
                "date.full = d 'de MMMM",
                "date.full = mm yyyy",
                "date.full =",
                "between = de {0 à {1}",
                "between = de {0} à {7}",
                "between = {0, plural, un {a} autre {b}} {1}",
                "between = {0, plural, one {a}} {1}",
                "between ="
            })
    void aTranslationThatCannotBeUsedGivesWayToTheEnglish(String line) {
        sandbox.write("report-templates/messages_fr.properties", line + "\n");
        Languages all = Workspace.at(folder).languages();
        String key = line.replaceFirst(" =.*", "");
        assertThat(all.named("fr").find(key)).isEqualTo(all.english().find(key));
        assertThat(all.unusable(all.named("fr"))).containsExactly(key);
    }

    @Test
    void aWorkspaceMayStillEmptyAMessageOfThePackagesLanguages() {
        sandbox.write("report-templates/messages_pt.properties", "annex =\n");
        assertThat(Workspace.at(folder).languages().named("pt").say("annex")).isEmpty();
    }

    @Test
    void theCheckNoticesADroppedFigureAndAMisspeltKey() {
        sandbox.write(
                "report-templates/messages-more_fr.properties", "between = depuis {0}\nconsole.nav.rulez = Règles\n");
        assertThat(sandbox.vigia("rules", "check").succeeded().err())
                .contains("\"between\" leaves out a figure", "Did you mean \"console.nav.rules\"?");
    }

    @Test
    void aCountryCanBeNamedAsItIsShown() {
        Workspace workspace = Workspace.at(folder);
        for (String name : List.of("Estados Unidos", "états-unis", "UNITED STATES")) {
            assertThat(workspace.holidays(name).isHoliday(LocalDate.of(2024, 7, 4)))
                    .as(name)
                    .isTrue();
        }
    }

    @Test
    void aRuleThatIsNamedAsItIsShownIsTheSameRule() {
        TableKind kind = Rulebook.table("mortality-alerts");
        String table = Workspace.DEFAULTS.table(kind.name()).text();
        assertThat(table).contains("Elderly, sustained");
        sandbox.write("rules/mortality-alerts.csv", table.replace("Elderly, sustained", "Idosos, persistente"));

        Workspace workspace = Workspace.at(folder);
        assertThat(RuleCheck.cases(kind, workspace, LocalDate.of(2025, 1, 1)).failures())
                .isEmpty();
        assertThat(Grid.read(kind, workspace.table(kind.name()), workspace.languages()))
                .isEqualTo(Grid.read(kind, Workspace.DEFAULTS.table(kind.name()), Languages.bundled()));
    }

    @Test
    void errorsFollowTheLanguage() {
        assertThat(sandbox.vigia("forecast", "a.csv", "--language=FR").refusal())
                .contains("il manque --horizon");
        assertThat(Cli.run("runs", "--limt", "1", "--language", "Português").refusal())
                .contains("\"--limt\" não é uma opção", "Queria dizer --limit");
        assertThat(Cli.run("forecast", "a.csv", "--horizn", "2").refusal()).contains("\"--horizn\" is not an option");
        assertThat(Cli.run("runs", "--language", "fr").refusal()).contains("\"fr\" is not a known language");
    }

    @Test
    void aWorkspaceChangesAMessageOfThePackage() {
        sandbox.write("report-templates/messages-office_en.properties", "cli.tables-checked = Checked: {0}\n");
        assertThat(sandbox.vigia("rules", "check").out()).startsWith("Checked: ");
        assertThat(sandbox.vigia("rules", "check", "--language", "fr").out()).startsWith("Checked: ");
        assertThat(sandbox.vigia("rules", "check", "--language", "pt").out()).contains("tabelas verificadas");
    }

    @ParameterizedTest
    @ValueSource(strings = {"região | idade", "REGIÃO|Idade", "Regiao | age"})
    void aValueThatIsShownTranslatedMeansWhatItShows(String typed) {
        TableKind kind = Rulebook.table("mortality-alerts");
        Source table = Source.ofBytes(
                "a.csv",
                ("rule,dimension,stratum,severity,audience,message_en\nA," + typed
                                + ",idade,ALTA,Ministério | ours,A\n")
                        .getBytes(UTF_8));

        RuleRow row =
                DecisionTable.read(kind, table, Languages.bundled()).rows().get(0);
        assertThat(row.conditions().get(0).alternatives()).containsExactlyInAnyOrder("region", "age");
        assertThat(row.conditions().get(1).alternatives())
                .as("a label of the data")
                .containsExactly("idade");
        assertThat(row.results()).containsEntry("severity", "high").containsEntry("audience", "ministry | ours");
        assertThat(Grid.read(kind, table, Languages.bundled()).rows().get(0)).contains("high", "ministry | ours");
    }

    @Test
    void aDimensionThatTheDataNameInPortugueseStillMatches() {
        Source table = Source.ofBytes("a.csv", "rule,dimension,severity,message_en\nA,grupo,high,A\n".getBytes(UTF_8));
        Condition condition = DecisionTable.read(Rulebook.table("mortality-alerts"), table, Languages.bundled())
                .rows()
                .get(0)
                .conditions()
                .get(0);
        assertThat(List.of("grupo", "group", "region")).map(condition::holds).containsExactly(true, true, false);
    }

    /** Every name that the console can show for a table is one that the table accepts, in every language. */
    @Test
    void everyLabelOfEveryTableCanBeTypedBack() {
        Languages all = Languages.bundled();
        for (TableKind kind : Rulebook.TABLES) {
            for (Language language : all.all()) {
                Function<Message, String> typed = label -> language.say(label).toUpperCase(language.locale());
                for (Field field : kind.fields()) {
                    RuleHeading heading = RuleHeading.of(kind, typed.apply(field.label()), all);
                    assertThat(heading).isEqualTo(new RuleHeading.Test(field, Operator.IS));
                    for (String name : field.ownNames()) {
                        assertThat(Names.fold(Grid.typed(kind, heading, typed.apply(RuleNames.ofValue(name)), all)))
                                .isEqualTo(Names.fold(name));
                    }
                }
                for (TableKind.Result result : kind.results()) {
                    RuleHeading heading = RuleHeading.of(kind, typed.apply(RuleHeading.label(result.name())), all);
                    assertThat(heading.text("")).isEqualTo(result.name());
                    for (String choice : result.choices()) {
                        assertThat(Grid.typed(kind, heading, typed.apply(TableKind.Result.label(choice)), all))
                                .isEqualTo(choice);
                    }
                }
            }
        }
    }

    @Test
    void aRuleIsExplainedUnderItsTranslatedName() {
        sandbox.write("report-templates/messages-rules_fr.properties", "rules.rule.full = Complet\n");
        assertThat(sandbox.vigia("rules", "explain", "COMPLET", "--on", "2024-12-31")
                        .succeeded()
                        .out())
                .contains("\"Full\"", "fired");
    }
}
