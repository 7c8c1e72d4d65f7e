package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.bulletin.Background;
import dev.vigia.store.Message;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Set;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts JSON, signed as the Standard Webhooks specification says. Redirects are not followed. */
final class Webhook {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final String ENCODED = "whsec_";
    private static final Set<Integer> WORTH_ANOTHER_TRY = Set.of(401, 408, 425, 429);

    private final Supplier<HttpClient> client = Background.once(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build());

    void post(Message message, String secret, Instant now) throws DeliveryException, InterruptedException {
        int status;
        try {
            HttpResponse<InputStream> response = client.get()
                    .send(
                            HttpRequest.newBuilder(URI.create(message.address()))
                                    .timeout(TIMEOUT)
                                    .header("Content-Type", "application/json")
                                    .header("webhook-id", message.token())
                                    .header("webhook-timestamp", String.valueOf(now.getEpochSecond()))
                                    .header(
                                            "webhook-signature",
                                            signature(secret, message.token(), now.getEpochSecond(), message.body()))
                                    .POST(HttpRequest.BodyPublishers.ofString(message.body(), UTF_8))
                                    .build(),
                            HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            status = response.statusCode();
        } catch (IOException | GeneralSecurityException e) {
            throw new DeliveryException(requireNonNullElse(e.getMessage(), "no connection"), false);
        } catch (IllegalArgumentException e) {
            throw new DeliveryException("the secret starts with " + ENCODED + " but is not Base64", false);
        }
        if (status / 100 != 2) {
            throw new DeliveryException("HTTP " + status, status / 100 != 5 && !WORTH_ANOTHER_TRY.contains(status));
        }
    }

    static String signature(String secret, String id, long timestamp, String body) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(
                secret.startsWith(ENCODED)
                        ? Base64.getDecoder().decode(secret.substring(ENCODED.length()))
                        : secret.getBytes(UTF_8),
                "HmacSHA256"));
        return "v1,"
                + Base64.getEncoder().encodeToString(mac.doFinal((id + "." + timestamp + "." + body).getBytes(UTF_8)));
    }
}
