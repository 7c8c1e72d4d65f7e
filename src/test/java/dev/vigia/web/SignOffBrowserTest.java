package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Mail;
import dev.vigia.MailServer;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An office makes two mistakes in the browser, and its reader gets exactly the messages that they should. */
@Tag("slow")
class SignOffBrowserTest {
    private static final String READER = "analyst@example.org";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");

    private Chromium browser;
    private Served served;

    @Test
    void aWrongUploadSendsNothingAndAWrongBulletinIsCorrected() throws Exception {
        Sandbox sandbox = Sandbox.small(folder.resolve("workspace"), "on arrival");
        sandbox.alerts("Full,500,high,The beds are full");
        sandbox.write("rules/release.csv", "rule,status,action\nAlerts are signed,high,hold\nThe rest,,release\n");
        String input = sandbox.read("data/beds.csv");
        try (Chromium chromium = new Chromium(folder.resolve("profile"));
                MailServer mail = new MailServer()) {
            browser = chromium;
            sandbox.write("config/service.yaml", mail.settings());
            try (Served started = Served.start(sandbox, clock.system()).staffed()) {
                served = started;
                letMinutesPass();
                assertThat(mail.to(READER)).hasSize(1);
                signIn();

                upload("tenfold.csv", input.replaceAll("(,\\d+)\n", "$10\n"));
                assertThat(browser.text()).contains("10 times");
                browser.inspect("upload-stopped");
                letMinutesPass();
                assertThat(mail.to(READER)).hasSize(1);
                assertThat(sandbox.read("data/beds.csv")).isEqualTo(input);
                browser.press("form[action$=discard] button");

                clock.advance(Duration.ofDays(1));
                signIn();
                upload("mistyped.csv", input + "2025-01-01,1010\n");
                browser.inspect("upload");
                browser.press("form[action$=publication] button");
                letMinutesPass();
                assertThat(mail.to(READER)).hasSize(1);
                String wrong = sign();
                letMinutesPass();
                assertThat(mail.to(READER)).hasSize(3);

                browser.open(wrong);
                browser.type("form[action$=withdrawal] [name=reason]", "The last figure was mistyped");
                browser.press("form[action$=withdrawal] button");
                browser.inspect("run-withdrawn");
                upload("right.csv", input + "2025-01-01,101\n");
                browser.press("form[action$=publication] button");
                letMinutesPass();
                browser.open(served.url("/"));
                assertThat(browser.text()).contains("101").doesNotContain("The beds are full");
                browser.inspect("home-corrected");

                assertTheReadersMailbox(mail.to(READER));
                assertThat(browser.faults()).isEmpty();
            }
        }
    }

    private void assertTheReadersMailbox(List<Mail> mailbox) throws IOException {
        assertThat(mailbox)
                .extracting(letter -> letter.subject().replaceFirst(" – .*", ""))
                .containsExactly(
                        "Forecast bulletin, 1 Jan 2025",
                        "Forecast bulletin, 2 Jan 2025",
                        "New alert (high): The beds are full (Forecast bulletin, 2 January 2025)",
                        "Withdrawn: Forecast bulletin, 2 Jan 2025",
                        "Alert withdrawn: The beds are full (Forecast bulletin, 2 January 2025)",
                        "Correction: Forecast bulletin, 2 Jan 2025");
        assertThat(pdfIn(mailbox.get(1))).contains("Checked with the hospitals");
        assertThat(mailbox.get(3).text()).contains("The last figure was mistyped");
        assertThat(mailbox.get(3).header("In-Reply-To"))
                .isEqualTo(mailbox.get(1).id());
        assertThat(mailbox.get(5).header("References")).contains(mailbox.get(1).id());
        assertThat(pdfIn(mailbox.get(5))).containsIgnoringCase("correction").contains("from 1,010 to 101");
    }

    private String pdfIn(Mail letter) throws IOException {
        return Cli.pdfText(
                Files.write(folder.resolve("sent.pdf"), letter.attachments().get("beds-2025-01-02-en.pdf")));
    }

    private void signIn() {
        browser.open(served.url("/sign-in?lang=en"));
        browser.type("[name=name]", "approver");
        browser.type("[name=password]", Served.PASSWORD);
        browser.press("main button");
    }

    private void upload(String name, String content) throws IOException {
        browser.open(served.url("/reports/beds"));
        browser.find("[name=file]")
                .sendKeys(Files.writeString(folder.resolve(name), content).toString());
        browser.press("form[action$='/runs'] button");
    }

    /** Signs the bulletin that waits, and returns the address of the run that went out. */
    private String sign() {
        browser.open(served.url("/"));
        browser.inspect("home-waiting");
        browser.press("a.primary[href^='/runs/']");
        browser.inspect("run-waiting");
        browser.type("[name=comment]", "Checked with the hospitals");
        browser.press("form[action$=signature] button");
        return browser.url();
    }

    /** An arrival counts only once the file has been unchanged for half a minute. */
    private void letMinutesPass() throws InterruptedException {
        for (int minute = 0; minute < 3; minute++) {
            clock.advance(Duration.ofMinutes(1));
            served.service().catchUp();
        }
    }
}
