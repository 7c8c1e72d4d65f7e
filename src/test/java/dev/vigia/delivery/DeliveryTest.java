package dev.vigia.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Languages;
import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final String PASSWORD = "a-mail-password";

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private final SystemEnvironment system = new SystemEnvironment(clock, Map.of("VIGIA_MAIL_PASSWORD", PASSWORD)::get);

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

    @Tag("slow")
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
            try (Service service = sandbox.open(system)) {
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
            try (Service service = sandbox.open(system)) {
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
        try (Service service = sandbox.open(system)) {
            String run = send(service, "fuel");
            Run.Part brief = service.store()
                    .read(transaction -> transaction.runs().parts(run))
                    .get(0);
            Mail toMinister = sandbox.mail("minister@example.org").stream()
                    .filter(mail -> !mail.attachments().isEmpty())
                    .findFirst()
                    .orElseThrow();
            assertThat(toMinister.text())
                    .contains(Languages.bundled().named("pt").say(brief.headline()));
            assertThat(toMinister.subject())
                    .contains(Languages.bundled()
                            .named("pt")
                            .say(brief.headline())
                            .substring(0, 15));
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
}
