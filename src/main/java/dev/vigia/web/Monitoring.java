package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Names;
import dev.vigia.service.Service;
import dev.vigia.store.DueRuns;
import dev.vigia.store.Message;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code /health}, and {@code /metrics} for Prometheus. The figures come from the database, so every node gives the same. */
record Monitoring(Service service) {
    private record Health(String status) {}

    List<Route> routes() {
        return List.of(
                Route.api(HandlerType.GET, "/health", Route.Access.ANYONE, this::health),
                Route.api(HandlerType.GET, "/metrics", Route.Access.MONITOR, this::metrics));
    }

    private void health(WebRequest visit) {
        boolean isWell = service.isHealthy();
        visit.json(isWell ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE, new Health(isWell ? "up" : "down"));
    }

    private void metrics(WebRequest visit) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        try {
            new JvmMemoryMetrics().bindTo(registry);
            gauge(registry, "healthy", "1 if this node can plan, record and send", service.isHealthy() ? 1 : 0);
            gauge(
                    registry,
                    "definitions.broken",
                    "1 if a change on the disk is refused",
                    service.inForce().problem().isEmpty() ? 0 : 1);
            reports(registry);
            for (Message.State state : List.of(Message.State.PENDING, Message.State.REFUSED)) {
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
            visit.http()
                    .contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(registry.scrape().getBytes(UTF_8));
        } finally {
            registry.close();
        }
    }

    private void reports(PrometheusMeterRegistry registry) {
        Instant now = service.machine().now();
        Map<String, DueRuns.Standing> standings =
                service.store().read(transaction -> transaction.dueRuns().standings()).stream()
                        .collect(Collectors.toMap(DueRuns.Standing::report, standing -> standing));
        for (String report : service.inForce().setup().reports().keySet()) {
            Optional<DueRuns.Standing> standing = Optional.ofNullable(standings.get(report));
            gauge(
                    registry,
                    "report.last.success.timestamp.seconds",
                    "When the report last went out; 0 if never",
                    standing.map(DueRuns.Standing::lastSuccess)
                            .map(time -> time.toEpochMilli() / 1e3)
                            .orElse(0.0),
                    "report",
                    report);
            gauge(
                    registry,
                    "report.lateness.seconds",
                    "How long ago the earliest unmet run was due; 0 if none is",
                    standing.map(DueRuns.Standing::overdueSince)
                            .map(due -> Math.max(0, Duration.between(due, now).toMillis() / 1e3))
                            .orElse(0.0),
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
