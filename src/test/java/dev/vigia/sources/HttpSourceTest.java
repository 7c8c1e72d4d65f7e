package dev.vigia.sources;

import static dev.vigia.HttpStub.answer;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import dev.vigia.HttpStub;
import dev.vigia.InputException;
import dev.vigia.Sandbox;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.workspace.Workspace;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpSourceTest {
    private static final String DATA = "date,beds\n2024-12-30,120\n2024-12-31,125\n";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private HttpStub server;

    @BeforeEach
    void start() throws IOException {
        server = new HttpStub();
        server.always(answer(200, DATA));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Sources sources(String url, String more) {
        new Sandbox(folder).write("config/service.yaml", "sources: {portal: {url: '" + url + "', " + more + "}}\n");
        return ServiceSettings.sourcesOf(
                Workspace.onDisk(folder), new SystemEnvironment(Clock.systemUTC(), environment::get));
    }

    private Path fetch(String more) {
        return sources(server.url("/private/data.csv"), more).fetch("portal");
    }

    private static HttpHandler bytes(byte[] body, long declared) {
        return exchange -> {
            exchange.sendResponseHeaders(200, declared);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        };
    }

    /** Asserts that the answer is refused, and that the last good copy stays. */
    private void assertRefused(HttpHandler answer, String more, String why) {
        server.once(answer(200, DATA));
        Path copy = fetch("");
        server.always(answer);
        assertThatThrownBy(() -> fetch("retries: 0, " + more))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the source \"portal\"", why)
                .hasMessageNotContaining("private");
        assertThat(copy).hasContent(DATA);
        assertThat(copy.getParent().toFile().list()).containsExactly("portal");
    }

    @Test
    void aCopyIsAskedForOnlyIfItHasChanged() {
        String modified = "Tue, 31 Dec 2024 10:00:00 GMT";
        server.once(answer(200, DATA, "ETag", "\"v1\"", "Last-Modified", modified));
        server.once(answer(304, ""));
        fetch("");
        assertThat(fetch("")).hasContent(DATA);
        assertThat(server.requests.get(1).header("If-None-Match")).isEqualTo("\"v1\"");
        assertThat(server.requests.get(1).header("If-Modified-Since")).isEqualTo(modified);

        new Sandbox(folder).write("fetched/portal", "edited");
        assertThat(fetch("")).hasContent(DATA);
        assertThat(server.requests.get(2).header("If-None-Match")).isNull();
    }

    /** The basic example is that of RFC 7617. */
    @ParameterizedTest
    @CsvSource({
        "user: Aladdin, PASSWORD, open sesame, Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==",
        "'', TOKEN, abc, Bearer abc",
        "'', TOKEN, d2pat_abc, ApiToken d2pat_abc",
        "token-scheme: Token, TOKEN, abc, Token abc"
    })
    void itSignsInWithAPasswordOrAToken(String settings, String variable, String secret, String header) {
        environment.put("VIGIA_SOURCE_PORTAL_" + variable, secret);
        fetch(settings);
        assertThat(server.requests.get(0).header("Authorization")).isEqualTo(header);
    }

    @Test
    void aTokenCanGoInTheAddress() {
        new Sandbox(folder).write("token", "a/b\n");
        sources(server.url("/data?api_key={token}"), "token-file: token").fetch("portal");
        assertThat(server.requests.get(0).target()).isEqualTo("/data?api_key=a%2Fb");
        assertThat(server.requests.get(0).header("Authorization")).isNull();
    }

    @Test
    void aSecretInTheSettingsIsRefusedAndNotRepeated() {
        Map.of(
                        server.url("/").replace("//", "//me:S3CRET@"),
                        "",
                        server.url("/?access_token=S3CRET"),
                        "",
                        server.url("/"),
                        "token: S3CRET")
                .forEach((url, more) -> assertThatThrownBy(
                                () -> sources(url, more).names())
                        .hasMessageContaining("must not be kept here")
                        .hasMessageNotContaining("S3CRET"));
    }

    @Test
    void aPassingFailureIsRetriedAndALastingOneIsNot() {
        server.once(answer(503, ""));
        assertThat(fetch("")).hasContent(DATA);
        assertThat(server.requests).hasSize(2);

        server.always(answer(401, ""));
        assertThatThrownBy(() -> fetch("")).hasMessageContainingAll("HTTP 401", "VIGIA_SOURCE_PORTAL_TOKEN");
        assertThat(server.requests).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/csv   | <!DOCTYPE html>~<p>Error 500, sorry</p>~<p>1,2</p> | web page
            text/html  | Down for maintenance~Back at 10                    | web page
            text/plain | {"httpStatus":"Conflict",~"code":409}              | JSON
            text/plain | Service unavailable (503)                          | no rows
            text/csv   | date,beds~                                         | no rows
            text/csv   | ''                                                 | no rows
            """)
    void anErrorPageIsNotData(String type, String body, String why) {
        assertRefused(answer(200, body.replace('~', '\n'), "Content-Type", type), "", why);
    }

    @ParameterizedTest
    @ValueSource(ints = {204, 206, 304, 404, 500})
    void onlyOkBringsData(int status) {
        assertRefused(answer(status, status == 204 || status == 304 ? "" : DATA), "", "HTTP " + status);
    }

    @Test
    void aTableIsTakenWhateverItsEncodingOrType() {
        server.once(answer(200, DATA, "Content-Type", "text/html"));
        assertThat(fetch("")).hasContent(DATA);
        server.once(bytes(DATA.getBytes(UTF_16), 0));
        assertThat(fetch("")).content(UTF_16).isEqualTo(DATA);
    }

    @Test
    void aCutDownloadIsNotData() throws IOException {
        assertRefused(bytes(DATA.getBytes(UTF_8), DATA.length() + 15), "", "cut off");

        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(DATA.getBytes(UTF_8));
        }
        assertRefused(bytes(Arrays.copyOf(packed.toByteArray(), packed.size() - 4), 0), "", "cut off");
        assertRefused(bytes("PK\3\4 and no more".getBytes(UTF_8), 0), "", "cut off");
    }

    @Test
    void withoutALengthTwoWholeDownloadsMustAgree() throws IOException {
        String plain = "HTTP/1.0 200 OK\r\n\r\n";
        assertThat(fetchFromRawServer(plain + DATA, plain + DATA)).hasContent(DATA);
        assertThatThrownBy(() -> fetchFromRawServer(plain + DATA.substring(0, 25), plain + DATA))
                .hasMessageContaining("differed");
        assertThatThrownBy(() -> fetchFromRawServer(plain + DATA.substring(0, 23)))
                .hasMessageContaining("middle of a line");
        assertThatThrownBy(() -> fetchFromRawServer(
                        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n19\r\n" + DATA.substring(0, 25) + "\r\n"))
                .isInstanceOf(InputException.class);
        assertThat(folder.resolve("fetched/portal")).hasContent(DATA);
    }

    /** The JDK's own server always ends an answer properly. */
    private Path fetchFromRawServer(String... answers) throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            new Thread(() -> Arrays.stream(answers).forEach(answer -> answerOnce(listener, answer))).start();
            return sources("http://127.0.0.1:" + listener.getLocalPort() + "/", "retries: 0")
                    .fetch("portal");
        }
    }

    private static void answerOnce(ServerSocket listener, String answer) {
        try (Socket socket = listener.accept()) {
            if (new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .anyMatch(String::isEmpty)) {
                socket.getOutputStream().write(answer.getBytes(UTF_8));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    @Test
    void theLimitsOfSizeAndTimeHold() {
        assertRefused(bytes(DATA.repeat(100).getBytes(UTF_8), 0), "size-limit: 1 KB", "more than 1 KB");
        assertRefused(
                exchange -> {
                    bytes(DATA.getBytes(UTF_8), 0).handle(exchange);
                    LockSupport.parkNanos(Long.MAX_VALUE);
                },
                "time-limit: 1 second",
                "time limit");
    }

    @Test
    void aRedirectIsFollowedOnlyOnTheSameServer() throws Exception {
        environment.put("VIGIA_SOURCE_PORTAL_TOKEN", "abc");
        server.once(answer(302, "", "Location", "latest.csv"));
        fetch("");
        assertThat(server.requests.get(1).target()).isEqualTo("/private/latest.csv");

        try (HttpStub other = new HttpStub()) {
            assertRefused(answer(302, "", "Location", other.url("/")), "", "another host");
            assertRefused(
                    answer(307, "", "Location", server.url("/").replace("127.0.0.1", "localhost")), "", "another host");
            assertThat(other.requests).isEmpty();
        }
        assertRefused(answer(302, "", "Location", "/again"), "", "keeps redirecting");
        assertThat(HttpOrigin.redirected(URI.create("http://example.org/a"), "https://example.org/a"))
                .hasScheme("https");
        assertThatThrownBy(() -> HttpOrigin.redirected(URI.create("https://example.org/a"), "http://example.org/a"))
                .isInstanceOf(FetchException.class);
    }
}
