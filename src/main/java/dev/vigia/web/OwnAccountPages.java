package dev.vigia.web;

import dev.vigia.accounts.Authenticator;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import java.util.List;

/** A person's own password and API tokens. */
public final class OwnAccountPages {
    /**
     * The page.
     *
     * @param newToken shown this once; otherwise empty
     */
    public record View(Account account, List<Credential> tokens, String newToken) {}

    private final Service service;
    private final Pages pages;

    OwnAccountPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    List<Route> routes() {
        Route.Action show = visit -> show(visit, "");
        return List.of(
                Route.page("/account", Route.Access.READER, show),
                Route.form("/account/password", Route.Access.READER, this::changePassword, show),
                Route.form(
                        "/account/tokens",
                        Route.Access.READER,
                        visit -> show(
                                visit,
                                AdminPages.roster(service, visit)
                                        .newToken(visit.account().name(), visit.remark("label"))),
                        show),
                Route.form("/account/revocation", Route.Access.READER, this::revoke, show));
    }

    private void show(WebRequest visit, String newToken) {
        Account account = visit.account();
        pages.show(
                visit,
                "account",
                new View(
                        account,
                        service.store()
                                .read(transaction -> transaction.accounts().tokens(account.name())),
                        newToken));
    }

    private void changePassword(WebRequest visit) {
        visit.browser()
                .remember(new Authenticator(service.store(), service.machine())
                        .changePassword(
                                visit.account(),
                                visit.field("current"),
                                SignInPages.newPassword(visit),
                                visit.browser().address()));
        visit.done("/account", "password");
    }

    private void revoke(WebRequest visit) {
        AdminPages.roster(service, visit).revokeToken(visit.account().name(), visit.field("token"));
        visit.done("/account", "revoked");
    }
}
