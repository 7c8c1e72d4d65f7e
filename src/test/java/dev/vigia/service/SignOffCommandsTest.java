package dev.vigia.service;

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
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uploads, stopped inputs and sign-off, without the console. */
class SignOffCommandsTest {
    private static final LocalDate DAY = LocalDate.of(2024, 12, 31);

    @TempDir
    Path folder;

    @Test
    void aCorrectionThatChangesOnlyTheHeadlineDoesNotSayThatNothingChanged() throws IOException {
        Sandbox other = Sandbox.small(folder.resolve("other"), "");
        other.alerts("Full,50,high,Over fifty");
        String first = other.vigia("run", "beds", "--send", "--as-of", "2024-12-31")
                .succeeded()
                .out()
                .strip();
        other.alerts("Full,60,high,Over sixty");
        String second = other.vigia("correct", first, "--reason", "Another limit")
                .succeeded()
                .out()
                .strip();

        other.vigia("reproduce", second, "--as-sent", "--out", other.file("again"))
                .succeeded();
        assertThat(Cli.pdfText(other.files("again", ".pdf").get(0)))
                .contains("The earlier bulletin said: Over fifty")
                .doesNotContain("No figure has changed");
    }

    @Test
    void anUploadChangesTheInputOnlyWhileItIsPublished() {
        Sandbox sandbox = Sandbox.small(folder, "");
        String old = sandbox.read("data/beds.csv");
        sandbox.write("new.csv", old + "2025-01-01,101\n");

        String number = sandbox.vigia("uploads", "add", "beds", sandbox.file("new.csv"))
                .succeeded()
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(sandbox.read("data/beds.csv")).isEqualTo(old);
        sandbox.vigia("uploads", "publish", number).succeeded();
        assertThat(sandbox.read("data/beds.csv")).endsWith("2025-01-01,101\n");
        sandbox.vigia("uploads", "undo", number).succeeded();
        assertThat(sandbox.read("data/beds.csv")).isEqualTo(old);
    }

    @Test
    void aTenfoldHistoryStopsRunsUntilAPersonAcceptsIt() {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.vigia("run", "--as-of", DAY).succeeded();
        sandbox.beds(DAY.plusDays(1), 1000);

        assertThat(sandbox.vigia("run", "--as-of", DAY.plusDays(1)).refusal())
                .contains("times larger or smaller", "--accept-input");
        assertThat(sandbox.file("out/beds-2025-01-01-en.pdf")).doesNotExist();
        sandbox.vigia("run", "--as-of", DAY.plusDays(1), "--accept-input").succeeded();
        sandbox.beds(DAY.plusDays(2), 1000);
        sandbox.vigia("run", "--as-of", DAY.plusDays(2)).succeeded();
    }

    @ParameterizedTest
    @CsvSource({"release,1", "discard,0", "wait,0"})
    void theTableSaysWhatHappensWhenNobodySigns(String ifUnsigned, int sent) throws InterruptedException, IOException {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write(
                "rules/release.csv",
                "rule,action,wait_minutes,if_unsigned\nAll are signed,hold,60," + ifUnsigned + "\n");
        SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
        try (MailServer mail = new MailServer()) {
            sandbox.write("config/service.yaml", mail.settings());
            try (Service service = sandbox.open(clock.system())) {
                service.request("beds", DAY, true, "test");
                service.catchUp();
                clock.advance(Duration.ofMinutes(59));
                service.catchUp();
                assertThat(mail.to("analyst@example.org")).isEmpty();

                clock.advance(Duration.ofMinutes(2));
                service.catchUp();
                List<Mail> letters = mail.to("analyst@example.org");
                assertThat(letters).hasSize(sent);
                for (Mail letter : letters) {
                    Path pdf = Files.write(
                            folder.resolve("sent.pdf"), letter.attachments().get("beds-2024-12-31-en.pdf"));
                    assertThat(Cli.pdfText(pdf)).containsIgnoringCase("sign");
                }
                assertThat(sandbox.vigia("sign", "--format", "csv")
                                .succeeded()
                                .out()
                                .lines())
                        .hasSize(ifUnsigned.equals("wait") ? 2 : 1);
            }
        }
    }

    @Test
    void aTestMailArrivesOrSaysWhyNot() throws IOException {
        Sandbox sandbox = Sandbox.small(folder, "");
        assertThat(sandbox.vigia("test-mail", "me@example.org").refusal()).contains("no mail server");
        try (MailServer mail = new MailServer()) {
            sandbox.write("config/service.yaml", mail.settings());
            sandbox.vigia("test-mail", "me@example.org").succeeded();
            assertThat(mail.to("me@example.org")).hasSize(1);
        }
    }
}
