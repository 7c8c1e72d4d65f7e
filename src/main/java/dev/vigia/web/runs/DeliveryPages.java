package dev.vigia.web.runs;

import dev.vigia.delivery.StopLinks;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.release.DeliveryControl;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Subscriptions.Subscription;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The messages that have not arrived, and the page at which a recipient stops a report. */
public final class DeliveryPages {
    /**
     * The page of undelivered messages.
     *
     * @param messages the newest of them
     * @param unlisted how many more there are
     */
    public record View(List<OutboxMessage> messages, int unlisted, List<Subscription> stopped) {}

    /** The page of one subscription. {@code report} is empty if the report is no longer configured. */
    public record Choice(Subscription subscription, Optional<ConfigurationSnapshot.Report> report) {}

    private static final int MOST_LISTED = 200;

    private final Service service;
    private final Pages pages;

    public DeliveryPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    public List<Route> routes() {
        String link = StopLinks.PATH + "{code}";
        return List.of(
                Route.page("/deliveries", Route.Access.EDITOR, this::list),
                Route.form(
                        "/deliveries/again",
                        Route.Access.EDITOR,
                        request -> sendAgain(request, message -> true),
                        this::list),
                Route.form(
                        "/deliveries/{id}/again",
                        Route.Access.EDITOR,
                        request -> sendAgain(request, message -> message.id() == request.id()),
                        this::list),
                // Mail scanners open links, so opening this one changes nothing.
                Route.page(link, Route.Access.ANYONE, this::choose),
                // RFC 8058: a mail program posts here with no cookie, and must not be redirected. The code is the
                // proof.
                Route.api(HandlerType.POST, link, Route.Access.ANYONE, request -> setStopped(request, true)),
                Route.form(link + "/undo", Route.Access.ANYONE, request -> setStopped(request, false), this::choose));
    }

    private void list(WebRequest request) {
        pages.show(request, "deliveries", service.store().read(transaction -> {
            List<OutboxMessage> all = transaction.outbox().undelivered();
            return new View(
                    all.subList(0, Math.min(all.size(), MOST_LISTED)),
                    Math.max(0, all.size() - MOST_LISTED),
                    transaction.outbox().subscriptions().stopped());
        }));
    }

    private void sendAgain(WebRequest request, Predicate<OutboxMessage> chosen) {
        int count = new DeliveryControl(
                        service.store(), service.system(), request.account().name())
                .sendAgain(chosen);
        request.done("/deliveries", count > 0 ? "sent-again" : "nothing-to-send");
    }

    private Subscription subscription(WebRequest request) {
        return service.store()
                .read(transaction -> transaction.outbox().subscriptions().withCode(request.part("code")))
                .orElseThrow(HttpErrorException::notFound);
    }

    private void choose(WebRequest request) {
        Subscription subscription = subscription(request);
        pages.show(
                request,
                "unsubscribe",
                new Choice(
                        subscription,
                        Optional.ofNullable(service.activeConfiguration()
                                .snapshot()
                                .reports()
                                .get(subscription.report()))));
    }

    private void setStopped(WebRequest request, boolean stopped) {
        Subscription subscription = subscription(request);
        new DeliveryControl(service.store(), service.system(), subscription.address())
                .setStopped(subscription.address(), subscription.report(), stopped);
        choose(request);
    }
}
