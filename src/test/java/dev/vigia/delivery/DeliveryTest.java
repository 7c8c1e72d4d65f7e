package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.SystemEnvironment;
import dev.vigia.service.Service;
import dev.vigia.store.Run;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final String PASSWORD = "a-mail-password";
    private static final String HOOK_SECRET = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private final SystemEnvironment machine =
            new SystemEnvironment(clock, Map.of("VIGIA_MAIL_PASSWORD", PASSWORD, "VIGIA_WEBHOOK_SECRET", HOOK_SECRET)::get);

    private Sandbox sendingThrough(SmtpStub server, String security, boolean trusted) {
        Sandbox sandbox = Sandbox.small(folder.resolve("workspace"), "");
        sandbox.write(
                "config/service.yaml",
                "mail: {host: 127.0.0.1, port: " + server.port() + ", security: " + security
                        + ", user: vigia, from: vigia@example.org"
                        + (trusted ? ", trusted-certificates: " + server.certificate : "") + "}\n");
        return sandbox;
    }

    private static String send(Service service, String report) throws InterruptedException {
        return Sandbox.send(service, report, null).run();
    }

    @ParameterizedTest
    @CsvSource({
        "starttls, starttls, ip:127.0.0.1, true, true",
        "tls, tls, ip:127.0.0.1, true, true",
        "starttls, starttls, ip:127.0.0.1, false, false",
        "tls, tls, ip:127.0.0.1, false, false",
        "starttls, starttls, dns:other.example.org, true, false",
        "tls, tls, dns:other.example.org, true, false",
        "starttls, none, ip:127.0.0.1, true, false"
    })
    void thePasswordGoesOnlyToAServerThatProvesItsName(
            String asked, String offered, String names, boolean trusted, boolean goes) throws Exception {
        try (SmtpStub server = new SmtpStub(folder, offered, names)) {
            Sandbox sandbox = sendingThrough(server, asked, trusted);
            try (Service service = sandbox.open(machine)) {
                send(service, "beds");
                assertThat(server.accepted).hasSize(goes ? 1 : 0);
                assertThat(server.signIns)
                        .hasSize(goes ? 1 : 0)
                        .allMatch(signIn -> signIn.endsWith("\0vigia\0" + PASSWORD));
                assertThat(Sandbox.pending(service.store())).isEqualTo(goes ? 0 : 1);
            }
            for (Path file : sandbox.files("", "")) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain(PASSWORD);
            }
        }
    }

    @Test
    void aTemporaryRefusalIsRetriedAndAPermanentOneHoldsUpNobody() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "starttls", "ip:127.0.0.1")) {
            Sandbox sandbox = sendingThrough(server, "starttls", true);
            sandbox.recipients(
                    "gone@example.org,analysts,,,",
                    "busy@example.org,analysts,,,",
                    "well@example.org,analysts,,,",
                    "operator@example.org,operator,,,");
            server.refusals.putAll(Map.of("gone@example.org", "550 no such user", "busy@example.org", "451 try later"));
            try (Service service = sandbox.open(machine)) {
                String run = send(service, "beds");
                assertThat(server.accepted).containsExactly("well@example.org", "operator@example.org");
                server.refusals.clear();
                clock.advance(Duration.ofSeconds(10));
                service.catchUp();
                assertThat(server.accepted)
                        .containsExactly("well@example.org", "operator@example.org", "busy@example.org");
                assertThat(sandbox.vigia("runs", "--deliveries", run, "--format", "csv")
                                .rows())
                        .filteredOn(row -> row.text("state").equals("refused"))
                        .singleElement()
                        .matches(row -> row.text("to").equals("gone@example.org")
                                && row.text("note").contains("550 no such user"));
            }
        }
    }

    @Test
    void eachRecipientGetsTheirOwnPartInTheirOwnLanguageAndNoOtherCompanys() throws Exception {
        Sandbox sandbox = Sandbox.example(folder);
        sandbox.write(
                "config/reports/rival.yaml",
                sandbox.read("config/reports/fuel.yaml").replace("company: Importer", "company: Rival"));
        sandbox.recipients(
                "minister@example.org,ministry,pt,,",
                "importer@example.org,company,en,Importer,",
                "rival@example.org,company,en,Rival,",
                "folder:drop,company,en,Importer,");
        sandbox.replace("rules/audiences.csv", "ministry,,ministry", "ministry,,ministry | company");
        try (Service service = sandbox.open(machine)) {
            String run = send(service, "fuel");
            Run.Part brief = service.store()
                    .read(transaction -> transaction.runs().parts(run))
                    .get(0);
            Mail toMinister = sandbox.mail("minister@example.org").stream()
                    .filter(mail -> !mail.attachments().isEmpty())
                    .findFirst()
                    .orElseThrow();
            assertThat(toMinister.text()).contains(brief.headlinePt());
            assertThat(toMinister.subject()).contains(brief.headlinePt().substring(0, 15));
            assertThat(toMinister.attachments())
                    .hasSize(1)
                    .allSatisfy((name, bytes) -> assertThat(sandbox.file("out/" + name))
                            .hasBinaryContent(bytes)
                            .asString()
                            .endsWith("-ministry-pt.pdf"));
            assertThat(sandbox.mail("importer@example.org").stream()
                            .flatMap(mail -> mail.attachments().keySet().stream()))
                    .hasSize(2)
                    .allMatch(name -> name.contains("-company-en."));
            assertThat(sandbox.files("drop", ""))
                    .isNotEmpty()
                    .noneMatch(file -> file.getFileName().toString().contains("ministry"));
            assertThat(sandbox.mail("rival@example.org")).isEmpty();
        }
    }

    /** The example in the Standard Webhooks reference libraries. */
    @Test
    void theSignatureIsTheStandardOne() throws Exception {
        assertThat(Webhook.signature(HOOK_SECRET, "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, "{\"test\": 2432232314}"))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void aWebhookIsSignedAndRetriedUnderOneId() throws Exception {
        record Post(String id, long time, String signature, String body) {}
        List<Post> posts = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            UnaryOperator<String> header = name -> exchange.getRequestHeaders().getFirst("webhook-" + name);
            posts.add(new Post(
                    header.apply("id"),
                    Long.parseLong(header.apply("timestamp")),
                    header.apply("signature"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(posts.size() == 1 ? 503 : 204, -1);
            exchange.close();
        });
        receiver.start();
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.recipients("http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook,analysts,en,,");
        try (Service service = sandbox.open(machine)) {
            String run = send(service, "beds");
            for (int look = 0; look < 3; look++) {
                clock.advance(Duration.ofSeconds(10));
                service.catchUp();
            }
            assertThat(posts).hasSize(2).extracting(Post::id).containsOnly(posts.get(0).id);
            Post last = posts.get(1);
            assertThat(last.signature).isEqualTo(Webhook.signature(HOOK_SECRET, last.id, last.time, last.body));
            assertThat(new ObjectMapper().readTree(last.body).get("run").asText())
                    .isEqualTo(run);
        } finally {
            receiver.stop(0);
        }
    }
}
