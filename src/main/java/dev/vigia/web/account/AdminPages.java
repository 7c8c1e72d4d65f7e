package dev.vigia.web.account;

import dev.vigia.Names;
import dev.vigia.accounts.AccountManager;
import dev.vigia.accounts.ProviderAccounts;
import dev.vigia.rules.Audiences;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Events;
import dev.vigia.web.http.ConsoleLinks;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Everyone's accounts, and the audit log. */
public final class AdminPages {
    /**
     * The accounts.
     *
     * @param link an invitation for {@code invited}, shown this once; otherwise empty
     * @param hasProvider whether people can sign in through the organisation's provider
     */
    public record View(List<Account> accounts, String invited, String link, boolean hasProvider) {
        public boolean isOfProvider(Account account) {
            return ProviderAccounts.includes(account);
        }
    }

    private final Service service;
    private final Pages pages;
    private final Supplier<String> url;

    public AdminPages(Service service, Pages pages, Supplier<String> url) {
        this.service = service;
        this.pages = pages;
        this.url = url;
    }

    public List<Route> routes() {
        Route.Action show = request -> show(request, "", "");
        return List.of(
                Route.page("/accounts", Route.Access.ADMIN, show),
                Route.form("/accounts", Route.Access.ADMIN, this::add, show),
                Route.form("/accounts/change", Route.Access.ADMIN, this::change, show),
                Route.form("/accounts/handover", Route.Access.ADMIN, this::handOver, show),
                Route.form(
                        "/accounts/invitation",
                        Route.Access.ADMIN,
                        request -> invite(request, request.field("account")),
                        show),
                Route.page(
                        "/audit",
                        Route.Access.ADMIN,
                        request -> pages.show(
                                request,
                                "audit",
                                service.store()
                                        .read(transaction -> ListPage.<Events.Event>of(
                                                transaction.events()::list, request.offset("from"))))));
    }

    static AccountManager accountManager(Service service, WebRequest request) {
        return new AccountManager(
                service.store(), service.system(), request.account().name());
    }

    private void show(WebRequest request, String invited, String link) {
        pages.show(
                request,
                "accounts",
                new View(
                        service.store()
                                .read(transaction -> transaction.accounts().list()),
                        invited,
                        link,
                        hasProvider()));
    }

    private boolean hasProvider() {
        return service.activeConfiguration().settings().signIn().isPresent();
    }

    private static Account described(WebRequest request, String name) {
        return AccountManager.describe(
                name,
                Names.choose(Account.Role.class, request.field("role"), "role"),
                String.join("|", Audiences.in(request.remark("audiences"), request.languages())),
                request.remark("company"));
    }

    private void add(WebRequest request) {
        Account account = described(request, request.field("name"));
        accountManager(service, request).add(account, Optional.empty());
        invite(request, account.name());
    }

    private void change(WebRequest request) {
        AccountManager accounts = accountManager(service, request);
        Account old = accounts.named(request.field("account"));
        // The provider's groups decide the rights of its accounts.
        Account wanted = ProviderAccounts.includes(old) ? old : described(request, old.name());
        accounts.change(wanted.withDisabled(!request.field("disabled").isEmpty()));
        request.done("/accounts", "account");
    }

    private void handOver(WebRequest request) {
        if (!hasProvider()) {
            throw HttpErrorException.notFound();
        }
        accountManager(service, request).handOverToProvider(request.field("account"));
        request.done("/accounts", "handed-over");
    }

    private void invite(WebRequest request, String name) {
        show(
                request,
                name,
                ConsoleLinks.invitationLink(
                        url.get(), accountManager(service, request).invite(name)));
    }
}
