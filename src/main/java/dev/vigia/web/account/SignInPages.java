package dev.vigia.web.account;

import dev.vigia.DeclinedException;
import dev.vigia.accounts.Authenticator;
import dev.vigia.accounts.Secrets;
import dev.vigia.service.Service;
import dev.vigia.store.Credential;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;
import java.util.stream.Stream;

/** Signing in and out, and the one-time links at which a password is chosen. */
public final class SignInPages {
    /**
     * The page behind a one-time link.
     *
     * @param name whose password is chosen; empty when the first administrator chooses a name too
     */
    public record Welcome(String name) {}

    /**
     * The sign-in page.
     *
     * @param providerLink where to sign in through the organisation's provider; empty if there is none
     * @param next the path to open afterwards
     */
    public record Form(String providerLink, String providerLabel, String next) {}

    private final Pages pages;
    private final ProviderSignInPages provider;
    private final Authenticator authenticator;

    public SignInPages(Service service, Pages pages) {
        this.pages = pages;
        provider = new ProviderSignInPages(service, this::form);
        authenticator = new Authenticator(service.store(), service.system());
    }

    public List<Route> routes() {
        Stream<Route> local = Stream.of(
                Route.page("/sign-in", Route.Access.ANYONE, this::form),
                Route.form("/sign-in", Route.Access.ANYONE, this::signIn, this::form),
                Route.form("/sign-out", Route.Access.READER, this::signOut, this::form),
                Route.page("/first-admin/{secret}", Route.Access.ANYONE, this::founding),
                Route.form("/first-admin/{secret}", Route.Access.ANYONE, this::found, this::founding),
                Route.page("/invitation/{secret}", Route.Access.ANYONE, this::invitation),
                Route.form("/invitation/{secret}", Route.Access.ANYONE, this::accept, this::invitation));
        return Stream.concat(local, provider.routes().stream()).toList();
    }

    private void form(WebRequest request) {
        String next = ownPath(request.query("next"));
        pages.show(
                request,
                "sign-in",
                provider.settings()
                        .map(settings -> new Form(provider.startLink(request), settings.label(), next))
                        .orElse(new Form("", "", next)));
    }

    private void signIn(WebRequest request) {
        request.browser()
                .remember(authenticator.signIn(
                        request.field("name"),
                        request.field("password"),
                        request.browser().address()));
        request.goTo(ownPath(request.query("next")));
    }

    /** Returns the path if it is one of this site, and otherwise home. A link must not lead elsewhere through sign-in. */
    static String ownPath(String next) {
        return next.length() < 500 && next.matches("/\\w[\\w/.%-]*") ? next : "/";
    }

    private void signOut(WebRequest request) {
        authenticator.signOut(request.account(), request.browser().secret());
        request.browser().remember(Secrets.fresh());
        request.done("/sign-in", "signed-out");
    }

    private void founding(WebRequest request) {
        authenticator.checkFounding(request.part("secret"));
        pages.show(request, "welcome", new Welcome(""));
    }

    private void found(WebRequest request) {
        request.browser()
                .remember(authenticator.found(request.part("secret"), request.field("name"), newPassword(request)));
        request.done("/", "founded");
    }

    private void invitation(WebRequest request) {
        pages.show(
                request,
                "welcome",
                new Welcome(authenticator
                        .holder(request.part("secret"), Credential.Kind.INVITATION)
                        .orElseThrow(() -> new DeclinedException("declined.dead-link"))
                        .name()));
    }

    private void accept(WebRequest request) {
        request.browser().remember(authenticator.accept(request.part("secret"), newPassword(request)));
        request.done("/", "password");
    }

    static String newPassword(WebRequest request) {
        if (!request.field("password").equals(request.field("again"))) {
            throw new DeclinedException("declined.passwords-differ");
        }
        return request.field("password");
    }
}
