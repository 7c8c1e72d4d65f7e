package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.HttpStub;
import dev.vigia.Mail;
import dev.vigia.MailServer;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.store.Account;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryPagesTest {
    private static final String ANALYST = "analyst@example.org";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");

    private static double metric(Visitor visitor, String name) {
        return visitor.page("/metrics")
                .lines()
                .filter(line -> line.startsWith("vigia_" + name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .max()
                .orElseThrow();
    }

    @Test
    void aMailServerThatIsDownShowsEverywhereAfterAMinute() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        try (MailServer server = new MailServer()) {
            sandbox.write("config/service.yaml", server.settings());
            try (Served served = Served.start(sandbox, clock.system())) {
                served.add("editor", Account.Role.EDITOR, "", "");
                served.run("beds");
                long delivered = clock.instant().getEpochSecond();
                server.stop();
                clock.advance(Duration.ofDays(1));
                served.run("beds");
                served.service().start();
                Visitor editor = Visitor.signedIn(served, "editor");
                clock.advance(Duration.ofSeconds(59));
                assertThat(editor.page("/health")).isEqualTo("{\"status\":\"up\"}");

                clock.advance(Duration.ofSeconds(1));
                HttpResponse<byte[]> health = editor.get("/health");
                assertThat(health.statusCode()).isEqualTo(503);
                assertThat(Visitor.text(health))
                        .contains(
                                "mail has been failing since 2025-01-02T09:00:00Z",
                                "Couldn't connect to host, port: 127.0.0.1");
                assertThat(editor.get("/live").statusCode()).isEqualTo(200);
                assertThat(editor.page("/")).contains("Mail has not been getting through");
                assertThat(metric(editor, "healthy")).isZero();
                assertThat(metric(editor, "delivery_failing_seconds")).isEqualTo(60);
                assertThat(metric(editor, "report_lateness_seconds")).isEqualTo(60);
                assertThat(metric(editor, "report_last_success")).isEqualTo((double) delivered);

                server.start();
                clock.advance(Duration.ofSeconds(60));
                await().atMost(Daemon.PATIENCE)
                        .until(() -> editor.get("/health").statusCode() == 200);
                assertThat(server.to(ANALYST)).hasSize(2);
                assertThat(metric(editor, "report_lateness_seconds")).isZero();
                assertThat(metric(editor, "report_last_success")).isGreaterThan((double) delivered);
            }
        }
    }

    @Test
    void aRefusedMessageIsShownWithoutItsSecretAndCanBeSentAgain() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        try (HttpStub chat = new HttpStub()) {
            sandbox.write("config/recipients.csv", "to,audience,format\n" + chat.url("/T0KEN") + ",analysts,slack\n");
            chat.once(HttpStub.answer(410, ""));
            try (Served served = Served.start(sandbox, clock.system())) {
                served.add("editor", Account.Role.EDITOR, "", "");
                served.run("beds");
                Visitor editor = Visitor.signedIn(served, "editor");
                assertThat(editor.page("/")).contains("Messages refused in the last seven days: 1");
                assertThat(editor.page("/deliveries")).contains("HTTP 410").doesNotContain("T0KEN");

                editor.post("/deliveries/again");
                served.service().catchUp();
                assertThat(chat.requests).hasSize(2);
                assertThat(editor.page("/deliveries")).contains("No message is failing");
                assertThat(editor.page("/")).doesNotContain("Messages refused");
            }
        }
    }

    @Test
    void aRecipientStopsOneReportInOneClickAndCanUndoIt() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.report("cots", "");
        sandbox.write("config/service.yaml", "console: {url: 'https://vigia.example.org'}\n");
        try (Served served = Served.start(sandbox, clock.system())) {
            served.run("beds");
            Mail first = sandbox.mail(ANALYST).get(0);
            String link = first.header("List-Unsubscribe").replaceAll("^<https://vigia.example.org|>$", "");
            assertThat(first.header("List-Unsubscribe-Post")).isEqualTo("List-Unsubscribe=One-Click");
            assertThat(first.text()).contains(link);

            Visitor program = new Visitor(served);
            assertThat(program.page(link)).contains("Stop this report?");
            assertThat(program.postForm("/unsubscribe/" + "0".repeat(32), "").statusCode())
                    .isEqualTo(404);
            byte[] oneClick =
                    "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n"
                            .getBytes(UTF_8);
            assertThat(program.send("POST", link, "multipart/form-data; boundary=b", oneClick)
                            .statusCode())
                    .isEqualTo(200);
            Sandbox.send(served.service(), "beds", LocalDate.of(2024, 12, 31));
            assertThat(sandbox.mail(ANALYST)).hasSize(1);
            served.run("cots");
            assertThat(sandbox.mail(ANALYST)).hasSize(2);

            // The test's visitor speaks plain HTTP, so its cookie must not be one for TLS.
            sandbox.write("config/service.yaml", "console: {url: 'http://vigia.example.org'}\n");
            served.service().catchUp();
            assertThat(Visitor.text(program.post(link + "/undo"))).contains("Stop this report?");
            Sandbox.send(served.service(), "beds", LocalDate.of(2024, 12, 30));
            assertThat(sandbox.mail(ANALYST)).hasSize(3);
        }
    }

    /** The test's own address stands for the last proxy. */
    @Test
    void visitorsBehindATrustedProxyAreThrottledApart() {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write("config/service.yaml", "console: {trusted-proxies: [172.16.0.0/12]}\n");
        try (Served served = Served.start(sandbox, clock.system())) {
            for (String chain : new String[] {"192.0.2.9, 192.0.2.1:5000, 172.17.0.1", "192.0.2.2, 172.32.0.1"}) {
                new Visitor(served)
                        .with("X-Forwarded-For", chain)
                        .post("/sign-in", "name", "nobody", "password", "wrong");
            }
            assertThat(new String[] {"192.0.2.9", "192.0.2.1", "172.17.0.1", "192.0.2.2", "172.32.0.1"})
                    .filteredOn(address -> served.service()
                            .store()
                            .read(transaction -> transaction.accounts().attempts("address " + address))
                            .isPresent())
                    .containsExactly("192.0.2.1", "172.32.0.1");
        }
    }
}
