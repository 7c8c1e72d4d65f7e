package dev.vigia.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.Digests;
import dev.vigia.HttpStub;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.delivery.DeliveryException.Fault;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Outbox;
import dev.vigia.store.OutboxMessage;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailServerFaultsTest {
    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private final SystemEnvironment system = new SystemEnvironment(clock, name -> null);
    private Sandbox sandbox;

    @BeforeEach
    void makeWorkspace() {
        sandbox = Sandbox.small(folder.resolve("workspace"), "");
        sandbox.recipients("a@example.org,analysts,,,", "b@example.org,analysts,,,");
        sandbox.write("secret", "s3cret&+\n");
    }

    private void use(SmtpStub server, String more) {
        sandbox.write(
                "config/service.yaml",
                "mail: {host: 127.0.0.1, port: " + server.port() + ", security: none, from: vigia@example.org" + more
                        + "}\n");
    }

    private MailSettings settings() {
        return ServiceSettings.of(Workspace.at(sandbox.root()), system).mail();
    }

    private void pass(Service service, int seconds) throws InterruptedException {
        clock.advance(Duration.ofSeconds(seconds));
        service.catchUp();
    }

    /** The replies are those of Postfix, Exim, Exchange, Microsoft 365 and Gmail. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECIPIENT | RCPT | 550 5.1.1 <relay@example.org>: Recipient address rejected: User unknown in relay recipient table
            RECIPIENT | RCPT | 550-5.1.1 The email account that you tried to reach does not exist
            RECIPIENT | RCPT | 550 5.1.10 RESOLVER.ADR.RecipientNotFound
            RECIPIENT | RCPT | 552 5.2.2 The recipient's inbox is out of storage space
            RECIPIENT | RCPT | 550 Unrouteable address
            RECIPIENT | RCPT | 550 Requested action not taken: mailbox unavailable
            RECIPIENT | RCPT | 550 <sender@example.org> no such user
            MESSAGE   | RCPT | 450 4.1.1 <a@example.org>: Recipient address rejected: User unknown
            MESSAGE   | RCPT | 554 5.7.1 <a@example.org>: Relay access denied
            MESSAGE   | RCPT | 554 5.7.1 <a@example.org>: Recipient address rejected: Access denied
            MESSAGE   | RCPT | 550 5.7.54 SMTP; Unable to relay recipient in non-accepted domain
            MESSAGE   | RCPT | 550 relay not permitted
            MESSAGE   | RCPT | 550 Administrative prohibition
            MESSAGE   | .    | 552 5.3.4 OutboxMessage size exceeds fixed limit
            MESSAGE   | .    | 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException
            SERVER    | RCPT | 504 5.5.2 <vigia>: Helo command rejected: need fully-qualified hostname
            SERVER    | RCPT | 550 5.1.0 <v@example.org>: Sender address rejected: User unknown
            SERVER    | RCPT | 530 5.7.0 Authentication required
            SERVER    | DATA | 550 5.4.5 Daily user sending limit exceeded
            SERVER    | MAIL | 553 not allowed
            SERVER    | RCPT | 421 4.7.0 Try again later, closing connection
            """)
    void onlyAFaultOfTheRecipientIsFinal(Fault fault, String command, String reply) {
        assertThat(SmtpReplies.faultOf(command, Integer.parseInt(reply.substring(0, 3)), reply))
                .isEqualTo(fault);
    }

    @Test
    void aBulletinOutlastsARelayRefusalAndADailyQuota() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "none", "")) {
            use(server, ", ehlo-name: vigia.example.org");
            server.refusals.put("a@example.org", "554 5.7.1 Relay access denied");
            server.dataReply = "550 5.4.5 Daily user sending limit exceeded";
            try (Service service = sandbox.open(system)) {
                Sandbox.send(service, "beds", null);
                pass(service, 86_400);
                assertThat(Sandbox.pending(service.store())).isEqualTo(2);

                server.dataReply = "250 queued";
                pass(service, 600);
                assertThat(server.accepted).containsExactly("b@example.org");
                server.refusals.clear();
                pass(service, 600);
            }
            assertThat(server.accepted).containsExactly("b@example.org", "a@example.org");
            assertThat(server.greetings).containsOnly("EHLO vigia.example.org");
        }
    }

    @Test
    void aWrongPasswordIsTriedRarelyAndARightOneAtOnce() throws Exception {
        sandbox.recipients(IntStream.range(0, 20)
                .mapToObj(i -> i + "@example.org,analysts,,,")
                .toArray(String[]::new));
        try (SmtpStub server = new SmtpStub(folder, "none", "")) {
            use(server, ", user: vigia, password-file: secret");
            server.signInReply = "535 5.7.8 Authentication credentials invalid";
            try (Service service = sandbox.open(system)) {
                Sandbox.send(service, "beds", null);
                for (int step = 0; step < 30; step++) {
                    pass(service, 10);
                }
                // At 0, 30, 60, 120 and 240 seconds.
                assertThat(server.signIns).hasSize(5);

                server.signInReply = "235 welcome";
                sandbox.write("secret", "another");
                pass(service, 1);
                assertThat(server.accepted).hasSize(20).doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void aMessageIsGivenUpAfterThreeDaysOfFailing() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "none", "")) {
            use(server, "");
            server.dataReply = "451 4.3.0 try later";
            try (Service service = sandbox.open(system)) {
                Sandbox.send(service, "beds", null);
                pass(service, 3 * 86_400 - 600);
                assertThat(Sandbox.pending(service.store())).isEqualTo(2);
                pass(service, 601);
                assertThat(Sandbox.pending(service.store())).isZero();
            }
        }
    }

    @Test
    void anOAuthTokenIsFetchedOnceAndRenewedWhenItExpires() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "none", "");
                HttpStub provider = new HttpStub()) {
            use(
                    server,
                    ", oauth: {token-url: '" + provider.url("/token")
                            + "', client-id: app, client-secret-file: secret}");
            provider.once(
                    HttpStub.answer(200, "{\"token_type\":\"Bearer\",\"expires_in\":3599,\"access_token\":\"first\"}"));
            provider.once(
                    HttpStub.answer(401, "{\"error\":\"invalid_client\",\"error_description\":\"s3cret&+ expired\"}"));
            try (Service service = sandbox.open(system)) {
                Sandbox.send(service, "beds", null);
                assertThat(server.signIns).hasSize(2).containsOnly("user=vigia@example.org\1auth=Bearer first\1\1");
                assertThat(provider.requests)
                        .singleElement()
                        .extracting(HttpStub.Request::body)
                        .isEqualTo("grant_type=client_credentials&client_id=app&client_secret=s3cret%26%2B"
                                + "&scope=https%3A%2F%2Foutlook.office365.com%2F.default");

                pass(service, 86_400);
                Sandbox.send(service, "beds", null);
                assertThat(provider.requests).hasSize(2);
                assertThat(service.store()
                                .<List<OutboxMessage>>read(
                                        transaction -> transaction.outbox().undelivered()))
                        .extracting(message -> message.note().toString())
                        .containsOnly("127.0.0.1 gave no token: HTTP 401 invalid_client ... expired");
            }
        }
    }

    @Test
    void port465MeansTlsUnlessToldOtherwise() {
        sandbox.write("config/service.yaml", "mail: {host: 127.0.0.1, port: 465, from: vigia@example.org}\n");
        assertThat(settings().security()).isEqualTo(MailSettings.Security.TLS);
    }

    @Test
    void aServerThatWaitsForTlsIsGivenUpAtTheGreeting() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "tls", "ip:127.0.0.1")) {
            use(server, "");
            assertThatThrownBy(() -> sendDirectly(Duration.ofMillis(500))).hasMessageContaining("security: tls");
        }
    }

    @Test
    void aServerMayTakeLongerToAcceptThanToGreet() throws Exception {
        try (SmtpStub server = new SmtpStub(folder, "none", "")) {
            use(server, "");
            server.dataDelay = Duration.ofSeconds(4);
            sendDirectly(Duration.ofSeconds(3));
            assertThat(server.accepted).containsExactly("a@example.org");
        }
    }

    private void sendDirectly(Duration toGreet) throws Exception {
        OutboxMessage message = new Outbox.Entry(
                        Digests.ofParts("token"),
                        OutboxMessage.Topic.OPERATOR,
                        OutboxMessage.Channel.MAIL,
                        "a@example.org",
                        "Subject",
                        "Text",
                        "",
                        List.of(),
                        List.of())
                .queued(1, clock.instant());
        new Mailer(name -> null, toGreet)
                .send(settings(), new MimeMail(message, FileSet.EMPTY, Optional.empty()), folder, clock.instant());
    }
}
