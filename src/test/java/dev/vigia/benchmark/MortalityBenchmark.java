package dev.vigia.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.ManyRegions;
import dev.vigia.Sandbox;
import dev.vigia.series.DateRange;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Speed and memory of the mortality commands, on simulated data. Run by {@code ./benchmark mortality}. */
public final class MortalityBenchmark {
    private static final DateRange SIX_YEARS = new DateRange(LocalDate.of(2008, 1, 1), LocalDate.of(2013, 12, 31));

    private MortalityBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of("target/benchmark/mortality");
        Map<LocalDate, StringBuilder> files = new HashMap<>();
        Map<String, Integer> counts = new TreeMap<>();
        AtomicInteger records = new AtomicInteger();
        new SimulatedCountry(275, List.of(), Set.of(), Workspace.DEFAULTS.holidays("PT"), 1)
                .simulate(SIX_YEARS, death -> {
                    LocalDate registered = death.reported().minusDays(1);
                    files.computeIfAbsent(
                                    registered,
                                    day -> new StringBuilder(
                                            "id,date_of_death,registration_date,birth_date,sex,region\n"))
                            .append(records.incrementAndGet() + "," + death.date() + "," + registered + ","
                                    + death.date().minusYears(death.age()).minusDays(records.get() % 360) + ","
                                    + (death.female() ? "F" : "M") + "," + death.region() + "\n");
                    counts.merge(death.date() + "," + death.reported(), 1, Integer::sum);
                });
        files.forEach((day, text) -> Outputs.write(
                folder.resolve("simulated/deaths-" + day + ".csv"),
                text.toString().getBytes(UTF_8)));
        Path feed = Outputs.write(
                folder.resolve("simulated.csv"),
                counts.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining("", "event_date,report_date,count\n", ""))
                        .getBytes(UTF_8));
        Outputs.write(
                folder.resolve("config/reports/records.yaml"), "kind: mortality\nfeed: simulated\n".getBytes(UTF_8));

        Stopwatch.say(
                "A year's replay of one stratum: %.1f s",
                Stopwatch.vigia(
                                "512m",
                                "nowcast",
                                feed,
                                "--from",
                                "2013-01-01",
                                "--to",
                                "2013-12-31",
                                "--format",
                                "csv")
                        .wall());
        Stopwatch.say(
                "%,d records in %,d files to a bulletin in both languages, in 512 MB: %.1f s",
                records.get(),
                files.size(),
                Stopwatch.vigia("512m", "run", "records", "--workspace", folder, "--as-of", "2013-12-20")
                        .wall());
        tenTimesTheRecords(folder, files.values());
        ManyRegions.addTo(new Sandbox(folder));
        Stopwatch.say(
                "A bulletin of 300 regions in both languages: %.1f s",
                Stopwatch.vigia("1g", "run", "regions", "--workspace", folder).wall());
    }

    /** One file, with each record ten times under new identifiers. */
    private static void tenTimesTheRecords(Path folder, Collection<StringBuilder> files)
            throws IOException, InterruptedException {
        List<String> records =
                files.stream().flatMap(file -> file.toString().lines().skip(1)).toList();
        Path large = folder.resolve("simulated-large.csv");
        try (Writer out = Files.newBufferedWriter(large)) {
            out.write(files.iterator().next().toString().lines().findFirst().orElseThrow() + "\n");
            for (String record : records) {
                for (int copy = 0; copy < 10; copy++) {
                    out.write("PT-" + copy + "-" + record + "\n");
                }
            }
        }
        Outputs.write(
                folder.resolve("config/reports/large.yaml"),
                "kind: mortality\nfeed: simulated-large.csv\n".getBytes(UTF_8));
        Stopwatch.say(
                "%,d records in one file of %d MB to a bulletin, in 1 GB: %.1f s",
                10 * records.size(),
                Files.size(large) >> 20,
                Stopwatch.vigia("1g", "run", "large", "--workspace", folder, "--as-of", "2013-12-20")
                        .wall());
        Files.delete(large);
    }
}
