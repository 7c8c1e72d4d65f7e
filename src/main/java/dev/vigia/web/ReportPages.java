package dev.vigia.web;

import dev.vigia.DeclinedException;
import dev.vigia.input.DateText;
import dev.vigia.service.InputUploads;
import dev.vigia.service.Service;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.DueRun;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Uploading a report's input, running it now, and following that run. */
public final class ReportPages {
    /**
     * One report and its ledger.
     *
     * @param input the name of the file or folder that an upload goes to
     */
    public record View(ConfigurationSnapshot.Report report, String input, ListPage<DueRun> ledger) {}

    private final Service service;
    private final Pages pages;

    ReportPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    List<Route> routes() {
        return List.of(
                Route.page("/reports/{name}", Route.Access.EDITOR, this::show),
                Route.upload("/reports/{name}/runs", Route.Access.EDITOR, this::start, this::show),
                Route.page("/requests/{id}", Route.Access.EDITOR, this::follow));
    }

    static ConfigurationSnapshot.Report named(Service service, String name) {
        return Optional.ofNullable(service.inForce().setup().reports().get(name))
                .orElseThrow(HttpErrorException::notFound);
    }

    /** The day to run for; empty for today. */
    static Optional<LocalDate> asOf(Service service, ConfigurationSnapshot.Report report, String typed) {
        Optional<LocalDate> day =
                Optional.of(typed).filter(text -> !text.isBlank()).map(DateText::unambiguous);
        if (day.filter(report.timing().dayOf(service.machine().now())::isBefore).isPresent()) {
            throw new DeclinedException("future-date");
        }
        return day;
    }

    static DueRun request(Service service, long id) {
        return service.store()
                .read(transaction -> transaction.dueRuns().find(id))
                .orElseThrow(HttpErrorException::notFound);
    }

    private void show(WebRequest visit) {
        ConfigurationSnapshot.Report report = named(service, visit.part("name"));
        pages.show(
                visit,
                "report",
                new View(
                        report,
                        report.input()
                                .map(input -> String.valueOf(input.getFileName()))
                                .orElse(""),
                        service.store()
                                .read(transaction -> ListPage.<DueRun>of(
                                        (most, skipped) -> transaction.dueRuns().list(report.name(), most, skipped),
                                        visit.offset("from")))));
    }

    private void start(WebRequest visit) {
        ConfigurationSnapshot.Report report = named(service, visit.part("name"));
        Optional<LocalDate> asOf = asOf(service, report, visit.field("as-of"));
        String actor = visit.account().name();
        visit.file().ifPresent(file -> InputUploads.accept(service, report, file, actor));
        visit.goTo("/requests/"
                + service.request(
                                report.name(),
                                asOf.orElse(null),
                                !visit.field("send").isEmpty(),
                                actor)
                        .id());
    }

    private void follow(WebRequest visit) {
        DueRun due = request(service, visit.id());
        if (due.run() != null) {
            visit.done("/runs/" + due.run(), due.sends() ? "run-sent" : "run");
            return;
        }
        if (due.isOpen()) {
            visit.http().header("Refresh", "2");
        }
        pages.show(visit, "request", due);
    }
}
