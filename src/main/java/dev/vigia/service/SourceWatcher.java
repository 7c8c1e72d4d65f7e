package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.RunPlanner;
import dev.vigia.service.definitions.ActiveConfiguration;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.sources.Sources;
import dev.vigia.store.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Keeps fetching the sources of the reports that run on arrival or have a deadline. An arrival is only ever reported
 * straight after a fetch, so a node's old copy never passes for new data. One thread at a time may use it.
 */
final class SourceWatcher {
    /** {@code failures} counts those in a row. */
    private record Check(Instant next, int failures) {}

    /** Unless the operator says otherwise, a source is kept busy for at most one part in this many of the time. */
    private static final int REST_FACTOR = 20;

    private static final Duration LONGEST_USUAL_PAUSE = Duration.ofHours(1);
    private static final Duration LONGEST_PAUSE_AFTER_FAILURE = Duration.ofMinutes(10);
    private static final int FAILURES_UNTIL_TOLD = 2;

    private final Store store;
    private final ActiveConfiguration configuration;
    private final Sources sources;
    private final Arrivals arrivals;
    private final SystemEnvironment system;
    private final Map<String, Check> checks = new HashMap<>();

    SourceWatcher(
            Store store,
            ActiveConfiguration configuration,
            Sources sources,
            Arrivals arrivals,
            SystemEnvironment system) {
        this.store = store;
        this.configuration = configuration;
        this.sources = sources;
        this.arrivals = arrivals;
        this.system = system;
    }

    /** Fetches each source whose time has come. It returns false, since nothing is left to do at once. */
    boolean checkDue() {
        ConfigurationSnapshot snapshot = configuration.snapshot();
        Map<String, List<ConfigurationSnapshot.Report>> watched = snapshot.reports().values().stream()
                .filter(report -> report.timing().onArrival()
                        || report.timing().deadline().isPresent())
                .filter(report -> sourceOf(report).isPresent())
                .collect(Collectors.groupingBy(
                        report -> sourceOf(report).orElseThrow(), TreeMap::new, Collectors.toList()));
        checks.keySet().retainAll(watched.keySet());
        watched.forEach((name, reports) -> {
            Check last = checks.getOrDefault(name, new Check(Instant.MIN, 0));
            if (!system.now().isBefore(last.next)) {
                checks.put(name, check(name, reports, last.failures, snapshot));
            }
        });
        return false;
    }

    private Optional<String> sourceOf(ConfigurationSnapshot.Report report) {
        return report.input().flatMap(sources::sourceAt);
    }

    private Check check(
            String name, List<ConfigurationSnapshot.Report> reports, int failures, ConfigurationSnapshot snapshot) {
        Duration settle = Collections.min(
                reports.stream().map(report -> report.timing().settle()).toList());
        Instant start = system.now();
        Path copy;
        try {
            copy = sources.fetch(name);
        } catch (InputException problem) {
            if (failures + 1 >= FAILURES_UNTIL_TOLD) {
                tell(name, problem, snapshot);
            }
            Duration doubled = settle.multipliedBy(1L << Math.min(failures, 16));
            return new Check(
                    system.now().plus(between(usualPause(name, settle, start), doubled, LONGEST_PAUSE_AFTER_FAILURE)),
                    failures + 1);
        }
        Instant now = system.now();
        Duration pause = usualPause(name, settle, start);
        RunPlanner planner = new RunPlanner(store);
        for (ConfigurationSnapshot.Report report : reports) {
            Arrivals.Sighting sighting = arrivals.look(copy, report.timing().settle(), now);
            if (sighting.state() == Arrivals.State.GROWING) {
                // New data count as whole once a later fetch agrees, since a table may be in the middle of loading.
                pause = Collections.min(List.of(pause, report.timing().settle()));
            } else if (sighting.state() == Arrivals.State.WHOLE
                    && report.timing().onArrival()) {
                planner.plan(report.name(), report.timing(), now);
                planner.arrived(report.name(), report.timing(), sighting.digest(), now);
            }
        }
        return new Check(now.plus(pause), 0);
    }

    private Duration usualPause(String name, Duration settle, Instant start) {
        Duration took = Duration.between(start, system.now());
        return sources.checkEvery(name).orElse(between(settle, took.multipliedBy(REST_FACTOR), LONGEST_USUAL_PAUSE));
    }

    /** Returns {@code wanted} within the bounds. If they cross, the lower one holds. */
    private static Duration between(Duration least, Duration wanted, Duration most) {
        return Collections.max(List.of(least, Collections.min(List.of(wanted, most))));
    }

    private void tell(String name, InputException problem, ConfigurationSnapshot snapshot) {
        Instant now = system.now();
        String day = LocalDate.ofInstant(now, ZoneOffset.UTC).toString();
        store.change(transaction -> configuration
                .composer(snapshot)
                .operator(transaction, "source-failing", name, problem.reason(), day, now));
    }
}
