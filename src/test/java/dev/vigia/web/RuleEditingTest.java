package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import java.nio.file.Path;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mistakes that the console catches while rules are edited, seen as an editor sees them. */
class RuleEditingTest {
    private static final String TABLE = "/rules/forecast-alerts";

    @TempDir
    Path folder;

    private Sandbox sandbox;
    private Served served;
    private Visitor editor;
    private Visitor approver;
    private String draft;

    @BeforeEach
    void serve() {
        sandbox = Sandbox.small(folder, "");
        sandbox.write("rules/forecast-alerts.csv", """
                rule,series,latest >=,growth >=,outside,severity,message_pt,message_en
                Fast growth,beds,50,,no,high,Cheio,Full
                """);
        sandbox.write("rules/cases/forecast-alerts.csv", "case,series,latest,expect\nBusy,beds,60,Fast growth\n");
        served = Served.start(sandbox, new SimulatedClock("2025-01-01T09:00:00Z").system())
                .staffed();
        editor = Visitor.signedIn(served, "editor");
        approver = Visitor.signedIn(served, "approver");
        draft = Visitor.location(editor.post(TABLE + "/drafts"));
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private void type(String page, String cell, String text) {
        assertThat(editor.post(page, "revision", Visitor.field(editor.page(page), "revision"), cell, text)
                        .statusCode())
                .isEqualTo(303);
    }

    private static String words(String html) {
        return StringEscapeUtils.unescapeHtml4(html.replaceAll("<[^>]*>", "").replaceAll("\\s+", " "));
    }

    private String review() {
        return await().atMost(Daemon.PATIENCE)
                .until(() -> editor.page(draft + "/review"), page -> !page.contains("<progress"));
    }

    private String submit() {
        String seen = Visitor.field(editor.page(draft + "/review?years=0"), "seen");
        editor.post(draft + "/submission", "seen", seen, "reason", "Quieter");
        return seen;
    }

    @Test
    void namesAndThresholdsAreComparedWithTheData() {
        type(draft, "cell-0-1", "bedz");
        type(draft, "cell-0-2", "90000");
        type(draft, "cell-0-3", "20");
        assertThat(words(review()))
                .contains("never had \"bedz\". Did you mean \"beds\"?", "read as 2,000%. If you mean 20%")
                .doesNotContain("No problem was found");

        type(draft, "cell-0-1", "beds");
        type(draft, "cell-0-3", "");
        assertThat(words(review()))
                .contains("90,000 is far beyond the replayed data")
                .doesNotContain("never had");

        type(draft, "cell-0-2", "55");
        assertThat(words(review())).contains("No problem was found", "Latest value\u00A0≥: 50 → 55");
        await().atMost(Daemon.PATIENCE).until(() -> editor.page(draft).contains("<option value=\"beds\">"));
    }

    @Test
    void failingCasesNeedAReasonAndSoDoesARollback() {
        type(draft, "cell-0-2", "70");
        String seen = submit();
        assertThat(approver.post(draft + "/approval", "seen", seen).statusCode())
                .isEqualTo(422);
        assertThat(sandbox.read("rules/forecast-alerts.csv")).doesNotContain("70");
        approver.post(draft + "/approval", "seen", seen, "despite", "The case is old");
        assertThat(words(approver.page(TABLE + "/history"))).contains("Quieter", "test cases failed: The case is old");

        String question = approver.page(TABLE + "/rollback?edition=2");
        assertThat(words(question)).contains("70 → 50");
        String latest = Visitor.field(question, "seen");
        assertThat(approver.post(TABLE + "/rollback", "edition", "2", "seen", latest)
                        .statusCode())
                .isEqualTo(422);
        assertThat(sandbox.read("rules/forecast-alerts.csv")).contains("70");
        approver.post(TABLE + "/rollback", "edition", "2", "seen", latest, "reason", "Too quiet");
        assertThat(sandbox.read("rules/forecast-alerts.csv")).doesNotContain("70");
        assertThat(approver.page(TABLE + "/history")).contains("Too quiet");
    }

    @Test
    void casesAreEditedAndMadeFromAPastDayAndGoIntoForceWithTheirRules() {
        type(draft, "cell-0-2", "70");
        assertThat(words(editor.page(draft + "/cases"))).contains("but got none");
        type(draft + "/cases", "cell-0-2", "80");
        editor.post(draft + "/past-day", "report", "beds", "day", "2024-12-30");
        assertThat(words(editor.page(draft + "/cases"))).contains("Every case passes");

        assertThat(approver.post(draft + "/approval", "seen", submit()).statusCode())
                .isEqualTo(303);
        assertThat(sandbox.read("rules/cases/forecast-alerts.csv")).contains("Busy,beds,80", "beds 2024-12-30");
    }

    @Test
    void rulesAndFilesThatCannotBeLoadedAreWordedInPortuguese() {
        sandbox.write("rules/forecast-alert.csv", "rule\n");
        sandbox.write("rules/late-input.csv", "rule,minutes_late >=,action\nLate,soon,send\n");
        served.service().activeConfiguration().refresh();
        assertThat(words(editor.page("/rules?lang=pt")))
                .contains(
                        "rules/forecast-alert.csv",
                        "forecast-alerts.csv",
                        "late-input.csv, linha 2",
                        "não é um número");
        assertThat(words(editor.page(TABLE + "?lang=pt")))
                .contains(
                        "Crescimento rápido Quando a série é beds, o último valor é pelo menos 50 e o último valor ficou dentro da previsão");
    }
}
