package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Message;
import dev.vigia.bulletin.Background;
import dev.vigia.delivery.DeliveryException.Fault;
import dev.vigia.net.Http;
import dev.vigia.store.OutboxMessage;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts JSON as the Standard Webhooks specification says. Redirects are not followed. */
final class Webhook {
    private static final String PREFIX = "whsec_";
    private static final int GONE = 410;
    private static final Set<Integer> OVERLOADED = Set.of(429, 502, 503, 504);

    private final Supplier<HttpClient> client =
            Background.once(() -> Http.client().build());

    /** With no {@code secret} the call is not signed: a chat service trusts whoever knows its address. */
    void post(OutboxMessage message, Optional<String> secret, Instant now)
            throws DeliveryException, InterruptedException {
        URI url = URI.create(message.address());
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .timeout(Http.TIMEOUT)
                .header("Content-Type", secret.isPresent() ? "application/json" : "application/json; charset=UTF-8")
                .header("webhook-id", message.token())
                .header("webhook-timestamp", String.valueOf(now.getEpochSecond()))
                .POST(HttpRequest.BodyPublishers.ofString(message.body(), UTF_8));
        if (secret.isPresent()) {
            request.header(
                    "webhook-signature",
                    signature(secret.get(), message.token(), now.getEpochSecond(), message.body()));
        }
        HttpResponse<InputStream> response;
        try {
            response = client.get().send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
        } catch (IOException e) {
            throw new DeliveryException(Http.reason(e), Fault.UNREACHABLE);
        }
        int status = response.statusCode();
        if (status / 100 != 2) {
            Optional<Duration> requested = Http.retryAfter(response.headers(), now);
            Fault fault = requested.isPresent() || OVERLOADED.contains(status) ? Fault.SERVER : Fault.MESSAGE;
            throw new DeliveryException(
                    Message.verbatim("HTTP " + status),
                    status == GONE ? Fault.RECIPIENT : fault,
                    requested.orElse(Duration.ZERO));
        }
    }

    /**
     * Returns the value of the signature header. The standard's libraries decode a secret from Base64 even without its
     * prefix, while other receivers use the text itself as the key. Such a secret therefore signs in both ways.
     */
    static String signature(String secret, String id, long timestamp, String body) throws DeliveryException {
        byte[] content = (id + "." + timestamp + "." + body).getBytes(UTF_8);
        if (secret.startsWith(PREFIX)) {
            return sign(
                    decoded(Base64.getDecoder(), secret.substring(PREFIX.length()))
                            .orElseThrow(() ->
                                    new DeliveryException(Message.of("note.secret-not-base64", PREFIX), Fault.SERVER)),
                    content);
        }
        // Like the Python library, the MIME decoder skips characters that are not Base64.
        return sign(secret.getBytes(UTF_8), content)
                + decoded(Base64.getMimeDecoder(), secret)
                        .map(key -> " " + sign(key, content))
                        .orElse("");
    }

    private static Optional<byte[]> decoded(Base64.Decoder decoder, String text) {
        try {
            return Optional.of(decoder.decode(text)).filter(key -> key.length > 0);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static String sign(byte[] key, byte[] content) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(content));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
