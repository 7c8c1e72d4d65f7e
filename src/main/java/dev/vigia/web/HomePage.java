package dev.vigia.web;

import dev.vigia.Message;
import dev.vigia.service.Service;
import dev.vigia.store.DeliveryStatus;
import dev.vigia.store.Draft;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.web.runs.DeliveryPages;
import dev.vigia.web.setup.OpenDraft;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** What needs attention: open alerts, each report's standing, and changes that await approval. */
public final class HomePage {
    /**
     * The page.
     *
     * @param refusedChange why the files on the disk are not in force; empty if they are
     * @param refusedMessages how many messages were given up in the last seven days
     */
    public record View(
            List<VisibleArchive.Standing> reports,
            List<VisibleArchive.Followed> alerts,
            WaitingWork waiting,
            List<OpenDraft> drafts,
            Message refusedChange,
            List<DeliveryStatus.Failure> failingDeliveries,
            long refusedMessages) {}

    private static final Duration REFUSALS_SHOWN_FOR = Duration.ofDays(7);

    private final Service service;
    private final Pages pages;

    HomePage(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    List<Route> routes() {
        List<Route> own = List.of(
                Route.page("/", Route.Access.READER, this::show),
                Route.form("/alerts/{id}/acknowledgement", Route.Access.READER, this::acknowledge, this::show));
        return Stream.concat(own.stream(), new DeliveryPages(service, pages).routes().stream())
                .toList();
    }

    private void show(WebRequest request) {
        VisibleArchive archive = new VisibleArchive(service, request.account());
        boolean isStaff = request.visibility().isWhole();
        Instant now = service.system().now();
        pages.show(
                request,
                "home",
                new View(
                        archive.standings(),
                        archive.liveAlerts(),
                        WaitingWork.of(service, request.account()),
                        OpenDraft.list(
                                service,
                                draft -> isStaff
                                        && (draft.state() == Draft.State.SUBMITTED
                                                || draft.author()
                                                        .equals(request.account()
                                                                .name()))),
                        isStaff ? service.activeConfiguration().problem() : Message.NONE,
                        isStaff
                                ? service.store()
                                        .read(transaction ->
                                                transaction.outbox().status().failures(now))
                                : List.of(),
                        isStaff
                                ? service.store()
                                        .read(transaction -> transaction
                                                .outbox()
                                                .status()
                                                .refusedSince(now.minus(REFUSALS_SHOWN_FOR)))
                                : 0L));
    }

    private void acknowledge(WebRequest request) {
        new VisibleArchive(service, request.account()).acknowledge(request.id(), request.remark("comment"));
        request.done("/", "acknowledged");
    }
}
