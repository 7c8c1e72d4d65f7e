package dev.vigia.web;

import dev.vigia.Names;
import dev.vigia.accounts.AccountManager;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Events;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Everyone's accounts, and the audit log. */
public final class AdminPages {
    /**
     * The accounts.
     *
     * @param link an invitation for {@code invited}, shown this once; otherwise empty
     */
    public record View(List<Account> accounts, String invited, String link) {}

    private final Service service;
    private final Pages pages;
    private final Supplier<String> url;

    AdminPages(Service service, Pages pages, Supplier<String> url) {
        this.service = service;
        this.pages = pages;
        this.url = url;
    }

    List<Route> routes() {
        Route.Action show = visit -> show(visit, "", "");
        return List.of(
                Route.page("/accounts", Route.Access.ADMIN, show),
                Route.form("/accounts", Route.Access.ADMIN, this::add, show),
                Route.form("/accounts/change", Route.Access.ADMIN, this::change, show),
                Route.form(
                        "/accounts/invitation",
                        Route.Access.ADMIN,
                        visit -> invite(visit, visit.field("account")),
                        show),
                Route.page(
                        "/audit",
                        Route.Access.ADMIN,
                        visit -> pages.show(
                                visit,
                                "audit",
                                service.store()
                                        .read(transaction -> ListPage.<Events.Event>of(
                                                transaction.events()::list, visit.offset("from"))))));
    }

    static AccountManager roster(Service service, WebRequest visit) {
        return new AccountManager(service.store(), service.machine(), visit.account().name());
    }

    private void show(WebRequest visit, String invited, String link) {
        pages.show(
                visit,
                "accounts",
                new View(
                        service.store()
                                .read(transaction -> transaction.accounts().list()),
                        invited,
                        link));
    }

    private static Account described(WebRequest visit, String name) {
        return AccountManager.describe(
                name,
                Names.choose(Account.Role.class, visit.field("role"), "role"),
                visit.remark("audiences"),
                visit.remark("company"));
    }

    private void add(WebRequest visit) {
        Account account = described(visit, visit.field("name"));
        roster(service, visit).add(account, Optional.empty());
        invite(visit, account.name());
    }

    private void change(WebRequest visit) {
        roster(service, visit)
                .change(described(visit, visit.field("account"))
                        .withDisabled(!visit.field("disabled").isEmpty()));
        visit.done("/accounts", "account");
    }

    private void invite(WebRequest visit, String name) {
        show(
                visit,
                name,
                Console.invitationLink(url.get(), roster(service, visit).invite(name)));
    }
}
