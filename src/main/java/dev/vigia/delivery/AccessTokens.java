package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.vigia.Message;
import dev.vigia.bulletin.Background;
import dev.vigia.delivery.DeliveryException.Fault;
import dev.vigia.net.Http;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gets the OAuth 2 token with which Vigia signs in to the mail server, and keeps it until it is about to expire. */
final class AccessTokens {
    private record Token(OAuthSettings settings, String value, Instant renewAt) {}

    /** A token is renewed this long before it expires, so that it is still valid when the server checks it. */
    private static final Duration MARGIN = Duration.ofMinutes(2);

    private final Supplier<HttpClient> client =
            Background.once(() -> Http.client().build());
    private @Nullable Token current;

    String get(OAuthSettings settings, String clientSecret, Instant now)
            throws DeliveryException, InterruptedException {
        if (current == null || !current.settings.equals(settings) || !now.isBefore(current.renewAt)) {
            current = request(settings, clientSecret, now);
        }
        return current.value;
    }

    /** Drops the token, after the mail server has rejected it. */
    void forget() {
        current = null;
    }

    private Token request(OAuthSettings settings, String clientSecret, Instant now)
            throws DeliveryException, InterruptedException {
        String form = "grant_type=client_credentials&client_id=" + URLEncoder.encode(settings.clientId(), UTF_8)
                + "&client_secret=" + URLEncoder.encode(clientSecret, UTF_8)
                + "&scope=" + URLEncoder.encode(settings.scope(), UTF_8);
        String host = settings.tokenUrl().getHost();
        HttpResponse<String> response;
        try {
            response = client.get()
                    .send(
                            HttpRequest.newBuilder(settings.tokenUrl())
                                    .timeout(Http.TIMEOUT)
                                    .header("Content-Type", "application/x-www-form-urlencoded")
                                    .POST(HttpRequest.BodyPublishers.ofString(form))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString(UTF_8));
        } catch (IOException e) {
            throw new DeliveryException(Message.of("note.no-token", host, Http.reason(e)), Fault.UNREACHABLE);
        }
        JsonNode answer = parse(response.body());
        String token = answer.path("access_token").asText();
        if (response.statusCode() / 100 != 2 || token.isEmpty()) {
            String why = answer.path("error").asText() + " "
                    + answer.path("error_description").asText();
            throw new DeliveryException(
                    Message.of(
                            "note.no-token",
                            host,
                            "HTTP " + response.statusCode() + " " + why.replace(clientSecret, "...")),
                    Fault.SIGN_IN,
                    Http.retryAfter(response.headers(), now).orElse(Duration.ZERO));
        }
        return new Token(
                settings,
                token,
                now.plusSeconds(answer.path("expires_in").asInt()).minus(MARGIN));
    }

    private static JsonNode parse(String body) {
        try {
            return new ObjectMapper().readTree(body);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }
}
