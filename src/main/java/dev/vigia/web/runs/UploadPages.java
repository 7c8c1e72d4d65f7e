package dev.vigia.web.runs;

import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.upload.InputUploads;
import dev.vigia.service.upload.UploadTrial;
import dev.vigia.store.DueRun;
import dev.vigia.store.Upload;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The trial of an uploaded file, and publishing, discarding or undoing it. */
public final class UploadPages {
    /**
     * One upload.
     *
     * @param input the name of the file that it would become
     * @param run the run that publishing it asked for
     */
    public record View(
            Upload upload,
            UploadTrial trial,
            ConfigurationSnapshot.Report report,
            String input,
            Optional<DueRun> run) {}

    private final Service service;
    private final Pages pages;
    private final InputUploads uploads;

    UploadPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        uploads = new InputUploads(service.context());
    }

    List<Route> routes() {
        return List.of(
                Route.page("/uploads/{id}", Route.Access.EDITOR, this::show),
                Route.page("/uploads/{id}/files/{name}", Route.Access.EDITOR, request -> sendPdf(service, request)),
                Route.form("/uploads/{id}/publication", Route.Access.EDITOR, this::publish, this::show),
                Route.form("/uploads/{id}/discard", Route.Access.EDITOR, this::discard, this::show),
                Route.form("/uploads/{id}/undo", Route.Access.EDITOR, this::undo, this::show));
    }

    public static Upload upload(Service service, WebRequest request) {
        return service.store()
                .read(transaction -> transaction.uploads().find(request.id()))
                .orElseThrow(HttpErrorException::notFound);
    }

    public static void sendPdf(Service service, WebRequest request) {
        String name = request.part("name");
        request.send(
                name,
                UploadTrial.pdf(service.store(), upload(service, request), name)
                        .orElseThrow(HttpErrorException::notFound)
                        .bytes());
    }

    private void show(WebRequest request) {
        Upload upload = upload(service, request);
        pages.show(
                request,
                "upload",
                new View(
                        upload,
                        UploadTrial.of(service.store(), upload),
                        ReportPages.named(service, upload.report()),
                        String.valueOf(Path.of(upload.target()).getFileName()),
                        Optional.ofNullable(upload.dueRun())
                                .flatMap(id -> service.store()
                                        .read(transaction ->
                                                transaction.dueRuns().find(id)))));
    }

    private void publish(WebRequest request) {
        Upload upload = uploads.publish(
                upload(service, request).id(),
                !request.field("send").isEmpty(),
                !request.field("accept").isEmpty(),
                request.account().name());
        request.goTo("/requests/" + upload.dueRun());
    }

    private void discard(WebRequest request) {
        request.done(
                "/uploads/"
                        + uploads.discard(
                                        upload(service, request).id(),
                                        request.account().name())
                                .id(),
                "upload-discarded");
    }

    private void undo(WebRequest request) {
        request.done(
                "/uploads/"
                        + uploads.undo(
                                        upload(service, request).id(),
                                        request.account().name())
                                .id(),
                "undone");
    }
}
