package dev.vigia.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.DeclinedException;
import dev.vigia.accounts.ProviderSignIn;
import dev.vigia.accounts.SignInAttempt;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SignInSettings;
import dev.vigia.web.http.ConsoleLinks;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The way to the organisation's OpenID Connect provider, and the way back. */
final class ProviderSignInPages {
    private static final String START = "/sign-in/provider";
    private static final String CALLBACK = "/sign-in/callback";
    private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

    private final Service service;
    private final ProviderSignIn signIn;
    private final Route.Action form;

    /** @param form shows the sign-in page, with the reason, when a sign-in is turned down */
    ProviderSignInPages(Service service, Route.Action form) {
        this.service = service;
        this.form = form;
        signIn = new ProviderSignIn(service.store(), service.system());
    }

    List<Route> routes() {
        return List.of(
                Route.page(START, Route.Access.ANYONE, orForm(this::start)),
                Route.page(CALLBACK, Route.Access.ANYONE, orForm(this::finish)));
    }

    Optional<SignInSettings> settings() {
        return service.activeConfiguration().settings().signIn();
    }

    /** The link has the console's own host, since the cookie must be set where the provider will send the browser. */
    String startLink(WebRequest request) {
        return consoleUrl(request) + START + "?next=" + WebRequest.encoded(SignInPages.ownPath(request.query("next")));
    }

    private Route.Action orForm(Route.Action action) {
        return request -> {
            try {
                action.perform(request);
            } catch (DeclinedException refusal) {
                request.turnDown(refusal.reason());
                form.perform(request);
            }
        };
    }

    private void start(WebRequest request) {
        SignInAttempt attempt = SignInAttempt.fresh();
        URI page = signIn.start(settings().orElseThrow(HttpErrorException::notFound), attempt, callback(request));
        String next = SignInPages.ownPath(request.query("next"));
        setCookie(request, attempt.secret() + "." + HexFormat.of().formatHex(next.getBytes(UTF_8)), TIME_TO_SIGN_IN);
        request.goTo(page.toString());
    }

    private void finish(WebRequest request) {
        SignInSettings settings = settings().orElseThrow(HttpErrorException::notFound);
        String cookie = requireNonNullElse(request.http().cookie(cookieName(request)), "");
        if (!cookie.matches("\\p{XDigit}{64}\\.(\\p{XDigit}{2}){1,500}")) {
            throw new DeclinedException("declined.provider-stale");
        }
        setCookie(request, "", Duration.ZERO);
        String[] parts = cookie.split("\\.", -1);
        request.browser()
                .remember(signIn.finish(
                        settings,
                        new SignInAttempt(parts[0]),
                        new ProviderSignIn.Answer(
                                request.query("state"), request.query("code"), request.query("error")),
                        callback(request),
                        request.browser().address()));
        request.goTo(SignInPages.ownPath(new String(HexFormat.of().parseHex(parts[1]), UTF_8)));
    }

    /** It comes from the settings and never from the request's Host header, which a visitor chooses. */
    private String consoleUrl(WebRequest request) {
        return ConsoleLinks.url(
                service.activeConfiguration().settings(), request.http().req().getLocalPort());
    }

    private URI callback(WebRequest request) {
        return URI.create(consoleUrl(request) + CALLBACK);
    }

    private boolean isOverTls(WebRequest request) {
        return consoleUrl(request).startsWith("https:");
    }

    private String cookieName(WebRequest request) {
        return (isOverTls(request) ? "__Host-" : "") + "vigia-sign-in";
    }

    private void setCookie(WebRequest request, String value, Duration life) {
        request.http()
                .res()
                .addHeader(
                        "Set-Cookie",
                        cookieName(request) + "=" + value + "; Max-Age=" + life.toSeconds()
                                + "; Path=/; HttpOnly; SameSite=Lax" + (isOverTls(request) ? "; Secure" : ""));
    }
}
