package dev.vigia.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Daemon;
import dev.vigia.Digests;
import dev.vigia.HttpStub;
import dev.vigia.Sandbox;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A running service answers on every released route, and its API keeps the released names. */
class ReleasedRoutesTest {
    private static final String SESSION = "not-signed-in";
    private static final int NOT_FOUND = 404;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A visitor who has not signed in is turned away from a route that exists, and gets 404 from any other. */
    @Test
    void theServiceKeepsItsRoutesAndSchemas(@TempDir Path folder) throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        String code = stopCode(sandbox);
        try (HttpStub provider = new HttpStub();
                Daemon daemon = Daemon.launch(withProvider(sandbox, provider))) {
            String url = daemon.url();
            await().atMost(Daemon.PATIENCE).until(() -> daemon.log().contains("/first-admin/"));
            List<String> routes = Released.lines("routes.txt").stream()
                    .map(route -> route.replace("{code}", code))
                    .toList();
            List<String> missing = new ArrayList<>();
            for (String route : routes) {
                // A link works only with its secret, and the first admin's only while there is no account.
                if (!route.contains("/invitation/")
                        && send(url, route.replace("{secret}", secret("first-admin", daemon.log())), "")
                                        .statusCode()
                                == NOT_FOUND) {
                    missing.add(route);
                }
            }
            String invitation = secret(
                    "invitation",
                    sandbox.vigia("users", "add", "admin", "--role", "admin")
                            .succeeded()
                            .out());
            for (String route : routes) {
                if (route.contains("/invitation/")
                        && send(url, route.replace("{secret}", invitation), "").statusCode() == NOT_FOUND) {
                    missing.add(route);
                }
            }
            assertThat(missing).as("released, but now missing").isEmpty();
            for (String unknown :
                    List.of("GET /none", "POST /none", "POST /audit", "GET /api/none", "POST /api/runs")) {
                assertThat(send(url, unknown, "").statusCode()).as(unknown).isEqualTo(NOT_FOUND);
            }

            String token = sandbox.vigia("users", "token", "admin").succeeded().out();
            String description =
                    send(url, "GET /api/openapi.json", token.strip()).body();
            Released.assertKept("openapi.txt", names(new ObjectMapper().readTree(description)));
        }
    }

    /** The routes of a provider answer only if there is one, even if it is out of order. */
    private static Sandbox withProvider(Sandbox sandbox, HttpStub provider) {
        sandbox.write("secret", "not used");
        sandbox.write("config/service.yaml", """
                sign-in: {issuer: "%s", client-id: vigia, client-secret-file: secret, groups: {admins: admin}}
                """.formatted(provider.url("")));
        return sandbox;
    }

    /** The link that stops a report answers only to a code that Vigia gave out. */
    private static String stopCode(Sandbox sandbox) throws SQLException {
        sandbox.vigia("unsubscribe", "analyst@example.org", "beds").succeeded();
        return sandbox.sql("SELECT code FROM subscriptions").get(0).get(0);
    }

    private static String secret(String link, String text) {
        return Pattern.compile("/" + link + "/(\\S+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private HttpResponse<String> send(String url, String route, String token) throws IOException, InterruptedException {
        String[] methodAndPath = route.replaceAll("\\{\\w+}", "1").split(" ", 2);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + methodAndPath[1]))
                .method(
                        methodAndPath[0],
                        HttpRequest.BodyPublishers.ofString(
                                methodAndPath[0].equals("GET") ? "" : "form-token=" + Digests.ofParts("form", SESSION)))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Cookie", "vigia=" + SESSION);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static Stream<String> names(JsonNode description) {
        List<String> names = new ArrayList<>();
        description
                .at("/components/schemas")
                .forEachEntry((schema, definition) -> definition
                        .path("properties")
                        .forEachEntry((property, type) -> names.add("schema " + schema + "." + property + ": "
                                + type.path("type").asText())));
        description
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String call = method + " " + path + " "
                            + operation.path("operationId").asText();
                    names.add(call);
                    operation
                            .path("parameters")
                            .forEach(parameter -> names.add(
                                    call + " " + parameter.path("name").asText()));
                }));
        return names.stream();
    }
}
