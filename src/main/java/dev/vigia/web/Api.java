package dev.vigia.web;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.delivery.Json;
import dev.vigia.service.Service;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.DueRun;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports, runs and alerts as JSON. One list of calls gives both the routes and their OpenAPI description. */
final class Api {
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
            Class<?> gives) {}

    private final Service service;
    private final List<Call> calls;

    Api(Service service) {
        this.service = service;
        calls = List.of(
                get(
                        "/api/reports",
                        "listReports",
                        "Each report, with its latest run",
                        List.of(),
                        ApiShapes.Reports.class,
                        visit -> new ApiShapes.Reports(shelf(visit).standings().stream()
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
                        visit -> ApiShapes.Run.of(shelf(visit).run(visit.part("id")))),
                new Call(
                        Route.api(
                                HandlerType.GET,
                                "/api/runs/{id}/files/{name}",
                                Route.Access.READER,
                                visit -> visit.send(
                                        visit.part("name"), shelf(visit).file(visit.part("id"), visit.part("name")))),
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
                                visit -> visit.json(
                                        HttpStatus.OK, ApiShapes.Request.of(ReportPages.request(service, visit.id())))),
                        "getRequest",
                        "Whether a requested run is waiting, running, done, failed or skipped",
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
    }

    private static <T> Call get(
            String path, String name, String summary, List<String> queries, Class<T> gives, Function<WebRequest, T> answer) {
        return new Call(
                Route.api(
                        HandlerType.GET,
                        path,
                        Route.Access.READER,
                        visit -> visit.json(HttpStatus.OK, answer.apply(visit))),
                name,
                summary,
                queries,
                Optional.empty(),
                HttpStatus.OK,
                gives);
    }

    List<Route> routes() {
        return Stream.concat(
                        calls.stream().map(Call::route),
                        Stream.of(Route.api(
                                HandlerType.GET,
                                "/api/openapi.json",
                                Route.Access.ANYONE,
                                visit -> visit.json(HttpStatus.OK, OpenApi.describe(calls)))))
                .toList();
    }

    private VisibleArchive shelf(WebRequest visit) {
        return new VisibleArchive(service, visit.account());
    }

    private ApiShapes.Runs runs(WebRequest visit) {
        ListPage<VisibleArchive.Seen> runs = shelf(visit).runs(visit.query("report"), visit.offset("from"));
        return new ApiShapes.Runs(runs.items().stream().map(ApiShapes.Run::of).toList(), next(runs));
    }

    private ApiShapes.Alerts alerts(WebRequest visit) {
        ListPage<VisibleArchive.Followed> alerts = shelf(visit).alerts(visit.offset("from"));
        return new ApiShapes.Alerts(
                alerts.items().stream().map(ApiShapes.Alert::of).toList(), next(alerts));
    }

    private static @Nullable Integer next(ListPage<?> slice) {
        return slice.next() == 0 ? null : slice.next();
    }

    private void start(WebRequest visit) {
        ConfigurationSnapshot.Report report = ReportPages.named(service, visit.part("name"));
        ApiShapes.Order order = body(visit, ApiShapes.Order.class);
        DueRun due = service.request(
                report.name(),
                ReportPages.asOf(service, report, requireNonNullElse(order.asOf(), ""))
                        .orElse(null),
                requireNonNullElse(order.send(), false),
                visit.account().name());
        visit.http().header("Location", "/api/requests/" + due.id());
        visit.json(HttpStatus.ACCEPTED, ApiShapes.Request.of(due));
    }

    private void acknowledge(WebRequest visit) {
        shelf(visit)
                .acknowledge(
                        visit.id(),
                        WebRequest.remark(
                                "comment",
                                requireNonNullElse(
                                        body(visit, ApiShapes.Acknowledgement.class)
                                                .comment(),
                                        "")));
        visit.json(HttpStatus.OK, ApiShapes.Alert.of(shelf(visit).alert(visit.id())));
    }

    private static <T> T body(WebRequest visit, Class<T> shape) {
        String text = visit.http().body();
        return Json.read(text.isBlank() ? "{}" : text, shape)
                .orElseThrow(() -> new HttpErrorException(HttpStatus.BAD_REQUEST, "bad-json"));
    }
}
