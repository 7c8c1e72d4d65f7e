package dev.vigia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.accounts.Secrets;
import dev.vigia.net.AddressRange;
import dev.vigia.net.Http;
import io.javalin.http.Context;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a request's cookies and headers say of its sender. */
public final class RequestSender {
    private static final String LANGUAGE = "vigia-language";
    private static final String FORWARDED_FOR = "X-Forwarded-For";
    private static final int LONGEST_ADDRESS = 64;
    private static final int MOST_ACCEPTED = 12;

    private final Context http;
    private final boolean overTls;
    private final Language language;
    private String secret;
    private List<AddressRange> trustedProxies = List.of();

    RequestSender(Context http, boolean overTls, Languages languages) {
        this.http = http;
        this.overTls = overTls;
        secret = requireNonNullElse(http.cookie(sessionCookie()), "");
        Optional<Language> asked = Optional.ofNullable(http.queryParam("lang")).flatMap(languages::find);
        asked.ifPresent(chosen -> setCookie(
                LANGUAGE, chosen.code() + "; Max-Age=" + Duration.ofDays(366).toSeconds()));
        language = asked.or(() -> Optional.ofNullable(http.cookie(LANGUAGE)).flatMap(languages::find))
                .or(() -> Arrays.stream(header("Accept-Language").split(",", -1))
                        .limit(MOST_ACCEPTED)
                        .flatMap(range -> Stream.of(range.replaceFirst(";.*", ""), range.replaceFirst("[-;].*", "")))
                        .flatMap(code -> languages.find(code).stream())
                        .findFirst())
                .orElse(languages.english());
    }

    Language language() {
        return language;
    }

    private String sessionCookie() {
        return overTls ? "__Host-vigia" : "vigia";
    }

    /** Of the session, if there is one; before signing in it only ties forms to this browser. */
    public String secret() {
        return secret;
    }

    public void remember(String newSecret) {
        secret = newSecret;
        setCookie(sessionCookie(), newSecret);
    }

    private void setCookie(String name, String value) {
        http.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=/; HttpOnly; SameSite=Lax" + (overTls ? "; Secure" : ""));
    }

    /** Goes in each form. Another site cannot read the cookie, and so cannot work it out. */
    public String formToken() {
        if (secret.isEmpty()) {
            remember(Secrets.fresh());
        }
        return Digests.ofParts("form", secret);
    }

    public boolean sentOwnForm(String token) {
        return !secret.isEmpty()
                && MessageDigest.isEqual(token.getBytes(UTF_8), formToken().getBytes(UTF_8));
    }

    public boolean comesFromAnotherSite() {
        return header("Sec-Fetch-Site").endsWith("-site");
    }

    public String bearerToken() {
        String header = header("Authorization");
        return header.regionMatches(true, 0, "Bearer ", 0, 7)
                ? header.substring(7).strip()
                : "";
    }

    public void trust(List<AddressRange> proxies) {
        trustedProxies = proxies;
    }

    /**
     * Returns the visitor's address. Each proxy appends the address that it heard from, so the header is read from the
     * end, for as long as the one who wrote the entry is trusted. What comes before that could be forged.
     */
    public String address() {
        String[] chain = String.join(",", Collections.list(http.req().getHeaders(FORWARDED_FOR)))
                .split(",", -1);
        String address = http.req().getRemoteAddr();
        boolean isTrusted = Http.isLoopback(address) || isTrustedProxy(address);
        for (int i = chain.length - 1; i >= 0 && isTrusted; i--) {
            // Some proxies add the port, which differs for each connection of one visitor.
            String earlier = chain[i].strip().replaceFirst("^([\\d.]+|\\[.*]):\\d+$", "$1");
            if (earlier.isEmpty() || earlier.length() > LONGEST_ADDRESS) {
                break;
            }
            address = earlier;
            isTrusted = isTrustedProxy(address);
        }
        return address;
    }

    private boolean isTrustedProxy(String address) {
        return trustedProxies.stream().anyMatch(range -> range.contains(address));
    }

    /** Neither passed on by a proxy, nor sent by a web page whose own name points at this machine. */
    public boolean isOnThisMachine() {
        return Http.isLoopback(http.req().getRemoteAddr())
                && Http.isLoopback(http.req().getServerName())
                && Stream.of(FORWARDED_FOR, "Forwarded", "X-Real-IP")
                        .allMatch(name -> header(name).isEmpty());
    }

    private String header(String name) {
        return requireNonNullElse(http.header(name), "");
    }
}
