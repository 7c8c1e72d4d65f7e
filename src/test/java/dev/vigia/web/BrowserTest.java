package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.MailServer;
import dev.vigia.Sandbox;
import dev.vigia.SharedData;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.store.Run;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The work of an office, done in a real browser through every page. Each page must be accessible and fit its window. */
@Tag("slow")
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
            try (Served started = Served.start(sandbox, new SimulatedClock("2026-03-02T08:00:00Z").system())) {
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
                readTheChart();
                visitTheRest(after);
                assertThat(browser.faults()).isEmpty();
            }
        }
    }

    @Test
    void aFileOfWeeklyDeathsBecomesABulletinInAMailbox() throws Exception {
        Path deaths = SharedData.file("mortality/pe-weekly-deaths.csv");
        Path root = Files.createDirectory(folder.resolve("workspace"));
        SimulatedClock clock = new SimulatedClock("2022-10-11T12:00:00Z");
        try (Chromium chromium = new Chromium(folder.resolve("profile"));
                MailServer mail = new MailServer()) {
            browser = chromium;
            // The mail server is the one thing that only the operator can name.
            new Sandbox(root).write("config/service.yaml", mail.settings());
            Service service = Service.open(Workspace.openOrCreate(root), clock.system());
            try (Served started = new Served(service, Console.start(service, 0))) {
                served = started;
                browser.open(served.console().firstAdminLink().orElseThrow() + "?lang=en");
                browser.type("[name=name]", "director");
                choosePassword();
                browser.inspect("home-empty");
                nameTheOrganisation();
                setUpTheReport(deaths);

                for (String time : List.of("2022-10-11T12:01:00Z", "2022-10-12T14:00:00Z", "2022-10-12T14:01:00Z")) {
                    clock.set(Instant.parse(time));
                    service.catchUp();
                }
                assertThat(mail.to("minister@example.org").stream()
                                .flatMap(letter -> letter.attachments().values().stream()))
                        .singleElement()
                        .satisfies(pdf -> assertThat(Cli.pdfText(Files.write(folder.resolve("sent.pdf"), pdf)))
                                .contains("Deaths in Peru", "3,165")
                                .containsIgnoringCase("Ministry of Health"));
                browser.open(served.url("/setup/history"));
                browser.inspect("settings-history");
                assertThat(browser.faults()).isEmpty();
            }
        }
    }

    private void nameTheOrganisation() {
        browser.press("nav a[href='/setup']");
        browser.press("a[href='/setup/organisation']");
        browser.inspect("organisation");
        browser.type("[name='organisation.en']", "Ministry of Health");
        browser.choose("[name=time-zone]", "America/Lima");
        browser.press("button[value=review]");
        publish("Our name");
    }

    private void publish(String reason) {
        browser.type("[name=reason]", reason);
        browser.press("form[action$=submission] button");
        assertThat(browser.text()).contains("in force");
    }

    private void setUpTheReport(Path deaths) {
        browser.press("a[href='/setup/new']");
        browser.inspect("new-report");
        browser.find("[name=file]").sendKeys(deaths.normalize().toString());
        browser.press("form[action='/setup/new'] button");
        browser.inspect("reading");
        assertThat(browser.text()).contains("Mortality bulletin", "deaths");
        browser.press("button[value=accept]");

        browser.type("[name='title.en']", "Deaths in Peru");
        browser.choose("[name=days]", "Wednesdays");
        browser.type("[name=addresses]", "minister@example.org");
        browser.press("button[value=schedule]");
        assertThat(browser.find(".next-runs").getText()).contains("12 October 2022, 09:00", "19 October 2022, 09:00");
        browser.inspect("report-setup");
        browser.press("button[value=review]");
        browser.inspect("settings-review");
        String preview = browser.find("a[href*=preview]").getDomAttribute("href");
        assertThat(Visitor.signedIn(served, "director").get(preview).body()).startsWith("%PDF".getBytes(UTF_8));
        publish("The weekly bulletin");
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
        browser.inspectAsItIs("accounts");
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
        browser.press("button[value=cases]");
        browser.press("form[action$=past-day] button");
        browser.inspect("cases");
        browser.press("button[value=review]");
        browser.awaitElement(".impact svg");
        assertThat(browser.text()).contains("33%", "10%", "Test case").doesNotContain("0-14");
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
        browser.inspect("approval");
        browser.type("[name=despite]", "The cases will follow");
        browser.press("form[action$=approval] button");
        assertThat(browser.text()).contains("epidemiologist", "admin", "Warn earlier in the winter", "10%");
        browser.inspect("history");
        browser.press("a[href*=rollback]");
        browser.inspect("rollback");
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

    private void readTheChart() {
        browser.hover(".u-over");
        String middle = browser.find(".u-legend .u-value").getText();
        assertThat(middle).containsPattern("\\d{4}");
        browser.find("[data-move=in]").click();
        // The chart is drawn again a moment after the click.
        await().atMost(Daemon.PATIENCE).pollInSameThread().untilAsserted(() -> {
            browser.hover(".u-over");
            assertThat(browser.find(".u-legend .u-value").getText())
                    .containsPattern("\\d{4}")
                    .isNotEqualTo(middle);
        });

        browser.choose("[name=chart]", "1");
        browser.press("#figures form button");
        browser.inspectAsItIs("run-second-chart");
        browser.allowScripts(false);
        browser.open(browser.url().replaceFirst("#.*", ""));
        assertThat(browser.find("#figures div.drawing path").isDisplayed()).isTrue();
        browser.allowScripts(true);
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
                "no such page",
                "deliveries",
                "No message is failing",
                "setup",
                "fuel",
                "setup/recipients",
                "accounts@example.org",
                "setup/reports/fuel",
                "Payments",
                "setup/reports/fuel/tables/structure",
                "STP.csv");
        for (Map.Entry<String, String> page : expected.entrySet()) {
            browser.open(served.url("/" + page.getKey()));
            browser.inspect(page.getKey().replace('/', '-'));
            assertThat(browser.text()).contains(page.getValue());
        }
    }
}
