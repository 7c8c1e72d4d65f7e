package dev.vigia.web;

import dev.vigia.DeclinedException;
import dev.vigia.accounts.Authenticator;
import dev.vigia.accounts.Secrets;
import dev.vigia.service.Service;
import dev.vigia.store.Credential;
import java.util.List;

/** Signing in and out, and the one-time links at which a password is chosen. */
public final class SignInPages {
    /**
     * The page behind a one-time link.
     *
     * @param name whose password is chosen; empty when the first administrator chooses a name too
     */
    public record Welcome(String name) {}

    private final Pages pages;
    private final Authenticator doorkeeper;

    SignInPages(Service service, Pages pages) {
        this.pages = pages;
        doorkeeper = new Authenticator(service.store(), service.machine());
    }

    List<Route> routes() {
        return List.of(
                Route.page("/sign-in", Route.Access.ANYONE, this::form),
                Route.form("/sign-in", Route.Access.ANYONE, this::signIn, this::form),
                Route.form("/sign-out", Route.Access.READER, this::signOut, this::form),
                Route.page("/first-admin/{secret}", Route.Access.ANYONE, this::founding),
                Route.form("/first-admin/{secret}", Route.Access.ANYONE, this::found, this::founding),
                Route.page("/invitation/{secret}", Route.Access.ANYONE, this::invitation),
                Route.form("/invitation/{secret}", Route.Access.ANYONE, this::accept, this::invitation));
    }

    private void form(WebRequest visit) {
        pages.show(visit, "sign-in", "");
    }

    private void signIn(WebRequest visit) {
        visit.browser()
                .remember(doorkeeper.signIn(
                        visit.field("name"),
                        visit.field("password"),
                        visit.browser().address()));
        // Only a path of this site: a link must not lead elsewhere through the sign-in page.
        String next = visit.query("next");
        visit.goTo(next.length() < 500 && next.matches("/\\w[\\w/.%-]*") ? next : "/");
    }

    private void signOut(WebRequest visit) {
        doorkeeper.signOut(visit.account(), visit.browser().secret());
        visit.browser().remember(Secrets.fresh());
        visit.done("/sign-in", "signed-out");
    }

    private void founding(WebRequest visit) {
        doorkeeper.checkFounding(visit.part("secret"));
        pages.show(visit, "welcome", new Welcome(""));
    }

    private void found(WebRequest visit) {
        visit.browser().remember(doorkeeper.found(visit.part("secret"), visit.field("name"), newPassword(visit)));
        visit.done("/", "founded");
    }

    private void invitation(WebRequest visit) {
        pages.show(
                visit,
                "welcome",
                new Welcome(doorkeeper
                        .holder(visit.part("secret"), Credential.Kind.INVITATION)
                        .orElseThrow(() -> new DeclinedException("dead-link"))
                        .name()));
    }

    private void accept(WebRequest visit) {
        visit.browser().remember(doorkeeper.accept(visit.part("secret"), newPassword(visit)));
        visit.done("/", "password");
    }

    static String newPassword(WebRequest visit) {
        if (!visit.field("password").equals(visit.field("again"))) {
            throw new DeclinedException("passwords-differ");
        }
        return visit.field("password");
    }
}
