package dev.vigia.web.api;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.delivery.Json;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.DueRun;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.runs.ReportPages;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports, runs and alerts as JSON. One list of calls gives both the routes and their OpenAPI description. */
public final class Api {
    /**
     * One operation.
     *
     * @param takes the record that its body holds, if it has one
     * @param gives the record that it answers with; {@code byte[]} for a file
     */
    record Call(
            Route route,
            String name,
            String summary,
            List<String> queries,
            Optional<Class<?>> takes,
            HttpStatus status,
            Class<?> gives) {
        /** Describes an operation that reads something, and answers with JSON. */
        static <T> Call get(
                String path,
                Route.Access access,
                String name,
                String summary,
                Class<T> gives,
                Function<WebRequest, T> answer) {
            return new Call(
                    Route.api(
                            HandlerType.GET,
                            path,
                            access,
                            request -> request.json(HttpStatus.OK, answer.apply(request))),
                    name,
                    summary,
                    List.of(),
                    Optional.empty(),
                    HttpStatus.OK,
                    gives);
        }

        /** Describes an operation that takes JSON, does its work at once, and answers with JSON. */
        static <B, T> Call post(
                String path,
                Route.Access access,
                String name,
                String summary,
                Class<B> takes,
                Class<T> gives,
                BiFunction<WebRequest, B, T> answer) {
            return new Call(
                    Route.api(
                            HandlerType.POST,
                            path,
                            access,
                            request -> request.json(HttpStatus.OK, answer.apply(request, body(request, takes)))),
                    name,
                    summary,
                    List.of(),
                    Optional.of(takes),
                    HttpStatus.OK,
                    gives);
        }
    }

    private final Service service;
    private final List<Call> calls;

    public Api(Service service) {
        this.service = service;
        List<Call> own = List.of(
                get(
                        "/api/reports",
                        "listReports",
                        "Each report, with its latest run",
                        List.of(),
                        ApiShapes.Reports.class,
                        request -> new ApiShapes.Reports(archive(request).standings().stream()
                                .map(ApiShapes.Report::of)
                                .toList())),
                get(
                        "/api/runs",
                        "listRuns",
                        "Archived runs, newest first",
                        List.of("report", "from"),
                        ApiShapes.Runs.class,
                        this::runs),
                get(
                        "/api/runs/{id}",
                        "getRun",
                        "One run",
                        List.of(),
                        ApiShapes.Run.class,
                        request -> ApiShapes.Run.of(archive(request).run(request.part("id")))),
                new Call(
                        Route.api(
                                HandlerType.GET,
                                "/api/runs/{id}/files/{name}",
                                Route.Access.READER,
                                request -> request.send(
                                        request.part("name"),
                                        archive(request).file(request.part("id"), request.part("name")))),
                        "getFile",
                        "One file of a run",
                        List.of(),
                        Optional.empty(),
                        HttpStatus.OK,
                        byte[].class),
                new Call(
                        Route.api(HandlerType.POST, "/api/reports/{name}/runs", Route.Access.EDITOR, this::start),
                        "requestRun",
                        "Asks for a run, which is sent only if send is true",
                        List.of(),
                        Optional.of(ApiShapes.Order.class),
                        HttpStatus.ACCEPTED,
                        ApiShapes.Request.class),
                new Call(
                        Route.api(
                                HandlerType.GET,
                                "/api/requests/{id}",
                                Route.Access.EDITOR,
                                request -> request.json(
                                        HttpStatus.OK,
                                        ApiShapes.Request.of(ReportPages.request(service, request.id())))),
                        "getRequest",
                        "Whether a requested run is waiting, running, done, held for sign-off, failed or skipped",
                        List.of(),
                        Optional.empty(),
                        HttpStatus.OK,
                        ApiShapes.Request.class),
                get(
                        "/api/alerts",
                        "listAlerts",
                        "Alerts, newest first",
                        List.of("from"),
                        ApiShapes.Alerts.class,
                        this::alerts),
                new Call(
                        Route.api(
                                HandlerType.POST,
                                "/api/alerts/{id}/acknowledgement",
                                Route.Access.READER,
                                this::acknowledge),
                        "acknowledgeAlert",
                        "Acknowledges an open alert",
                        List.of(),
                        Optional.of(ApiShapes.Acknowledgement.class),
                        HttpStatus.OK,
                        ApiShapes.Alert.class));
        calls = Stream.of(own, new ReleaseApi(service).calls(), new InputApi(service).calls())
                .flatMap(List::stream)
                .toList();
    }

    private static <T> Call get(
            String path,
            String name,
            String summary,
            List<String> queries,
            Class<T> gives,
            Function<WebRequest, T> answer) {
        return new Call(
                Route.api(
                        HandlerType.GET,
                        path,
                        Route.Access.READER,
                        request -> request.json(HttpStatus.OK, answer.apply(request))),
                name,
                summary,
                queries,
                Optional.empty(),
                HttpStatus.OK,
                gives);
    }

    public List<Route> routes() {
        return Stream.concat(
                        calls.stream().map(Call::route),
                        Stream.of(Route.api(
                                HandlerType.GET,
                                "/api/openapi.json",
                                Route.Access.ANYONE,
                                request -> request.json(HttpStatus.OK, OpenApi.describe(calls)))))
                .toList();
    }

    private VisibleArchive archive(WebRequest request) {
        return new VisibleArchive(service, request.account());
    }

    private ApiShapes.Runs runs(WebRequest request) {
        ListPage<VisibleArchive.Seen> runs = archive(request).runs(request.query("report"), request.offset("from"));
        return new ApiShapes.Runs(runs.items().stream().map(ApiShapes.Run::of).toList(), next(runs));
    }

    private ApiShapes.Alerts alerts(WebRequest request) {
        ListPage<VisibleArchive.Followed> alerts = archive(request).alerts(request.offset("from"));
        return new ApiShapes.Alerts(
                alerts.items().stream().map(ApiShapes.Alert::of).toList(), next(alerts));
    }

    private static @Nullable Integer next(ListPage<?> slice) {
        return slice.next() == 0 ? null : slice.next();
    }

    private void start(WebRequest request) {
        ConfigurationSnapshot.Report report = ReportPages.named(service, request.part("name"));
        ApiShapes.Order order = body(request, ApiShapes.Order.class);
        DueRun due = service.request(
                report.name(),
                ReportPages.asOf(service, report, requireNonNullElse(order.asOf(), ""))
                        .orElse(null),
                requireNonNullElse(order.send(), false),
                request.account().name());
        request.http().header("Location", "/api/requests/" + due.id());
        request.json(HttpStatus.ACCEPTED, ApiShapes.Request.of(due));
    }

    private void acknowledge(WebRequest request) {
        archive(request)
                .acknowledge(
                        request.id(),
                        WebRequest.remark(
                                "comment",
                                requireNonNullElse(
                                        body(request, ApiShapes.Acknowledgement.class)
                                                .comment(),
                                        "")));
        request.json(HttpStatus.OK, ApiShapes.Alert.of(archive(request).alert(request.id())));
    }

    static <T> T body(WebRequest request, Class<T> shape) {
        String text = request.http().body();
        return Json.read(text.isBlank() ? "{}" : text, shape)
                .orElseThrow(() -> new HttpErrorException(HttpStatus.BAD_REQUEST, "bad-json"));
    }
}
