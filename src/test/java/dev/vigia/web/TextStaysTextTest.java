package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Languages;
import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.input.Source;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Rulebook;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextStaysTextTest {
    private static final List<String> TEXTS = List.of(
            "\"); System.exit(3); //",
            "\" end rule \"x\" when then throw new Error(); end",
            "<#assign x = 7*7><#stop>",
            "<script>alert(1)</script><img src=x>&amp;",
            "=HYPERLINK(\"x\",\"y\")",
            "'); DROP TABLE alerts; --",
            "# Bcc: someone@example.org",
            "Total");

    @TempDir
    Path folder;

    @Test
    void aCellIsTextInTheEngineThePageThePdfTheMailAndTheWorkbook() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.alerts("Full,50,high,Nearly full");
        TableKind kind = Rulebook.table("forecast-alerts");
        SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
        try (Served served = Served.start(sandbox, clock.system()).staffed()) {
            Visitor editor = Visitor.signedIn(served, "editor");
            Visitor approver = Visitor.signedIn(served, "approver");
            for (String text : TEXTS) {
                String draft = Visitor.location(editor.post("/rules/forecast-alerts/drafts"));
                editor.post(
                        draft,
                        "revision",
                        Visitor.field(editor.page(draft), "revision"),
                        "cell-0-0",
                        text,
                        "cell-0-3",
                        text,
                        "do",
                        "save");
                String review = editor.page(draft + "/review?years=0");
                String grid = editor.page(draft);
                editor.post(draft + "/submission", "seen", Visitor.field(review, "seen"), "reason", text);
                assertThat(Visitor.location(approver.post(
                                draft + "/approval", "seen", Visitor.field(review, "seen"), "despite", text)))
                        .contains("history");
                clock.advance(Duration.ofSeconds(1));
                served.run("beds");

                for (String page : List.of(
                        grid,
                        review,
                        editor.page("/"),
                        editor.page("/rules/forecast-alerts"),
                        editor.page("/rules/forecast-alerts/history"))) {
                    assertThat(page).doesNotContain("<script", "<img src=x", "<#");
                    assertThat(StringEscapeUtils.unescapeHtml4(page)).contains(text);
                }
                assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf")))
                        .contains(text);
                assertThat(sandbox.mail("analyst@example.org"))
                        .anyMatch(mail ->
                                mail.subject().contains(text) && mail.text().contains(text));
                assertThat(sandbox.read("rules/forecast-alerts.csv")).doesNotContainPattern("(?m)(^|,)\"?=");

                byte[] workbook = editor.get("/rules/forecast-alerts/excel").body();
                assertThat(Grid.read(kind, Source.ofBytes("download.xlsx", workbook), Languages.bundled())
                                .rows()
                                .get(0))
                        .startsWith(text, "50", "high", text);
                try (ReadableWorkbook opened = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
                    assertThat(opened.getFirstSheet().read().get(1).stream())
                            .allMatch(cell -> cell.getFormula() == null);
                }
            }
        }
    }

    @Test
    void aLineBreakInASubjectStartsNoHeaderAndAnExpressionIsNotEvaluated() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write(
                "config/reports/beds.yaml",
                sandbox.read("config/reports/beds.yaml") + "title: \"Beds ${7*7}\\r\\nBcc: other@example.org\"\n");
        try (Served served = Served.start(sandbox, new SimulatedClock("2025-01-01T09:00:00Z").system())) {
            served.run("beds");
        }
        assertThat(sandbox.mail("analyst@example.org"))
                .singleElement()
                .extracting(Mail::subject)
                .asString()
                .startsWith("Beds ${7*7} Bcc: other@example.org");
        assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf"))).contains("Beds ${7*7}");
    }
}
