package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.store.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole way of a change, from the first account to the next PDF, through every page. */
class BrowserTest {
    private static final String RULE = "Possible national excess";

    @TempDir
    Path folder;

    private Chromium browser;
    private Served served;

    @Test
    void aThresholdChangedByOnePersonAndApprovedByAnotherIsInTheNextPdf() throws Exception {
        try (Chromium chromium = new Chromium(folder.resolve("profile"))) {
            browser = chromium;
            Sandbox sandbox = Sandbox.example(folder.resolve("workspace"));
            sandbox.recipients(
                    "health@example.org,ministry | epidemiology | analysts | operator,en,,",
                    "accounts@example.org,company,pt,Importer,");
            try (Served started = Served.start(sandbox, new SimulatedClock("2026-03-02T08:00:00Z").machine())) {
                served = started;
                String invitation = foundAndInvite();
                served.run("fuel");
                String before = served.run("mortality");
                browser.open(invitation);
                choosePassword();
                acknowledgeAnAlert();
                draftAndSubmit();
                assertThat(sandbox.read("rules/mortality-alerts.csv")).doesNotContain("Watch closely");
                approve();
                String after = runNow();
                assertThat(pdfOf(before)).contains("Severe alert").doesNotContain("Watch closely");
                assertThat(pdfOf(after)).contains("Watch closely", after).doesNotContain("Severe alert");
                assertThat(sandbox.read("rules/mortality-alerts.csv")).contains("Watch closely");
                visitTheRest(after);
            }
        }
    }

    private String foundAndInvite() throws IOException {
        browser.open(served.console().firstAdminLink().orElseThrow() + "?lang=en");
        browser.inspect("first-admin");
        browser.type("[name=name]", "admin");
        choosePassword();
        browser.press("nav a[href='/accounts']");
        browser.type("form[action='/accounts'] [name=name]", "epidemiologist");
        browser.find("form[action='/accounts'] option[value=editor]").click();
        browser.press("form[action='/accounts'] button");
        browser.inspect("accounts");
        return browser.text().replaceFirst("(?s).*(http://\\S+/invitation/\\S+).*", "$1");
    }

    private void choosePassword() {
        browser.type("[name=password]", Served.PASSWORD);
        browser.type("[name=again]", Served.PASSWORD);
        browser.press("main button");
    }

    private void acknowledgeAnAlert() throws IOException {
        browser.type("[name=comment]", "Hospitals have been told");
        browser.press("form[action$=acknowledgement] button");
        assertThat(browser.text()).contains("Hospitals have been told");
        browser.inspect("home");
    }

    private void draftAndSubmit() throws IOException {
        browser.press("nav a[href='/rules']");
        browser.inspect("rules");
        browser.press("a[href='/rules/mortality-alerts']");
        browser.inspect("table");
        browser.press("form[action$=drafts] button");
        assertThat(browser.find("#cell-2-0").getDomProperty("value")).isEqualTo(RULE);
        browser.type("#row-2 input[value='33%']", "often");
        browser.press("button[value=save]");
        assertThat(browser.find("#row-2 td:has([aria-invalid]) .problem").getText())
                .contains("often");
        browser.inspect("draft");
        browser.type("#row-2 [aria-invalid]", "10%");

        browser.type("#row-0 input[value='30%']", "60%");
        browser.find("#row-1 summary").click();
        browser.type("#row-1 textarea[aria-label^='message (en)']", "Watch closely: {estimate} deaths on {date}.");
        browser.press("button[value=review]");
        browser.awaitElement(".impact svg");
        assertThat(browser.text()).contains("33%", "10%");
        assertThat(Integer.parseInt(browser.find(".figures div:nth-child(2) dd").getText()))
                .as("alerts gained")
                .isPositive();
        browser.inspect("review");
        browser.type("[name=reason]", "Warn earlier in the winter");
        browser.press("form[action$=submission] button");
    }

    private void approve() throws IOException {
        browser.press("form[action='/sign-out'] button");
        browser.inspect("sign-in");
        browser.type("[name=name]", "admin");
        browser.type("[name=password]", Served.PASSWORD);
        browser.press("main button");
        browser.press("a[href$='/review']");
        browser.awaitElement("form[action$=approval]");
        browser.open(browser.url() + "?lang=pt");
        browser.inspect("approval");
        browser.press("form[action$=approval] button");
        assertThat(browser.text()).contains("epidemiologist", "admin", "Warn earlier in the winter", "10%");
        browser.inspect("history");
    }

    private String runNow() throws Exception {
        browser.open(served.url("/reports/mortality"));
        browser.inspect("report");
        browser.press("form[action$='/runs'] button");
        browser.inspect("request");
        served.service().catchUp();
        browser.awaitElement("a[href*=files]");
        browser.inspect("run");
        return browser.url().replaceFirst(".*/runs/(\\w+).*", "$1");
    }

    private String pdfOf(String run) throws IOException {
        Run.Output output = served
                .service()
                .store()
                .read(transaction -> transaction.runs().outputs(run))
                .stream()
                .filter(each -> each.isPdf() && each.language().equals("en"))
                .findFirst()
                .orElseThrow();
        return Cli.pdfText(Files.write(
                folder.resolve(run + ".pdf"),
                served.service()
                        .store()
                        .read(transaction -> transaction.contents().get(output.content()))
                        .bytes()));
    }

    private void visitTheRest(String run) throws IOException {
        Map<String, String> expected = Map.of(
                "runs",
                run,
                "alerts",
                "Hospitals have been told",
                "audit",
                "epidemiologist",
                "account",
                "admin",
                "absent",
                "não existe");
        for (Map.Entry<String, String> page : expected.entrySet()) {
            browser.open(served.url("/" + page.getKey()));
            browser.inspect(page.getKey());
            assertThat(browser.text()).contains(page.getValue());
        }
    }
}
