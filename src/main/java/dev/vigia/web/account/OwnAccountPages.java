package dev.vigia.web.account;

import dev.vigia.accounts.Authenticator;
import dev.vigia.accounts.ProviderAccounts;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;

/** A person's own password and API tokens. */
public final class OwnAccountPages {
    /**
     * The page.
     *
     * @param newToken shown this once; otherwise empty
     */
    public record View(Account account, List<Credential> tokens, String newToken) {
        public boolean isOfProvider() {
            return ProviderAccounts.includes(account);
        }
    }

    private final Service service;
    private final Pages pages;

    public OwnAccountPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    public List<Route> routes() {
        Route.Action show = request -> show(request, "");
        return List.of(
                Route.page("/account", Route.Access.READER, show),
                Route.form("/account/password", Route.Access.READER, this::changePassword, show),
                Route.form(
                        "/account/tokens",
                        Route.Access.READER,
                        request -> show(
                                request,
                                AdminPages.accountManager(service, request)
                                        .newToken(request.account().name(), request.remark("label"))),
                        show),
                Route.form("/account/revocation", Route.Access.READER, this::revoke, show));
    }

    private void show(WebRequest request, String newToken) {
        Account account = request.account();
        pages.show(
                request,
                "account",
                new View(
                        account,
                        service.store()
                                .read(transaction -> transaction.accounts().tokens(account.name())),
                        newToken));
    }

    private void changePassword(WebRequest request) {
        request.browser()
                .remember(new Authenticator(service.store(), service.system())
                        .changePassword(
                                request.account(),
                                request.field("current"),
                                SignInPages.newPassword(request),
                                request.browser().address()));
        request.done("/account", "password");
    }

    private void revoke(WebRequest request) {
        AdminPages.accountManager(service, request)
                .revokeToken(request.account().name(), request.field("token"));
        request.done("/account", "revoked");
    }
}
