package dev.vigia.benchmark;

import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.Needs;
import dev.vigia.Postgres;
import dev.vigia.Sandbox;
import dev.vigia.store.DueRun;
import dev.vigia.store.Store;
import dev.vigia.workspace.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Real servers on a real PostgreSQL, with 500 small reports on one schedule. Run by {@code ./benchmark service}. */
public final class ServiceBenchmark {
    private static final int REPORTS = 500;
    private static final Duration TIME_TO_START = Duration.ofSeconds(45);

    private ServiceBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        serve(1);
        serve(2);
    }

    private static void serve(int count) throws Exception {
        List<Daemon> nodes = new ArrayList<>();
        try (Scratch scratch = Scratch.in(Path.of("target/benchmark"));
                Postgres database = new Postgres();
                Store store = database.store()) {
            ZonedDateTime due = ZonedDateTime.now(ZoneId.of("Europe/Lisbon"))
                    .plus(TIME_TO_START)
                    .withNano(0);
            for (int node = 0; node < count; node++) {
                Sandbox sandbox = Sandbox.small(scratch.folder().resolve("node-" + node), "");
                sandbox.write("config/service.yaml", "database: " + database.url() + "\n");
                for (int report = 0; report < REPORTS; report++) {
                    sandbox.report(
                            "ward-" + report,
                            "\"%d %d %d * * ?\"".formatted(due.getSecond(), due.getMinute(), due.getHour()));
                }
                // Otherwise a full collection leaves some dead space, which would pass for growth.
                nodes.add(Daemon.launch(sandbox, "-Xmx512m", "-XX:MarkSweepDeadRatio=0"));
            }
            List<DueRun> runs = awaitDone(store, REPORTS);
            double seconds = Duration.between(
                                    due.toInstant(),
                                    runs.stream()
                                            .map(DueRun::finishedAt)
                                            .max(Comparator.naturalOrder())
                                            .orElseThrow())
                            .toMillis()
                    / 1e3;
            Stopwatch.say(
                    "%d reports due at once, %d node(s): %.0f s, %.1f a second, shared as %s",
                    REPORTS,
                    count,
                    seconds,
                    REPORTS / seconds,
                    runs.stream()
                            .collect(Collectors.groupingBy(DueRun::node, Collectors.counting()))
                            .values());
            if (count == 1) {
                watchHeap(nodes.get(0), store);
            }
            // A node that still runs would write to the folder while it is being deleted.
            nodes.forEach(Daemon::kill);
        } finally {
            nodes.forEach(Daemon::kill);
        }
    }

    private static List<DueRun> awaitDone(Store store, int runs) {
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> Sandbox.dueRuns(store).stream()
                                        .filter(due -> due.state() == DueRun.State.DONE)
                                        .count()
                                == runs
                        && Sandbox.pending(store) == 0);
        return Sandbox.dueRuns(store);
    }

    private static void watchHeap(Daemon node, Store store) throws Exception {
        for (int round = 1; round <= 3; round++) {
            awaitDone(store, round * REPORTS);
            String census = Needs.run(Needs.jdkTool("jcmd"), node.pid(), "GC.class_histogram");
            Stopwatch.say(
                    "  Live heap after %,d runs: %.1f MB",
                    round * REPORTS, Long.parseLong(census.strip().replaceFirst("(?s).*\\s", "")) / 1e6);
            LocalDate asOf = LocalDate.of(2024, 12, 20 + round);
            if (round < 3) {
                store.change(transaction -> IntStream.range(0, REPORTS)
                        .forEach(report -> transaction
                                .dueRuns()
                                .add("ward-" + report, DueRun.Cause.CONSOLE, Instant.now(), asOf, true)));
            }
        }
    }
}
