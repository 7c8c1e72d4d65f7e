package dev.vigia.web.api;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.input.Source;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.inputcheck.StoppedInputs;
import dev.vigia.service.upload.InputUploads;
import dev.vigia.service.upload.UploadTrial;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Upload;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.runs.ReportPages;
import dev.vigia.web.runs.UploadPages;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The API's calls for uploads, and for inputs that the input checks stopped. */
record InputApi(Service service) {
    record Publishing(@Nullable Boolean send, @Nullable Boolean acceptInput) {}

    record Acceptance(long delivery) {}

    record Nothing() {}

    record Delivery(long id, String verdict, ApiShapes.Text findings, String at, String acceptedBy) {}

    record TrialPart(String name, String status, ApiShapes.Text title, ApiShapes.Text headline, List<String> urls) {}

    record Trial(
            long id,
            String report,
            String file,
            String sha256,
            String state,
            String asOf,
            ApiShapes.Text reading,
            String verdict,
            ApiShapes.Text findings,
            List<TrialPart> parts,
            @Nullable Long request) {}

    List<Api.Call> calls() {
        return List.of(
                Api.Call.get(
                        "/api/reports/{name}/input-check",
                        Route.Access.EDITOR,
                        "getInputCheck",
                        "What the input checks made of the report's last delivery",
                        Delivery.class,
                        this::lastDelivery),
                Api.Call.post(
                        "/api/reports/{name}/acceptance",
                        Route.Access.EDITOR,
                        "acceptInput",
                        "Accepts a delivery that was stopped, and asks for its run again",
                        Acceptance.class,
                        ApiShapes.Request.class,
                        (request, body) -> ApiShapes.Request.of(new StoppedInputs(service.context())
                                .accept(
                                        report(request).name(),
                                        body.delivery,
                                        request.account().name()))),
                new Api.Call(
                        Route.api(HandlerType.POST, "/api/reports/{name}/uploads", Route.Access.EDITOR, this::tryOut),
                        "uploadInput",
                        "Makes a trial of the report from the file in the body. Nothing else changes",
                        List.of("file", "as_of"),
                        Optional.of(byte[].class),
                        HttpStatus.CREATED,
                        Trial.class),
                Api.Call.get(
                        "/api/uploads/{id}",
                        Route.Access.EDITOR,
                        "getUpload",
                        "One upload and its trial",
                        Trial.class,
                        request -> shape(UploadPages.upload(service, request))),
                new Api.Call(
                        Route.api(
                                HandlerType.GET,
                                "/api/uploads/{id}/files/{name}",
                                Route.Access.EDITOR,
                                request -> UploadPages.sendPdf(service, request)),
                        "getTrialFile",
                        "One PDF of a trial",
                        List.of(),
                        Optional.empty(),
                        HttpStatus.OK,
                        byte[].class),
                Api.Call.post(
                        "/api/uploads/{id}/publication",
                        Route.Access.EDITOR,
                        "publishUpload",
                        "Makes a trial the input, and asks for a run. A report that runs on arrival is always sent",
                        Publishing.class,
                        Trial.class,
                        (request, body) -> shape(uploads()
                                .publish(
                                        idOf(request),
                                        requireNonNullElse(body.send, false),
                                        requireNonNullElse(body.acceptInput, false),
                                        request.account().name()))),
                Api.Call.post(
                        "/api/uploads/{id}/discard",
                        Route.Access.EDITOR,
                        "discardUpload",
                        "Deletes the file of a trial",
                        Nothing.class,
                        Trial.class,
                        (request, body) -> shape(uploads()
                                .discard(idOf(request), request.account().name()))),
                Api.Call.post(
                        "/api/uploads/{id}/undo",
                        Route.Access.EDITOR,
                        "undoUpload",
                        "Puts back the input that a published upload replaced",
                        Nothing.class,
                        Trial.class,
                        (request, body) -> shape(
                                uploads().undo(idOf(request), request.account().name()))));
    }

    private InputUploads uploads() {
        return new InputUploads(service.context());
    }

    private long idOf(WebRequest request) {
        return UploadPages.upload(service, request).id();
    }

    private ConfigurationSnapshot.Report report(WebRequest request) {
        return ReportPages.named(service, request.part("name"));
    }

    private Delivery lastDelivery(WebRequest request) {
        String report = report(request).name();
        InputDelivery last = service.store()
                .read(transaction -> transaction.inputDeliveries().latest(report))
                .orElseThrow(HttpErrorException::notFound);
        return new Delivery(
                last.id(),
                Names.of(last.verdict()),
                new ApiShapes.Text(last.findings()),
                last.madeAt().toString(),
                last.actor());
    }

    private void tryOut(WebRequest request) throws InterruptedException {
        ConfigurationSnapshot.Report report = report(request);
        if (request.query("file").isBlank()) {
            throw new DeclinedException("declined.bad-value", "file");
        }
        Upload upload = uploads()
                .tryOut(
                        report,
                        Source.ofStream(
                                request.query("file").replaceFirst("(?s).*[/\\\\]", ""),
                                request.http().bodyInputStream()),
                        ReportPages.asOf(service, report, request.query("as_of"))
                                .orElse(null),
                        request.account().name());
        request.http().header("Location", "/api/uploads/" + upload.id());
        request.json(HttpStatus.CREATED, shape(upload));
    }

    private Trial shape(Upload upload) {
        UploadTrial trial = UploadTrial.of(service.store(), upload);
        List<TrialPart> parts = trial.parts().stream()
                .map(part -> new TrialPart(
                        part.name(),
                        part.status(),
                        new ApiShapes.Text(part.title()),
                        new ApiShapes.Text(part.headline()),
                        part.pdfs().stream()
                                .map(name -> "/api/uploads/" + upload.id() + "/files/" + WebRequest.encoded(name))
                                .toList()))
                .toList();
        return new Trial(
                upload.id(),
                upload.report(),
                upload.name(),
                upload.digest(),
                Names.of(upload.state()),
                trial.asOf(),
                new ApiShapes.Text(trial.reading()),
                Names.of(trial.verdict()),
                new ApiShapes.Text(trial.findings()),
                parts,
                upload.dueRun());
    }
}
