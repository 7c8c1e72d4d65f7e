package dev.vigia.benchmark;

import dev.vigia.Airline;
import dev.vigia.Sandbox;
import dev.vigia.service.Service;
import dev.vigia.simulation.ExampleData;
import dev.vigia.stats.Quantiles;
import dev.vigia.store.DueRun;
import dev.vigia.workspace.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The waits that a user feels, on simulated data. Run by {@code ./benchmark start}. */
public final class StartBenchmark {
    private static final Path PEER = Path.of("../shared/tools/peer_forecast.R");
    private static final int TRIES = 7;
    private static final int DAYS_SERVED = 30;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Scratch scratch = Scratch.in(Path.of("target/benchmark"))) {
            Stopwatch.say(
                    "--help: %.2f s",
                    median(() -> Stopwatch.vigia("1g", "--help").wall()));
            oneSeries(scratch.folder());
            Sandbox sandbox = Sandbox.example(scratch.folder().resolve("workspace"));
            Files.delete(sandbox.file("config/reports/fuel.yaml"));
            sandbox.replace("config/reports/mortality.yaml", "schedule:", "# schedule:");
            bulletin(sandbox, "by region and age");
            for (String coarser : List.of("by region", "national only")) {
                for (String input : List.of(ExampleData.FEED, ExampleData.HISTORY)) {
                    sandbox.write(input, withoutLastLabel(sandbox.read(input)));
                }
                sandbox.vigia("run", "mortality", "--accept-input").succeeded();
                bulletin(sandbox, coarser);
            }
        }
    }

    private static double median(Callable<Double> seconds) throws Exception {
        double[] tries = new double[TRIES];
        for (int i = 0; i < TRIES; i++) {
            tries[i] = seconds.call();
        }
        return Quantiles.median(tries);
    }

    private static void oneSeries(Path folder) throws Exception {
        double[] logs = Airline.logs();
        Path file = Files.writeString(
                folder.resolve("airline.csv"),
                IntStream.range(0, logs.length)
                        .mapToObj(t -> "airline," + (t + 1) + "," + Math.round(Math.exp(logs[t])) + "\n")
                        .collect(Collectors.joining("", "series,t,value\n", "")));
        double own =
                median(() -> Stopwatch.vigia("1g", "forecast", file, "--season", 12, "--horizon", 18, "--format", "csv")
                        .wall());
        Stopwatch.say("Forecast of the airline series: %.2f s", own);
        if (Files.exists(PEER)) {
            for (String method : List.of("mean", "ets", "theta")) {
                double peer = median(() -> Stopwatch.process(List.of(
                                "sh",
                                "-c",
                                "Rscript \"$@\" 2>/dev/null",
                                "sh",
                                PEER.toString(),
                                file.toString(),
                                "12",
                                "18",
                                method))
                        .wall());
                Stopwatch.say("  R, %s: %.2f s; ratio %.2f", method, peer, own / peer);
            }
        }
    }

    /** Sums the last column over the one before it. */
    private static String withoutLastLabel(String csv) {
        Map<String, Integer> counts = csv.lines()
                .skip(1)
                .collect(Collectors.toMap(
                        line -> line.replaceFirst("(,[^,]*){2}$", ""),
                        line -> Integer.valueOf(line.replaceFirst(".*,", "")),
                        Integer::sum,
                        TreeMap::new));
        return csv.lines().findFirst().orElseThrow().replaceFirst(",[^,]*(?=,[^,]*$)", "") + "\n"
                + counts.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining());
    }

    /** The server makes a new day's bulletin each time, from the start of the run to its entry in the archive. */
    private static void bulletin(Sandbox sandbox, String which) throws Exception {
        double cold = median(() -> Stopwatch.vigia("1g", "run", "mortality", "--workspace", sandbox.root())
                .wall());
        double[] warm = new double[DAYS_SERVED];
        try (Service service = sandbox.open()) {
            for (int day = 0; day < DAYS_SERVED; day++) {
                DueRun done =
                        Sandbox.send(service, "mortality", ExampleData.LAST_DELIVERY.minusDays(DAYS_SERVED - day));
                warm[day] = Duration.between(done.dueAt(), done.finishedAt()).toMillis() / 1e3;
            }
        }
        Stopwatch.say(
                "Mortality bulletin in two languages, %s: %.2f s cold, %.2f s in a warm service",
                which, cold, Quantiles.median(Arrays.copyOfRange(warm, DAYS_SERVED / 2, DAYS_SERVED)));
    }
}
