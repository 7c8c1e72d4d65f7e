package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.Mail;
import dev.vigia.MailServer;
import dev.vigia.Needs;
import dev.vigia.Sandbox;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.Location;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real process on SQLite, and the things that happen to it. */
class SurvivalTest {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int SECONDS_BETWEEN_RUNS = 3;

    @TempDir
    Path folder;

    private Store store() {
        return Store.open(new Location.Embedded(folder.resolve("archive/vigia.db")));
    }

    @Tag("slow")
    @Test
    void killsLoseNoRunAndRepeatNone() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: \"0/" + SECONDS_BETWEEN_RUNS + " * * * * ?\", catch-up: all}");
        Random moments = new Random(9);
        try (MailServer mail = new MailServer()) {
            sandbox.write("config/service.yaml", mail.settings());
            for (int kill = 0; kill < KILLS; kill++) {
                try (Daemon daemon = Daemon.launch(sandbox)) {
                    // Every fourth is killed while it starts, the first of them perhaps while it makes its database.
                    if (kill % 4 != 0) {
                        daemon.url();
                    }
                    Thread.sleep(moments.nextInt(6000));
                }
                for (Path pdf : sandbox.files("out", ".pdf")) {
                    assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1)
                                    .strip())
                            .endsWith("%%EOF");
                }
            }
            try (Daemon daemon = Daemon.launch(sandbox);
                    Store store = store()) {
                daemon.url();
                Instant restarted = Instant.now();
                await().atMost(Duration.ofMinutes(5))
                        .until(() -> Sandbox.dueRuns(store).stream()
                                .anyMatch(due -> due.dueAt().isAfter(restarted)));
                sandbox.report("beds", "");
                await().atMost(Duration.ofMinutes(5))
                        .until(() -> store.read(
                                transaction -> transaction.dueRuns().plans().isEmpty()
                                        && transaction.dueRuns().soonest().isEmpty()
                                        && transaction.outbox().count(OutboxMessage.State.PENDING) == 0));
                daemon.stop();

                List<DueRun> dueRuns = Sandbox.dueRuns(store);
                assertThat(dueRuns).extracting(DueRun::state).containsOnly(DueRun.State.DONE);
                assertThat(dueRuns)
                        .extracting(DueRun::dueAt)
                        .containsExactlyElementsOf(
                                Stream.iterate(dueRuns.get(0).dueAt(), time -> time.plusSeconds(SECONDS_BETWEEN_RUNS))
                                        .limit(dueRuns.size())
                                        .toList());
                List<Mail> bulletins = mail.to("analyst@example.org").stream()
                        .filter(each -> !each.attachments().isEmpty())
                        .toList();
                assertThat(bulletins.stream().map(Mail::id).distinct()).hasSameSizeAs(dueRuns);
                assertThat(bulletins.size() - dueRuns.size())
                        .as("repeats, each under its first Message-ID")
                        .isLessThanOrEqualTo(KILLS);
                System.out.printf(
                        "%d kills: %d runs due, %d of them interrupted, %d messages repeated%n",
                        KILLS,
                        dueRuns.size(),
                        dueRuns.stream().filter(due -> due.attempts() > 1).count(),
                        bulletins.size() - dueRuns.size());
            }
        }
    }

    @Test
    void aSecondProcessIsRefusedAndTheFirstStopsCleanly() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: on arrival, settle: 1 second}");
        try (Daemon first = Daemon.launch(sandbox)) {
            assertThat(first.url()).startsWith("http://127.0.0.1:");
            try (Daemon second = Daemon.launch(sandbox)) {
                assertThat(second.awaitExit()).isEqualTo(2);
                assertThat(second.log()).contains("already using this workspace", "PostgreSQL");
            }
            await().atMost(Daemon.PATIENCE)
                    .until(() -> !sandbox.mail("analyst@example.org").isEmpty());
            assertThat(first.get("/health").statusCode()).isEqualTo(200);
            assertThat(first.get("/metrics").body())
                    .contains("vigia_report_lateness_seconds{report=\"beds\"} 0.0")
                    .containsPattern("vigia_report_last_success_timestamp_seconds\\{report=\"beds\"} [1-9]");
            first.stop();
            assertThat(first.log()).endsWith("Stopped.\n").doesNotContain("unfinished", "Exception");
        }
    }

    /** A limit of one byte on the size of its files makes each write fail as it does on a full disk, and needs no privilege. */
    @Tag("slow")
    @Test
    void aFullDiskHoldsTheRunBackAndHarmsNothing() throws Exception {
        Path prlimit = Needs.program("prlimit");
        Sandbox sandbox =
                Sandbox.small(folder, "{when: on arrival, settle: 1 second, back-off: 1 second, retries: 100}");
        try (Daemon daemon = Daemon.launch(sandbox);
                Store store = store()) {
            await().atMost(Daemon.PATIENCE)
                    .until(() -> sandbox.files("out", ".pdf").size() == 1 && Sandbox.pending(store) == 0);
            Path pdf = sandbox.files("out", ".pdf").get(0);
            byte[] before = Files.readAllBytes(pdf);

            Needs.run(prlimit, "--pid", daemon.pid(), "--fsize=1:");
            sandbox.beds(LocalDate.of(2025, 1, 1), 101);
            await().atMost(Daemon.PATIENCE).until(() -> daemon.get("/health").statusCode() == 503);
            assertThat(pdf).hasBinaryContent(before);
            assertThat(Sandbox.dueRuns(store))
                    .filteredOn(due -> due.state() == DueRun.State.DONE)
                    .hasSize(1);

            Needs.run(prlimit, "--pid", daemon.pid(), "--fsize=unlimited:");
            await().atMost(Daemon.PATIENCE)
                    .until(() -> sandbox.mail("analyst@example.org").stream()
                                    .filter(mail -> !mail.attachments().isEmpty())
                                    .count()
                            == 2);
            await().atMost(Daemon.PATIENCE).until(() -> daemon.get("/health").statusCode() == 200);
            assertThat(Sandbox.dueRuns(store))
                    .hasSize(2)
                    .allSatisfy(due -> sandbox.vigia("reproduce", due.run()).succeeded());
        }
    }

    /** Each round signs a bulletin and corrects it through the API, and the service is killed while it does one of them. */
    @Tag("slow")
    @Test
    void killsDuringSignOffAndCorrectionLoseNothingAndRepeatNothing() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write("rules/release.csv", "rule,is_correction,action\nFirst bulletins are signed,no,hold\n");
        sandbox.vigia("users", "add", "chief", "--role", "approver").succeeded();
        String token =
                sandbox.vigia("users", "token", "chief").succeeded().out().strip();
        Random moments = new Random(16);
        try (MailServer mail = new MailServer();
                Store store = store()) {
            sandbox.write("config/service.yaml", mail.settings());
            for (int round = 0; round < KILLS; round++) {
                LocalDate day = LocalDate.of(2025, 1, 1).plusDays(round);
                sandbox.beds(day, 100);
                String held = sandbox.vigia("run", "beds", "--as-of", day, "--send")
                        .succeeded()
                        .out()
                        .strip();
                sandbox.replace("data/beds.csv", day + ",100", day + ",104");
                Supplier<Dispatch> first =
                        () -> store.read(transaction -> transaction.dispatches().of(held))
                                .orElseThrow();
                boolean killsSigning = round % 2 == 0;
                if (!killsSigning) {
                    sandbox.vigia("sign", held, "--comment", "Seen").succeeded();
                }
                try (Daemon daemon = Daemon.launch(sandbox)) {
                    String path = "/api/runs/" + first.get().run() + (killsSigning ? "/signature" : "/correction");
                    CompletableFuture<HttpResponse<Void>> answer = HttpClient.newHttpClient()
                            .sendAsync(
                                    HttpRequest.newBuilder(URI.create(daemon.url() + path))
                                            .header("Authorization", "Bearer " + token)
                                            .POST(HttpRequest.BodyPublishers.ofString(
                                                    killsSigning
                                                            ? "{\"comment\": \"Seen\"}"
                                                            : "{\"reason\": \"Revised\"}"))
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding());
                    // Half of the kills follow the answer at once, while its messages are being delivered.
                    if (round % 4 < 2) {
                        Thread.sleep(moments.nextInt(4000));
                    } else {
                        assertThat(answer.join().statusCode()).isEqualTo(200);
                    }
                }
                // Nobody knows what became of the request, so they repeat it. It is refused if it was done.
                sandbox.vigia("sign", held, "--comment", "Seen");
                sandbox.vigia("correct", first.get().run(), "--reason", "Revised");
                assertThat(store.<List<Dispatch>>read(
                                transaction -> transaction.dispatches().on("beds", day)))
                        .extracting(Dispatch::state)
                        .containsExactly(Dispatch.State.SENT, Dispatch.State.CORRECTED);
            }
            try (Daemon daemon = Daemon.launch(sandbox)) {
                daemon.url();
                await().atMost(Daemon.PATIENCE).until(() -> Sandbox.pending(store) == 0);
            }
            assertEachDayEndsWithItsCorrection(store, mail.to("analyst@example.org"));
        }
    }

    /** A wrong bulletin that had not left yet is cancelled, so a day has at most two messages and its last is right. */
    private static void assertEachDayEndsWithItsCorrection(Store store, List<Mail> mailbox) {
        List<Run> standing = store.read(transaction -> transaction.runs().standing("beds", KILLS + 1));
        assertThat(standing).hasSize(KILLS);
        for (Run run : standing) {
            List<Mail> ofDay = mailbox.stream()
                    .filter(each -> each.attachments().containsKey("beds-" + run.asOf() + "-en.pdf"))
                    .toList();
            assertThat(ofDay.stream().map(Mail::id).distinct()).hasSizeBetween(1, 2);
            assertThat(ofDay.stream()
                            .filter(each -> each.text().contains("run " + run.id()))
                            .map(Mail::id)
                            .distinct())
                    .hasSize(1);
            assertThat(ofDay.get(ofDay.size() - 1).text()).contains("run " + run.id());
        }
    }
}
