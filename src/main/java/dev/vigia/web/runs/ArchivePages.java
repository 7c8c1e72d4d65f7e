package dev.vigia.web.runs;

import dev.vigia.DeclinedException;
import dev.vigia.delivery.MediaTypes;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.service.release.Corrections;
import dev.vigia.service.release.Person;
import dev.vigia.service.release.SignOffs;
import dev.vigia.store.DueRun;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;
import java.util.Optional;

/** Past runs with their files, the decisions about each bulletin, and past alerts. */
public final class ArchivePages {
    /**
     * A page of runs.
     *
     * @param report the one chosen among {@code reports}; empty for all
     */
    public record Listing(
            List<ConfigurationSnapshot.Report> reports, String report, ListPage<VisibleArchive.Seen> runs) {}

    /**
     * One run.
     *
     * @param deliveries for staff only
     */
    public record Detail(VisibleArchive.Seen seen, Optional<ReleaseView> release, List<OutboxMessage> deliveries) {}

    private final Service service;
    private final Pages pages;

    public ArchivePages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    public List<Route> routes() {
        return List.of(
                Route.page("/runs", Route.Access.READER, this::list),
                Route.page("/runs/{id}", Route.Access.READER, this::run),
                Route.form("/runs/{id}/signature", Route.Access.EDITOR, this::sign, this::run),
                Route.form("/runs/{id}/rejection", Route.Access.EDITOR, this::reject, this::run),
                Route.form("/runs/{id}/withdrawal", Route.Access.APPROVER, this::withdraw, this::run),
                Route.form("/runs/{id}/correction", Route.Access.APPROVER, this::correct, this::run),
                Route.page(
                        "/runs/{id}/files/{name}",
                        Route.Access.READER,
                        request -> request.send(
                                request.part("name"),
                                MediaTypes.forExcel(
                                        request.part("name"),
                                        archive(request).file(request.part("id"), request.part("name"))))),
                Route.page(
                        "/alerts",
                        Route.Access.READER,
                        request ->
                                pages.show(request, "alerts", archive(request).alerts(request.offset("from")))));
    }

    private VisibleArchive archive(WebRequest request) {
        return new VisibleArchive(service, request.account());
    }

    private void list(WebRequest request) {
        pages.show(
                request,
                "runs",
                new Listing(
                        archive(request).standings().stream()
                                .map(VisibleArchive.Standing::report)
                                .toList(),
                        request.query("report"),
                        archive(request).runs(request.query("report"), request.offset("from"))));
    }

    private void run(WebRequest request) {
        VisibleArchive.Seen seen = archive(request).run(request.part("id"));
        pages.show(
                request,
                "run",
                new Detail(
                        seen,
                        ReleaseView.of(service, seen, request.account()),
                        !request.visibility().isWhole()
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

    private String runId(WebRequest request) {
        return archive(request).run(request.part("id")).run().id();
    }

    private void sign(WebRequest request) {
        Run sent = new SignOffs(service.context())
                .sign(runId(request), Person.of(request.account()), request.field("comment"));
        request.done("/runs/" + sent.id(), "signed");
    }

    private void reject(WebRequest request) {
        new SignOffs(service.context()).reject(runId(request), Person.of(request.account()), request.field("reason"));
        request.done("/runs/" + runId(request), "rejected");
    }

    private void withdraw(WebRequest request) {
        new Corrections(service.context())
                .withdraw(runId(request), Person.of(request.account()), request.field("reason"));
        request.done("/runs/" + runId(request), "withdrawn");
    }

    private void correct(WebRequest request) {
        DueRun due = correct(service, request, runId(request), request.field("why"), false);
        request.done("/runs/" + due.run(), due.state() == DueRun.State.HELD ? "held" : "corrected");
    }

    /** A stop by the input checks is turned down like any other mistake, in the language of the request. */
    public static DueRun correct(Service service, WebRequest request, String run, String reason, boolean acceptsInput) {
        try {
            return new Corrections(service.context()).correct(run, Person.of(request.account()), reason, acceptsInput);
        } catch (InputStoppedException stop) {
            throw new DeclinedException("declined.input-stopped", stop.check().findings());
        }
    }
}
