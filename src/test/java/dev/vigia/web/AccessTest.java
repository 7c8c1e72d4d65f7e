package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.store.Account;
import dev.vigia.web.http.Route;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    /**
     * Says who may use each route, apart from the routes themselves. Each line of each file has a role, a method and
     * paths. The role named may use them, and so may those above it.
     */
    private static final Path POLICY = Path.of("src/test/resources/dev/vigia/web/roles");

    private static final List<String> RANKS = List.of("anyone", "reader", "editor", "approver", "admin");

    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T09:00:00Z");
    private Served served;

    @BeforeEach
    void serve() {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.alerts("Full,50,high,Nearly full");
        served = Served.start(sandbox, clock.system()).staffed();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private static Map<String, String> policy() throws IOException {
        Map<String, String> least = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(POLICY)) {
            for (Path file : files.sorted().toList()) {
                for (String line : Files.readAllLines(file)) {
                    String[] words = line.split(" ", -1);
                    Arrays.stream(words).skip(2).forEach(path -> least.put(words[1] + " " + path, words[0]));
                }
            }
        }
        // Signing out comes last, because the routes after it would find no session.
        least.put("POST /sign-out", least.remove("POST /sign-out"));
        return least;
    }

    private static String address(Route route) {
        return route.path()
                .replace("{table}", "forecast-alerts")
                .replaceAll("\\{(name|report)}", "beds")
                .replaceAll("\\{\\w+}", "1");
    }

    @Test
    void everyRouteAdmitsItsRolesAndNoOthers() throws IOException {
        Map<String, Route> routes = served.console().routes().stream()
                .collect(Collectors.toMap(route -> route.method().name() + " " + route.path(), route -> route));
        assertThat(routes.keySet()).containsExactlyInAnyOrderElementsOf(policy().keySet());
        for (String rank : RANKS) {
            Visitor visitor = rank.equals("anyone")
                    ? new Visitor(served)
                    : Visitor.signedIn(served, rank).withToken(rank);
            visitor.with("X-Forwarded-For", "192.0.2.1");
            policy().forEach((name, least) -> {
                Route route = routes.get(name);
                HttpResponse<byte[]> answer = name.startsWith("GET")
                        ? visitor.get(address(route))
                        : route.kind() == Route.Kind.UPLOAD
                                ? visitor.upload(address(route), "empty.csv", new byte[0])
                                : visitor.post(address(route));
                boolean isBarred = answer.statusCode() == 401
                        || answer.statusCode() == 403
                        || Visitor.location(answer).contains("/sign-in?next=");
                assertThat(isBarred)
                        .as(rank + " barred from " + name)
                        .isEqualTo(RANKS.indexOf(rank) < RANKS.indexOf(least));
                assertThat(answer.statusCode()).as(rank + " at " + name).isNotEqualTo(500);
                boolean isPdf =
                        answer.headers().firstValue("Content-Type").orElse("").contains("pdf");
                assertThat(answer.headers()
                                .firstValue("Content-Security-Policy")
                                .orElse(""))
                        .startsWith(isPdf ? "frame-ancestors 'none'" : "default-src 'none'");
            });
        }
    }

    @Test
    void noFormIsTakenWithoutItsTokenAndNoApiCallWithOnlyACookie() {
        Visitor admin = Visitor.signedIn(served, "admin");
        for (Route route : served.console().routes()) {
            // An API route that is open to anyone has its credential in its path.
            if (route.method().name().equals("POST")
                    && !(route.kind() == Route.Kind.API && route.access() == Route.Access.ANYONE)) {
                assertThat(admin.postForm(address(route), "form-token=guessed").statusCode())
                        .as(route.path())
                        .isEqualTo(
                                switch (route.kind()) {
                                    case PAGE -> 403;
                                    case UPLOAD -> 415;
                                    case API -> 401;
                                });
            }
        }
        assertThat(admin.with("Sec-Fetch-Site", "cross-site")
                        .upload("/reports/beds/runs", "beds.csv", new byte[1])
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void aReaderSeesOnlyWhatTheirAudienceIsSent() throws Exception {
        String run = served.run("beds");
        served.add("outsider", Account.Role.READER, "epidemiology", "");
        Visitor insider = Visitor.signedIn(served, "reader").withToken("reader");
        Visitor outsider = Visitor.signedIn(served, "outsider").withToken("outsider");
        for (String prefix : List.of("/runs/", "/api/runs/")) {
            for (String path : List.of(prefix + run, prefix + run + "/files/beds-2025-01-01-en.pdf")) {
                assertThat(insider.get(path).statusCode()).isEqualTo(200);
                assertThat(outsider.get(path).statusCode()).isEqualTo(404);
            }
        }
        for (String list : List.of("/", "/runs", "/alerts", "/api/reports", "/api/runs", "/api/alerts")) {
            assertThat(insider.page(list)).containsAnyOf(run, "Nearly full");
            assertThat(outsider.page(list)).doesNotContain(run, "Nearly full");
        }
        assertThat(outsider.post("/alerts/1/acknowledgement").statusCode()).isEqualTo(404);
    }

    @Test
    void guessingIsThrottledAndSessionsEnd() {
        Visitor editor = Visitor.signedIn(served, "editor");
        Visitor guesser = new Visitor(served);
        for (int guess = 0; guess < 5; guess++) {
            guesser.post("/sign-in", "name", "admin", "password", "guess number " + guess);
        }
        assertThat(guesser.post("/sign-in", "name", "admin", "password", Served.PASSWORD)
                        .statusCode())
                .isEqualTo(422);
        assertThat(editor.get("/rules").statusCode()).isEqualTo(200);

        clock.advance(Duration.ofHours(3));
        assertThat(Visitor.location(editor.get("/rules"))).contains("/sign-in");
        assertThat(Visitor.signedIn(served, "admin").page("/audit")).contains("editor");

        Visitor dismissed = Visitor.signedIn(served, "approver").withToken("approver");
        new Sandbox(folder).vigia("users", "disable", "approver").succeeded();
        assertThat(dismissed.get("/rules").statusCode()).isEqualTo(303);
        assertThat(dismissed.get("/api/runs").statusCode()).isEqualTo(401);
        assertThat(served.console().firstAdminLink()).isEmpty();
    }

    @Test
    void aProgramRunsAReportAndFetchesItThroughTheDescribedApi() throws Exception {
        ObjectMapper json = new ObjectMapper();
        Visitor program = new Visitor(served).withToken("editor");
        String request = Visitor.location(
                program.send("POST", "/api/reports/beds/runs", "application/json", "{\"send\": true}".getBytes(UTF_8)));
        served.service().catchUp();
        JsonNode run = json.readTree(program.page(
                "/api/runs/" + json.readTree(program.page(request)).get("run").asText()));
        assertThat(program.get("/api/runs/" + run.get("id").asText() + "/files/beds-2025-01-01-en.pdf")
                        .body())
                .isEqualTo(Files.readAllBytes(folder.resolve("out/beds-2025-01-01-en.pdf")));

        JsonNode description = json.readTree(program.page("/api/openapi.json"));
        assertThat(description.get("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(served.console().routes().stream()
                        .map(Route::path)
                        .filter(path -> path.startsWith("/api/") && !path.endsWith(".json"))
                        .toList());
        assertThat(description.at("/components/schemas/Run/properties").fieldNames())
                .toIterable()
                .containsAll(run.properties().stream().map(Map.Entry::getKey).toList());
    }

    @Test
    void anUploadReplacesTheInputOnlyOnceItIsPublishedAndTheOldOneIsKept() throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        String old = sandbox.read("data/beds.csv");
        Visitor editor = Visitor.signedIn(served, "editor");
        assertThat(editor.upload("/reports/beds/runs", "notes.csv", "just some words".getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(422);
        String trial = Visitor.location(
                editor.upload("/reports/beds/runs", "new.csv", (old + "2025-01-01,777\n").getBytes(UTF_8)));
        assertThat(sandbox.read("data/beds.csv")).isEqualTo(old);

        String progress = Visitor.location(editor.post(trial + "/publication"));
        assertThat(editor.page(progress)).contains("<progress");
        served.service().catchUp();
        assertThat(Visitor.location(editor.get(progress))).startsWith("/runs/");
        assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf"))).contains("777");
        assertThat(sandbox.files("data/replaced", ".csv"))
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasContent(old));
    }
}
