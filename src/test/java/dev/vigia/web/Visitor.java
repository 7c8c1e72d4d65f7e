package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Digests;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Talks to the console as a browser or a program does, and follows no redirect. */
final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Served served;
    private final Map<String, String> headers = new HashMap<>();
    private String session = "not-signed-in";

    Visitor(Served served) {
        this.served = served;
    }

    static Visitor signedIn(Served served, String name) {
        Visitor visitor = new Visitor(served);
        assertThat(visitor.post("/sign-in", "name", name, "password", Served.PASSWORD)
                        .statusCode())
                .isEqualTo(303);
        return visitor;
    }

    Visitor with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    Visitor withToken(String name) {
        return with("Authorization", "Bearer " + served.accountManager().newToken(name, "test"));
    }

    HttpResponse<byte[]> get(String path) {
        return send("GET", path, "text/plain", new byte[0]);
    }

    String page(String path) {
        HttpResponse<byte[]> response = get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return text(response);
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }

    static String location(HttpResponse<byte[]> response) {
        return response.headers().firstValue("Location").orElse("");
    }

    /** The value of the first field of that name. */
    static String field(String page, String name) {
        Matcher field =
                Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)").matcher(page);
        assertThat(field.find()).as(name).isTrue();
        return field.group(1);
    }

    private String formToken() {
        return Digests.ofParts("form", session);
    }

    /** {@code fields} are names and values in turn. */
    HttpResponse<byte[]> post(String path, String... fields) {
        return postForm(
                path,
                "form-token=" + formToken()
                        + IntStream.range(0, fields.length)
                                .mapToObj(i -> (i % 2 == 0 ? "&" : "=") + URLEncoder.encode(fields[i], UTF_8))
                                .collect(Collectors.joining()));
    }

    HttpResponse<byte[]> postForm(String path, String body) {
        return send("POST", path, "application/x-www-form-urlencoded", body.getBytes(UTF_8));
    }

    HttpResponse<byte[]> upload(String path, String name, byte[] content) {
        String part = "--boundary\r\nContent-Disposition: form-data; name=";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes((part + "\"form-token\"\r\n\r\n" + formToken() + "\r\n" + part + "\"file\"; filename=\"" + name
                        + "\"\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n--boundary--\r\n".getBytes(UTF_8));
        return send("POST", path, "multipart/form-data; boundary=boundary", body.toByteArray());
    }

    HttpResponse<byte[]> send(String method, String path, String type, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(served.url(path)))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", type)
                .header("Cookie", "vigia=" + session);
        headers.forEach(request::header);
        HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        response.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith("vigia="))
                .forEach(cookie -> session = cookie.replaceAll("^vigia=|;.*", ""));
        return response;
    }
}
