package dev.vigia.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Sandbox;
import dev.vigia.Staff;
import dev.vigia.series.DateRange;
import dev.vigia.service.Service;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Scratch;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The waits of someone who edits rules, on simulated data. Run by {@code ./benchmark rules}. */
public final class RulesBenchmark {
    private static final String TABLE = "rules/mortality-alerts.csv";
    private static final int ROWS = 5000;

    private RulesBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Scratch scratch = Scratch.in(Path.of("target/benchmark"))) {
            impact(Sandbox.example(scratch.folder().resolve("impact")));
            largeTable(Sandbox.example(scratch.folder().resolve("large")));
        }
    }

    private static void impact(Sandbox sandbox) throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        new SimulatedCountry(300, List.of(), Set.of(), Workspace.DEFAULTS.holidays("PT"), 1)
                .simulate(
                        new DateRange(LocalDate.of(2017, 1, 1), LocalDate.of(2023, 12, 31)),
                        death -> counts.merge(
                                death.date() + "," + death.reported() + "," + death.region(), 1, Integer::sum));
        sandbox.write(
                "simulated.csv",
                counts.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining("", "event_date,report_date,region,count\n", "")));
        sandbox.write("config/reports/mortality.yaml", "kind: mortality\nfeed: simulated.csv\n");
        String threshold = "33%";
        for (String edit : List.of("first", "second")) {
            sandbox.replace(TABLE, threshold, "1" + edit.length() + "%");
            threshold = "1" + edit.length() + "%";
            Stopwatch.say(
                    "Impact over five years, the nation and its regions, %s edit: %.1f s",
                    edit,
                    Stopwatch.vigia(
                                    "1g",
                                    "rules",
                                    "impact",
                                    "--workspace",
                                    sandbox.root(),
                                    "--against",
                                    "defaults",
                                    "--from",
                                    "2019-01-01",
                                    "--to",
                                    "2023-12-31")
                            .wall());
        }
    }

    private static void largeTable(Sandbox sandbox) throws Exception {
        sandbox.write(
                TABLE,
                IntStream.range(0, ROWS)
                        .mapToObj(row ->
                                "Rule " + row + ",85+," + row + "," + (row + 1) + ",high,ministry,Excesso,Excess\n")
                        .collect(Collectors.joining(
                                "",
                                "rule,stratum,estimate >=,estimate <,severity,audience,message_pt,message_en\n",
                                "")));
        Stopwatch.say(
                "%,d rows: rules check, %.1f s; a bulletin, %.1f s",
                ROWS,
                Stopwatch.vigia("1g", "rules", "check", "--workspace", sandbox.root())
                        .wall(),
                Stopwatch.vigia("1g", "run", "mortality", "--workspace", sandbox.root())
                        .wall());
        try (Service service = sandbox.open()) {
            Staff staff = new Staff(service);
            long start = System.nanoTime();
            staff.approve(staff.submit(staff.draft(
                    "editor", "mortality-alerts", grid -> Staff.with(grid, "Rule 160", "message_en", "Edited"))));
            assertThat(sandbox.read(TABLE)).contains("Edited");
            Stopwatch.say(
                    "  An edit drafted, submitted, approved and in force: %.1f s", (System.nanoTime() - start) / 1e9);
        }
    }
}
