package dev.vigia.web;

import dev.vigia.service.Service;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.Message;
import java.util.List;

/** Past runs, their files, and past alerts. */
public final class ArchivePages {
    /**
     * A page of runs.
     *
     * @param report the one chosen among {@code reports}; empty for all
     */
    public record Listing(List<ConfigurationSnapshot.Report> reports, String report, ListPage<VisibleArchive.Seen> runs) {}

    /**
     * One run.
     *
     * @param deliveries for staff only
     */
    public record Detail(VisibleArchive.Seen seen, List<Message> deliveries) {}

    private final Service service;
    private final Pages pages;

    ArchivePages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    List<Route> routes() {
        return List.of(
                Route.page("/runs", Route.Access.READER, this::list),
                Route.page("/runs/{id}", Route.Access.READER, this::run),
                Route.page(
                        "/runs/{id}/files/{name}",
                        Route.Access.READER,
                        visit -> visit.send(
                                visit.part("name"), shelf(visit).file(visit.part("id"), visit.part("name")))),
                Route.page(
                        "/alerts",
                        Route.Access.READER,
                        visit -> pages.show(visit, "alerts", shelf(visit).alerts(visit.offset("from")))));
    }

    private VisibleArchive shelf(WebRequest visit) {
        return new VisibleArchive(service, visit.account());
    }

    private void list(WebRequest visit) {
        pages.show(
                visit,
                "runs",
                new Listing(
                        shelf(visit).standings().stream()
                                .map(VisibleArchive.Standing::report)
                                .toList(),
                        visit.query("report"),
                        shelf(visit).runs(visit.query("report"), visit.offset("from"))));
    }

    private void run(WebRequest visit) {
        VisibleArchive.Seen seen = shelf(visit).run(visit.part("id"));
        pages.show(
                visit,
                "run",
                new Detail(
                        seen,
                        !visit.sight().isWhole()
                                ? List.of()
                                : service
                                        .store()
                                        .read(transaction -> transaction
                                                .outbox()
                                                .about(seen.run().id()))
                                        .stream()
                                        .filter(message -> !message.address().isEmpty())
                                        .toList()));
    }
}
