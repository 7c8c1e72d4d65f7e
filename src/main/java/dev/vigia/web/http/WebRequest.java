package dev.vigia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.DeclinedException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.accounts.AccountVisibility;
import dev.vigia.delivery.Json;
import dev.vigia.delivery.MediaTypes;
import dev.vigia.input.Source;
import dev.vigia.store.Account;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request: who makes it, what it holds, and the plain ways to answer it. */
public final class WebRequest {
    static final int LONGEST_REMARK = 1000;

    private final Context http;
    private final RequestSender browser;
    private final Languages languages;
    private Optional<Account> account = Optional.empty();
    private Message problem = Message.NONE;

    public WebRequest(Context http, boolean overTls, Languages languages) {
        this.http = http;
        this.languages = languages;
        browser = new RequestSender(http, overTls, languages);
    }

    public Context http() {
        return http;
    }

    public RequestSender browser() {
        return browser;
    }

    public Language language() {
        return browser.language();
    }

    /** Returns every language that the workspace has words for. */
    public Languages languages() {
        return languages;
    }

    public void isFrom(Optional<Account> holder) {
        account = holder;
    }

    public Optional<Account> visitor() {
        return account;
    }

    /** On a route that needs one. */
    public Account account() {
        return account.orElseThrow();
    }

    public AccountVisibility visibility() {
        return new AccountVisibility(account());
    }

    public void turnDown(Message why) {
        problem = why;
        http.status(HttpStatus.UNPROCESSABLE_CONTENT);
    }

    /** Why the form that was sent is shown again; empty if it is not. */
    public Message problem() {
        return problem;
    }

    public String part(String name) {
        return storable(http.pathParam(name));
    }

    /** The path's {id}. */
    public long id() {
        return whole(part("id")).orElseThrow(HttpErrorException::notFound);
    }

    public String query(String name) {
        return storable(http.queryParam(name));
    }

    /** A position in a list; 0 if none is given. */
    public int offset(String name) {
        return (int) Math.min(Integer.MAX_VALUE / 2, whole(query(name)).orElse(0L));
    }

    public String field(String name) {
        return storable(http.formParam(name));
    }

    public long wholeField(String name) {
        return whole(field(name)).orElseThrow(() -> new DeclinedException("declined.bad-value", name));
    }

    public String remark(String name) {
        return remark(name, field(name));
    }

    /** What a person wrote for others to read, on one line. */
    public static String remark(String name, String text) {
        if (text.length() > LONGEST_REMARK) {
            throw new DeclinedException("declined.too-long", name, LONGEST_REMARK);
        }
        return text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }

    public static Optional<Long> whole(String text) {
        return text.matches("\\d{1,15}") ? Optional.of(Long.parseLong(text)) : Optional.empty();
    }

    /** PostgreSQL cannot hold the null character. */
    private static String storable(@Nullable String text) {
        return requireNonNullElse(text, "").replace("\0", "");
    }

    public Optional<Source> file() {
        return Optional.ofNullable(http.uploadedFile("file"))
                .filter(file -> file.size() > 0)
                .map(file -> new Source(storable(file.filename()).replaceFirst("(?s).*[/\\\\]", ""), file::content));
    }

    public void goTo(String path) {
        http.redirect(path, HttpStatus.SEE_OTHER);
    }

    /** The next page says the words "done.{@code what}". */
    public void done(String path, String what) {
        goTo(path + (path.contains("?") ? "&" : "?") + "done=" + what);
    }

    public void json(HttpStatus status, Object value) {
        http.status(status)
                .contentType("application/json")
                .result(Json.write(value).getBytes(UTF_8));
    }

    public void send(String fileName, byte[] content) {
        boolean isPdf = fileName.endsWith(".pdf");
        if (isPdf) {
            // A browser's own PDF viewer needs more than the pages' policy allows.
            http.header("Content-Security-Policy", "frame-ancestors 'none'");
        }
        http.header(
                        "Content-Disposition",
                        (isPdf ? "inline" : "attachment") + "; filename*=UTF-8''" + encoded(fileName))
                .contentType(MediaTypes.of(fileName))
                .result(content);
    }

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }
}
