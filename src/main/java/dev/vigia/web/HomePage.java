package dev.vigia.web;

import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import java.util.List;

/** What needs attention: open alerts, each report's standing, and changes that await approval. */
public final class HomePage {
    /**
     * The page.
     *
     * @param refusedChange why the files on the disk are not in force; empty if they are
     */
    public record View(
            List<VisibleArchive.Standing> reports,
            List<VisibleArchive.Followed> alerts,
            List<DraftPages.Entry> drafts,
            String refusedChange) {}

    private final Service service;
    private final Pages pages;

    HomePage(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    List<Route> routes() {
        return List.of(
                Route.page("/", Route.Access.READER, this::show),
                Route.form("/alerts/{id}/acknowledgement", Route.Access.READER, this::acknowledge, this::show));
    }

    private void show(WebRequest visit) {
        VisibleArchive shelf = new VisibleArchive(service, visit.account());
        boolean isStaff = visit.sight().isWhole();
        pages.show(
                visit,
                "home",
                new View(
                        shelf.standings(),
                        shelf.liveAlerts(),
                        DraftPages.open(
                                service,
                                draft -> isStaff
                                        && (draft.state() == Draft.State.SUBMITTED
                                                || draft.author()
                                                        .equals(visit.account().name()))),
                        isStaff ? service.inForce().problem() : ""));
    }

    private void acknowledge(WebRequest visit) {
        new VisibleArchive(service, visit.account()).acknowledge(visit.id(), visit.remark("comment"));
        visit.done("/", "acknowledged");
    }
}
