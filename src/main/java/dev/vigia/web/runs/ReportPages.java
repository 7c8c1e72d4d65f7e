package dev.vigia.web.runs;

import dev.vigia.DeclinedException;
import dev.vigia.input.DateText;
import dev.vigia.input.Source;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.inputcheck.StoppedInputs;
import dev.vigia.service.upload.InputUploads;
import dev.vigia.store.DueRun;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Upload;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.workspace.SourceCopies;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Running a report now and following that run, and accepting an input that was stopped. */
public final class ReportPages {
    /**
     * One report and its recent runs.
     *
     * @param input the name of the file or folder that an upload goes to
     * @param source the source from which the input is fetched; empty if it is a file
     */
    public record View(
            ConfigurationSnapshot.Report report,
            String input,
            String source,
            Optional<InputDelivery> stopped,
            List<Upload> uploads,
            ListPage<DueRun> dueRuns) {}

    private static final int UPLOADS_SHOWN = 10;

    private final Service service;
    private final Pages pages;

    public ReportPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
    }

    public List<Route> routes() {
        List<Route> own = List.of(
                Route.page("/reports/{name}", Route.Access.EDITOR, this::show),
                Route.upload("/reports/{name}/runs", Route.Access.EDITOR, this::start, this::show),
                Route.form("/reports/{name}/acceptance", Route.Access.EDITOR, this::accept, this::show),
                Route.page("/requests/{id}", Route.Access.EDITOR, this::follow));
        return Stream.concat(own.stream(), new UploadPages(service, pages).routes().stream())
                .toList();
    }

    public static ConfigurationSnapshot.Report named(Service service, String name) {
        return Optional.ofNullable(
                        service.activeConfiguration().snapshot().reports().get(name))
                .orElseThrow(HttpErrorException::notFound);
    }

    /** The day to run for; empty for today. */
    public static Optional<LocalDate> asOf(Service service, ConfigurationSnapshot.Report report, String typed) {
        Optional<LocalDate> day =
                Optional.of(typed).filter(text -> !text.isBlank()).map(DateText::unambiguous);
        if (day.filter(report.timing().dayOf(service.system().now())::isBefore).isPresent()) {
            throw new DeclinedException("declined.future-date");
        }
        return day;
    }

    public static DueRun request(Service service, long id) {
        return service.store()
                .read(transaction -> transaction.dueRuns().find(id))
                .orElseThrow(HttpErrorException::notFound);
    }

    private void show(WebRequest request) {
        ConfigurationSnapshot.Report report = named(service, request.part("name"));
        pages.show(
                request,
                "report",
                new View(
                        report,
                        report.input()
                                .map(input -> String.valueOf(input.getFileName()))
                                .orElse(""),
                        report.input()
                                .flatMap(input -> SourceCopies.sourceAt(
                                        service.activeConfiguration().snapshot().workspace(), input))
                                .orElse(""),
                        service.store()
                                .read(transaction ->
                                        transaction.inputDeliveries().stopped(report.name())),
                        service.store()
                                .read(transaction -> transaction.uploads().list(report.name(), UPLOADS_SHOWN)),
                        service.store()
                                .read(transaction -> ListPage.<DueRun>of(
                                        (most, skipped) -> transaction.dueRuns().list(report.name(), most, skipped),
                                        request.offset("from")))));
    }

    private void accept(WebRequest request) {
        String report = named(service, request.part("name")).name();
        request.goTo("/requests/"
                + new StoppedInputs(service.context())
                        .accept(
                                report,
                                request.wholeField("delivery"),
                                request.account().name())
                        .id());
    }

    /** With a file, this only makes a trial, whatever else the form says. */
    private void start(WebRequest request) throws InterruptedException {
        ConfigurationSnapshot.Report report = named(service, request.part("name"));
        Optional<LocalDate> asOf = asOf(service, report, request.field("as-of"));
        String actor = request.account().name();
        Optional<Source> file = request.file();
        if (file.isPresent()) {
            request.goTo("/uploads/"
                    + new InputUploads(service.context())
                            .tryOut(report, file.get(), asOf.orElse(null), actor)
                            .id());
            return;
        }
        request.goTo("/requests/"
                + service.request(
                                report.name(),
                                asOf.orElse(null),
                                !request.field("send").isEmpty(),
                                actor)
                        .id());
    }

    private void follow(WebRequest request) {
        DueRun due = request(service, request.id());
        if (due.run() != null) {
            request.done(
                    "/runs/" + due.run(), due.state() == DueRun.State.HELD ? "held" : due.sends() ? "run-sent" : "run");
            return;
        }
        if (due.isOpen()) {
            request.http().header("Refresh", "2");
        }
        pages.show(request, "request", due);
    }
}
