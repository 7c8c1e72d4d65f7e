package dev.vigia.web.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.Names;
import dev.vigia.service.Service;
import dev.vigia.service.release.Corrections;
import dev.vigia.service.release.Person;
import dev.vigia.service.release.SignOffs;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.runs.ArchivePages;
import dev.vigia.web.runs.ReleaseView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The API's calls that sign, reject, withdraw and correct bulletins. */
record ReleaseApi(Service service) {
    record Signature(@Nullable String comment) {}

    record Reason(@Nullable String reason) {}

    record Correction(@Nullable String reason, @Nullable Boolean acceptInput) {}

    record ReleaseStep(String state, String at, String by, String comment) {}

    record Release(
            String state,
            @Nullable String run,
            @Nullable String correctedBy,
            List<String> signers,
            @Nullable String deadline,
            @Nullable String ifUnsigned,
            List<ReleaseStep> steps) {}

    List<Api.Call> calls() {
        return List.of(
                Api.Call.get(
                        "/api/sign-offs",
                        Route.Access.EDITOR,
                        "listSignOffs",
                        "The runs that wait for sign-off, oldest first",
                        ApiShapes.Runs.class,
                        request -> new ApiShapes.Runs(
                                archive(request).waiting().stream()
                                        .map(ApiShapes.Run::of)
                                        .toList(),
                                null)),
                Api.Call.get(
                        "/api/runs/{id}/release",
                        Route.Access.READER,
                        "getRelease",
                        "Who may sign a run, and who sent, withdrew or corrected it",
                        Release.class,
                        this::release),
                Api.Call.post(
                        "/api/runs/{id}/signature",
                        Route.Access.EDITOR,
                        "signRun",
                        "Signs a bulletin that waits. With a comment, the run that goes out has a new id",
                        Signature.class,
                        ApiShapes.Run.class,
                        this::sign),
                Api.Call.post(
                        "/api/runs/{id}/rejection",
                        Route.Access.EDITOR,
                        "rejectRun",
                        "Decides that a bulletin that waits is not sent",
                        Reason.class,
                        ApiShapes.Run.class,
                        this::reject),
                Api.Call.post(
                        "/api/runs/{id}/withdrawal",
                        Route.Access.APPROVER,
                        "withdrawRun",
                        "Withdraws a bulletin that was sent",
                        Reason.class,
                        ApiShapes.Run.class,
                        this::withdraw),
                Api.Call.post(
                        "/api/runs/{id}/correction",
                        Route.Access.APPROVER,
                        "correctRun",
                        "Makes a bulletin again from today's inputs and rules, and answers with the correction",
                        Correction.class,
                        ApiShapes.Run.class,
                        this::correct));
    }

    private VisibleArchive archive(WebRequest request) {
        return new VisibleArchive(service, request.account());
    }

    private String runId(WebRequest request) {
        return archive(request).run(request.part("id")).run().id();
    }

    private ApiShapes.Run shape(WebRequest request, String run) {
        return ApiShapes.Run.of(archive(request).run(run));
    }

    private Release release(WebRequest request) {
        VisibleArchive.Seen seen = archive(request).run(request.part("id"));
        Optional<ReleaseView> view = ReleaseView.of(service, seen, request.account());
        Optional<Dispatch.Hold> hold = view.flatMap(ReleaseView::hold);
        return new Release(
                seen.state(),
                seen.dispatch().map(Dispatch::run).orElse(null),
                view.map(ReleaseView::correctedBy).filter(run -> !run.isEmpty()).orElse(null),
                hold.map(Dispatch.Hold::names).orElse(List.of()),
                hold.map(Dispatch.Hold::deadline).map(Instant::toString).orElse(null),
                hold.map(terms -> Names.of(terms.ifUnsigned())).orElse(null),
                view.stream()
                        .flatMap(known -> known.steps().stream())
                        .map(step -> new ReleaseStep(
                                Names.of(step.state()),
                                step.madeAt().toString(),
                                step.actor(),
                                step.comment().toString()))
                        .toList());
    }

    private ApiShapes.Run sign(WebRequest request, Signature body) {
        return shape(
                request,
                new SignOffs(service.context())
                        .sign(runId(request), Person.of(request.account()), requireNonNullElse(body.comment, ""))
                        .id());
    }

    private ApiShapes.Run reject(WebRequest request, Reason body) {
        new SignOffs(service.context())
                .reject(runId(request), Person.of(request.account()), requireNonNullElse(body.reason, ""));
        return shape(request, runId(request));
    }

    private ApiShapes.Run withdraw(WebRequest request, Reason body) {
        new Corrections(service.context())
                .withdraw(runId(request), Person.of(request.account()), requireNonNullElse(body.reason, ""));
        return shape(request, runId(request));
    }

    private ApiShapes.Run correct(WebRequest request, Correction body) {
        DueRun due = ArchivePages.correct(
                service,
                request,
                runId(request),
                requireNonNullElse(body.reason, ""),
                requireNonNullElse(body.acceptInput, false));
        return shape(request, requireNonNull(due.run()));
    }
}
