package dev.vigia.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Release;
import dev.vigia.bulletin.Background;
import dev.vigia.input.Source;
import dev.vigia.net.Http;
import dev.vigia.net.Secret;
import dev.vigia.net.TrustedCertificates;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.net.ssl.SSLHandshakeException;

/**
 * A file on a web server. No message shows more of its address than the host.
 *
 * @param url may hold {@code {token}}, for a server that takes its token in the address
 * @param user empty unless the server takes basic sign-in
 * @param tokenScheme the word before the token in the Authorization header; empty to choose it by the token
 */
record HttpOrigin(String url, String user, Secret password, Secret token, String tokenScheme, Optional<Path> trusted)
        implements Origin {
    private static final String TOKEN = "{token}";
    private static final int MOST_REDIRECTS = 5;
    private static final int OK = 200;
    private static final int NOT_MODIFIED = 304;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> UNAUTHORISED = Set.of(401, 403);

    /** Besides the server's own errors: an export that is still being prepared, a timeout, and a rate limit. */
    private static final Set<Integer> PASSING = Set.of(202, 408, 429);

    private static final Supplier<HttpClient> USUAL_CLIENT =
            Background.once(() -> Http.client().build());

    static HttpOrigin of(String name, Settings block, Workspace workspace) {
        block.allowing("url", "token-file", "token-scheme", "trusted-certificates");
        if (block.text("user").isEmpty() && block.text("password-file").isPresent()) {
            throw block.error("password-file", "error.password-without-user");
        }
        if (block.text("user").isPresent() && block.text("token-file").isPresent()) {
            throw block.error("token-file", "error.user-and-token");
        }
        return new HttpOrigin(
                block.required("url", text -> checked(text, name)),
                block.text("user").orElse(""),
                SourceSettings.secret(name, "password", block, workspace),
                SourceSettings.secret(name, "token", block, workspace),
                block.text("token-scheme").orElse(""),
                block.value("trusted-certificates", workspace::resolve));
    }

    private static String checked(String url, String name) {
        URI address = parse(url.replace(TOKEN, "token"))
                .filter(uri -> url.matches("https?://[^/?{]+([/?].*)?") && uri.getHost() != null)
                .orElseThrow(() -> InputException.of("error.not-a-source-url"));
        if (address.getUserInfo() != null) {
            throw InputException.of("error.password-in-address", SourceSettings.variable(name, "password"));
        }
        if (url.matches(
                "(?i).*[?&]([\\w$]*[_-])?((access|auth|api)?token|api[_-]?key|password|secret)=(?!\\{token}).+")) {
            throw InputException.of("error.token-in-address", SourceSettings.variable(name, "token"));
        }
        return url;
    }

    /** Browsers accept these characters in an address, and exports such as DHIS2's use them. */
    private static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url.replace(" ", "%20").replace("|", "%7C")));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    @Override
    public Outcome fetch(Attempt attempt) throws FetchException, IOException, InterruptedException {
        Optional<HttpHeaders> answer = download(attempt, attempt.validators());
        if (answer.isEmpty()) {
            return Outcome.UNCHANGED;
        }
        HttpHeaders headers = answer.get();
        boolean hasKnownEnd = headers.firstValue("Content-Length").isPresent()
                || headers.firstValue("Transfer-Encoding").orElse("").equalsIgnoreCase("chunked");
        Downloads.requireData(attempt.file(), headers.firstValue("Content-Type").orElse(""), hasKnownEnd);
        if (!hasKnownEnd) {
            // Such an answer ends when the connection closes, as a cut one does. Only a second copy can confirm it.
            String first = Source.of(attempt.file()).digest();
            download(attempt, Validators.NONE);
            if (!first.equals(Source.of(attempt.file()).digest())) {
                throw FetchException.passing("error.downloads-differ");
            }
        }
        attempt.replaceValidators(Validators.of(headers));
        return Outcome.WRITTEN;
    }

    /** Returns the headers of the answer whose body it wrote, or nothing if the server has no newer version. */
    private Optional<HttpHeaders> download(Attempt attempt, Validators known)
            throws FetchException, IOException, InterruptedException {
        HttpClient client = trusted.map(file ->
                        Http.client().sslContext(TrustedCertificates.in(file)).build())
                .orElseGet(USUAL_CLIENT);
        URI address = parse(
                        url.contains(TOKEN)
                                ? url.replace(
                                        TOKEN, attempt.confidential(URLEncoder.encode(attempt.required(token), UTF_8)))
                                : url)
                .orElseThrow();
        HttpRequest.Builder request = request(attempt, address, known);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpResponse<InputStream> response =
                    send(client, request.uri(address).build());
            try (InputStream body = response.body()) {
                attempt.closeIfAbandoned(body);
                int status = response.statusCode();
                if (status == OK) {
                    attempt.requireWithinLimit(response.headers()
                            .firstValueAsLong("Content-Length")
                            .orElse(0));
                    save(body, attempt);
                    return Optional.of(response.headers());
                }
                if (status == NOT_MODIFIED && !known.equals(Validators.NONE)) {
                    return Optional.empty();
                }
                if (!REDIRECTS.contains(status)) {
                    throw refusal(response, attempt);
                }
                address = redirected(
                        address, response.headers().firstValue("Location").orElse(""));
            }
        }
        throw FetchException.lasting("error.endless-redirects");
    }

    private HttpRequest.Builder request(Attempt attempt, URI address, Validators known) throws FetchException {
        HttpRequest.Builder request = HttpRequest.newBuilder().header("User-Agent", "Vigia/" + Release.VERSION);
        String authorisation = authorisation(attempt);
        boolean isProtected = address.getScheme().equals("https") || Http.isLoopback(address.getHost());
        if (!isProtected && (!authorisation.isEmpty() || url.contains(TOKEN))) {
            throw FetchException.lasting("error.secret-unprotected");
        }
        if (!authorisation.isEmpty()) {
            request.header("Authorization", authorisation);
        }
        if (!known.etag().isEmpty()) {
            request.header("If-None-Match", known.etag());
        }
        if (!known.lastModified().isEmpty()) {
            request.header("If-Modified-Since", known.lastModified());
        }
        return request;
    }

    private String authorisation(Attempt attempt) throws FetchException {
        if (!user.isEmpty()) {
            return "Basic "
                    + attempt.confidential(Base64.getEncoder()
                            .encodeToString((user + ":" + attempt.required(password)).getBytes(UTF_8)));
        }
        String secret = url.contains(TOKEN) ? "" : attempt.optional(token);
        if (!secret.matches("[ -~]*")) {
            throw FetchException.lasting("error.invalid-token");
        }
        // DHIS2's personal access tokens start with "d2p", and it takes them under a scheme of its own.
        String usualScheme = secret.startsWith("d2p") ? "ApiToken" : "Bearer";
        return secret.isEmpty() ? "" : (tokenScheme.isEmpty() ? usualScheme : tokenScheme) + " " + secret;
    }

    private static HttpResponse<InputStream> send(HttpClient client, HttpRequest request)
            throws FetchException, InterruptedException {
        String host = request.uri().getHost();
        try {
            return client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            if (e instanceof SSLHandshakeException || e.getCause() instanceof SSLHandshakeException) {
                throw FetchException.lasting("error.untrusted-certificate", host, Message.about(e));
            }
            throw FetchException.passing("error.source-unreachable", host, Http.reason(e));
        }
    }

    private static void save(InputStream body, Attempt attempt) throws FetchException, IOException {
        try (OutputStream file = attempt.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int length = read(body, buffer); length >= 0; length = read(body, buffer)) {
                file.write(buffer, 0, length);
            }
        }
    }

    private static int read(InputStream body, byte[] buffer) throws FetchException {
        try {
            return body.read(buffer);
        } catch (IOException e) {
            throw FetchException.passing("error.download-cut-off");
        }
    }

    private FetchException refusal(HttpResponse<InputStream> response, Attempt attempt) {
        int status = response.statusCode();
        String host = response.uri().getHost();
        String code = String.valueOf(status);
        if (status / 100 == 5 || PASSING.contains(status)) {
            return FetchException.passing(
                    Http.retryAfter(response.headers(), attempt.now()).orElse(Duration.ZERO),
                    "error.source-busy",
                    host,
                    code);
        }
        return UNAUTHORISED.contains(status)
                ? FetchException.lasting("error.source-refused-sign-in", host, code, token.variable())
                : FetchException.lasting("error.source-refused", host, code);
    }

    /** Returns where a redirect leads. It may move to TLS, but not to another host or port, which would get the secret. */
    static URI redirected(URI from, String location) throws FetchException {
        // Java would drop the last part of the path before a bare query.
        URI to = parse(location.startsWith("?") ? from.getRawPath() + location : location)
                .filter(uri -> !location.isEmpty())
                .map(from::resolve)
                .filter(uri -> uri.getHost() != null)
                .orElseThrow(() -> FetchException.lasting("error.invalid-redirect"));
        boolean isSameServer = to.getScheme().equalsIgnoreCase(from.getScheme()) && port(to) == port(from);
        boolean movesToTls = to.getScheme().equals("https") && port(from) == 80 && port(to) == 443;
        if (!to.getHost().equalsIgnoreCase(from.getHost()) || !(isSameServer || movesToTls)) {
            throw FetchException.lasting(
                    "error.redirect-to-other-host", to.getScheme(), to.getHost(), String.valueOf(port(to)));
        }
        return to;
    }

    private static int port(URI address) {
        if (address.getPort() >= 0) {
            return address.getPort();
        }
        return address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    }
}
