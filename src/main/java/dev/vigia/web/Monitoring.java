package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vigia.Names;
import dev.vigia.service.Service;
import dev.vigia.store.DeliveryStatus;
import dev.vigia.store.DueRuns;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.StoreException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * {@code /live} for whatever restarts the process, {@code /health} for whatever calls a person, and {@code /metrics} for
 * Prometheus. The figures come from the database, so every node gives the same.
 */
record Monitoring(Service service) {
    private record Health(
            String status,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String cause) {}

    List<Route> routes() {
        return List.of(
                Route.api(
                        HandlerType.GET,
                        "/live",
                        Route.Access.ANYONE,
                        request -> request.json(HttpStatus.OK, new Health("up", ""))),
                Route.api(HandlerType.GET, "/health", Route.Access.ANYONE, this::health),
                Route.api(HandlerType.GET, "/metrics", Route.Access.MONITOR, this::metrics));
    }

    private void health(WebRequest request) {
        String cause = illness();
        request.json(
                cause.isEmpty() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE,
                new Health(cause.isEmpty() ? "up" : "down", cause));
    }

    /** Returns why the service is unhealthy, or an empty text. Anyone may read it, so it names no recipient. */
    private String illness() {
        if (!service.isHealthy()) {
            return "this node cannot plan or record its work; its log says why";
        }
        try {
            return failures().stream()
                    .map(failure -> "delivery by " + Names.of(failure.channel()) + " has been failing since "
                            + failure.since().truncatedTo(ChronoUnit.SECONDS) + ": "
                            + failure.cause().toString().replaceAll("[^\\s<]+@[^\\s>]+", "..."))
                    .collect(Collectors.joining("; "));
        } catch (StoreException outage) {
            return "the database cannot be used";
        }
    }

    private List<DeliveryStatus.Failure> failures() {
        return service.store()
                .read(transaction ->
                        transaction.outbox().status().failures(service.system().now()));
    }

    private void metrics(WebRequest request) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        try {
            new JvmMemoryMetrics().bindTo(registry);
            gauge(
                    registry,
                    "healthy",
                    "1 if this node can plan, record and send",
                    illness().isEmpty() ? 1 : 0);
            gauge(
                    registry,
                    "definitions.broken",
                    "1 if a change on the disk is refused",
                    service.activeConfiguration().problem().isEmpty() ? 0 : 1);
            reports(registry);
            channels(registry);
            for (OutboxMessage.State state : List.of(OutboxMessage.State.PENDING, OutboxMessage.State.REFUSED)) {
                long count =
                        service.store().read(transaction -> transaction.outbox().count(state));
                gauge(
                        registry,
                        "outbox.messages",
                        "Messages that have not gone out",
                        (double) count,
                        "state",
                        Names.of(state));
            }
            request.http()
                    .contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(registry.scrape().getBytes(UTF_8));
        } finally {
            registry.close();
        }
    }

    private void channels(PrometheusMeterRegistry registry) {
        List<DeliveryStatus.Failure> failures = failures();
        for (OutboxMessage.Channel channel : OutboxMessage.Channel.values()) {
            gauge(
                    registry,
                    "delivery.failing.seconds",
                    "How long the channel's messages have been failing; 0 if for less than a minute",
                    secondsSince(failures.stream()
                            .filter(failure -> failure.channel() == channel)
                            .map(DeliveryStatus.Failure::since)
                            .findFirst()),
                    "channel",
                    Names.of(channel));
        }
    }

    private double secondsSince(Optional<Instant> time) {
        return time.map(then -> Math.max(
                        0, Duration.between(then, service.system().now()).toMillis() / 1e3))
                .orElse(0.0);
    }

    private void reports(PrometheusMeterRegistry registry) {
        Map<String, DueRuns.Standing> standings =
                service.store().read(transaction -> transaction.dueRuns().standings()).stream()
                        .collect(Collectors.toMap(DueRuns.Standing::report, standing -> standing));
        for (String report : service.activeConfiguration().snapshot().reports().keySet()) {
            Optional<DueRuns.Standing> standing = Optional.ofNullable(standings.get(report));
            gauge(
                    registry,
                    "report.last.success.timestamp.seconds",
                    "When the report last went out; 0 if never",
                    standing.map(DueRuns.Standing::lastSuccess)
                            .flatMap(published -> service.store()
                                    .read(transaction ->
                                            transaction.outbox().status().lastWentOut(report, published)))
                            .map(time -> time.toEpochMilli() / 1e3)
                            .orElse(0.0),
                    "report",
                    report);
            gauge(
                    registry,
                    "report.lateness.seconds",
                    "How long ago the earliest unmet run was due, or its undelivered bulletin was queued; 0 if there is neither",
                    Math.max(
                            secondsSince(standing.map(DueRuns.Standing::overdueSince)),
                            secondsSince(service.store()
                                    .read(transaction ->
                                            transaction.outbox().status().undeliveredSince(report)))),
                    "report",
                    report);
        }
    }

    private static void gauge(
            PrometheusMeterRegistry registry, String name, String meaning, double value, String... tags) {
        Gauge.builder("vigia." + name, () -> value)
                .description(meaning)
                .tags(tags)
                .register(registry);
    }
}
