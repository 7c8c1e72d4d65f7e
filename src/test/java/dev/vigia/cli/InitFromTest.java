package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.simulation.ExampleData;
import dev.vigia.store.DueRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitFromTest {
    @TempDir
    static Path examples;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate() {
        Sandbox.example(examples);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"feed, mortality", "history, mortality", "indicators, forecast", "shipments, prices"})
    void itRecognisesTheKindOfDataAndTheReportRuns(String example, String kind) throws Exception {
        Path own = Files.copy(
                examples.resolve("examples/simulated-" + example + ".csv"), folder.resolve("o meu d'ficheiro #1.csv"));
        if (example.equals("shipments")) {
            Files.write(
                    own,
                    Files.readAllLines(own).stream()
                            .filter(line -> !line.contains("jet"))
                            .toList());
        }
        Sandbox sandbox = new Sandbox(folder.resolve("workspace"));
        List<Object> arguments = new ArrayList<>(List.of("init", sandbox.root(), "--from", own));
        if (example.equals("feed")) {
            assertThat(Cli.run("init", folder.resolve("alone"), "--from", own)
                            .succeeded()
                            .err())
                    .contains("a year of history", "--history");
            arguments.addAll(List.of(
                    "--history", Files.copy(examples.resolve(ExampleData.HISTORY), folder.resolve("earlier.csv"))));
        }
        assertThat(Cli.run(arguments.toArray()).succeeded().err()).contains("a " + kind + " report");

        SimulatedClock clock = new SimulatedClock("2030-01-01T09:00:00Z");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            clock.advance(Duration.ofMinutes(1));
            service.catchUp();
            assertThat(Sandbox.dueRuns(service.store()))
                    .singleElement()
                    .matches(due -> due.state() == DueRun.State.DONE);
        }
        assertThat(sandbox.files("out", "-pt.pdf")).isNotEmpty();
    }

    @Test
    void theOptionThatSettlesAnAmbiguityIsKept() throws Exception {
        Path own = Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> "2024-" + month + ";1." + (200 + month) + "\n")
                        .collect(Collectors.joining("", "month;sales\n", "")));
        Sandbox sandbox = new Sandbox(folder.resolve("workspace"));
        assertThat(Cli.run("init", sandbox.root(), "--from", own).refusal()).contains("decimal");
        Cli.run("init", sandbox.root(), "--from", own, "--decimal", "comma").succeeded();
        sandbox.vigia("run", "--as-of", "2025-01-01").succeeded();
        assertThat(Cli.Row.parse(sandbox.read("out/sales-2025-01-01.csv"))
                        .get(0)
                        .number("estimate"))
                .isBetween(1200.0, 1230.0);
    }
}
