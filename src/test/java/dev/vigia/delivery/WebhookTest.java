package dev.vigia.delivery;

import static dev.vigia.HttpStub.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.HttpStub;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Events;
import dev.vigia.store.OutboxMessage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookTest {
    private static final String KEY = "MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";
    private static final String SECRET = "whsec_" + KEY;

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private final SystemEnvironment system = new SystemEnvironment(clock, Map.of("VIGIA_WEBHOOK_SECRET", SECRET)::get);

    private Sandbox postingTo(HttpStub receiver) {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.recipients(receiver.url("/hook/T0KEN") + ",analysts,en,,", "operator@example.org,operator,en,,");
        return sandbox;
    }

    private void pass(Service service, int seconds) throws InterruptedException {
        clock.advance(Duration.ofSeconds(seconds));
        service.catchUp();
    }

    /** The example in the Standard Webhooks reference libraries. */
    @Test
    void theSignatureIsTheStandardOne() throws Exception {
        assertThat(Webhook.signature(SECRET, "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, "{\"test\": 2432232314}"))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void aSecretWithoutThePrefixSignsForTheLibraryAndForReceiversThatUseItsText() throws Exception {
        assertThat(Webhook.signature(KEY, "id", 1614265330, "{}").split(" "))
                .containsExactly(
                        new com.standardwebhooks.Webhook(KEY.getBytes(UTF_8)).sign("id", 1614265330, "{}"),
                        new com.standardwebhooks.Webhook(KEY).sign("id", 1614265330, "{}"));
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 400, 404, 503})
    void everyFailureButGoneIsRetriedUnderOneId(int status) throws Exception {
        try (HttpStub receiver = new HttpStub();
                Service service = postingTo(receiver).open(system)) {
            receiver.once(answer(status, "", "Location", "/elsewhere"));
            String run = Sandbox.send(service, "beds", null).run();
            pass(service, 10);
            pass(service, 600);

            assertThat(receiver.requests)
                    .extracting(HttpStub.Request::target)
                    .containsExactly("/hook/T0KEN", "/hook/T0KEN");
            HttpStub.Request last = receiver.requests.get(1);
            String id = receiver.requests.get(0).header("webhook-id");
            assertThat(last.header("webhook-signature"))
                    .isEqualTo(new com.standardwebhooks.Webhook(SECRET)
                            .sign(id, Long.parseLong(last.header("webhook-timestamp")), last.body()));
            assertThat(new ObjectMapper().readTree(last.body()).get("run").asText())
                    .isEqualTo(run);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "Wed, 01 Jan 2025 10:00:00 GMT"})
    void retryAfterHoldsBackEveryCallToThatAddress(String wait) throws Exception {
        try (HttpStub receiver = new HttpStub();
                Service service = postingTo(receiver).open(system)) {
            receiver.once(answer(429, "", "Retry-After", wait));
            Sandbox.send(service, "beds", null);
            pass(service, 3599);
            Sandbox.send(
                    service,
                    "beds",
                    clock.instant().atZone(clock.getZone()).toLocalDate().minusDays(1));
            assertThat(receiver.requests).hasSize(1);

            pass(service, 1);
            assertThat(receiver.requests).hasSize(3);
            assertThat(receiver.requests.get(1).body())
                    .isEqualTo(receiver.requests.get(0).body());
        }
    }

    @Test
    void goneIsFinalAndNoRecordOfItShowsThePath() throws Exception {
        try (HttpStub receiver = new HttpStub()) {
            Sandbox sandbox = postingTo(receiver);
            try (Service service = sandbox.open(system)) {
                receiver.always(answer(410, ""));
                Sandbox.send(service, "beds", null);
                pass(service, 600);

                assertThat(receiver.requests).hasSize(1);
                assertThat(sandbox.mail("operator@example.org"))
                        .singleElement()
                        .satisfies(mail -> assertThat(mail.text())
                                .contains(receiver.url("/..."), "HTTP 410")
                                .doesNotContain("T0KEN"));
                List<Events.Event> audit =
                        service.store().read(transaction -> transaction.events().list(100, 0));
                assertThat(audit.toString()).contains("HTTP 410").doesNotContain("T0KEN");
            }
        }
        assertThat(OutboxMessage.shown("https://example.org?key=T0KEN")).isEqualTo("https://example.org/...");
    }

    @Test
    void chatServicesGetTheirOwnFormatAndNeedNoSecret() throws Exception {
        try (HttpStub receiver = new HttpStub()) {
            Sandbox sandbox = Sandbox.small(folder, "");
            sandbox.write(
                    "config/reports/beds.yaml",
                    sandbox.read("config/reports/beds.yaml") + "title: '<!channel> <users/all> [a](b)'\n");
            sandbox.write(
                    "config/recipients.csv",
                    "to,audience,format\n" + receiver.url("/1") + ",analysts,slack\n" + receiver.url("/2")
                            + ",analysts,google-chat\n" + receiver.url("/3") + ",analysts,teams\n");
            try (Service service = sandbox.open(new SystemEnvironment(clock, name -> null))) {
                Sandbox.send(service, "beds", null);
            }
            assertThat(json(receiver, 0).get("text").asText()).startsWith("&lt;!channel&gt; &lt;users/all&gt;");
            assertThat(json(receiver, 1).fieldNames()).toIterable().containsExactly("text");
            assertThat(json(receiver, 1).get("text").asText())
                    .contains("1 January 2025")
                    .doesNotContain("<users/all>");
            JsonNode attachment = json(receiver, 2).at("/attachments/0");
            assertThat(json(receiver, 2).get("type").asText()).isEqualTo("message");
            assertThat(attachment.get("contentType").asText()).isEqualTo("application/vnd.microsoft.card.adaptive");
            assertThat(attachment.at("/content/body/0/inlines/0/text").asText())
                    .isEqualTo("<!channel> <users/all> [a](b)");
        }
        assertThat(WebhookFormat.usualFor("https://hooks.slack.com/services/T/B/x"))
                .isEqualTo(WebhookFormat.SLACK);
    }

    private static JsonNode json(HttpStub receiver, int request) throws Exception {
        return new ObjectMapper().readTree(receiver.requests.get(request).body());
    }
}
