package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated weekly deaths whose labels overlap without being a plain total and its parts. */
class PartialTotalsTest {
    private static final LocalDate LAST_WEEK = LocalDate.of(2020, 3, 2);
    private static final int WEEKS = 220;
    private static final double[] MEANS = {100, 200, 500};

    /** A label that counts the deaths of some of the three populations. */
    private record Label(String text, int... populations) {}

    @TempDir
    Path folder;

    private double deathsInLastWeek;

    private Path write(int seed, String heading, List<Label> labels) throws IOException {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        StringBuilder csv = new StringBuilder("week_start," + heading + ",deaths\n");
        for (int back = WEEKS; back >= 0; back--) {
            double season = 1 + 0.2 * Math.cos(2 * Math.PI * back / 52.18);
            int[] deaths = IntStream.range(0, MEANS.length)
                    .map(i -> (int) random.nextPoisson(MEANS[i] * season))
                    .toArray();
            deathsInLastWeek = IntStream.of(deaths).sum();
            for (Label label : labels) {
                int count = IntStream.of(label.populations).map(i -> deaths[i]).sum();
                csv.append(LAST_WEEK.minusWeeks(back) + "," + label.text + "," + count + "\n");
            }
        }
        return Files.writeString(folder.resolve("deaths.csv"), csv);
    }

    private static Cli excess(Path file, String... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "excess", file, "--from", LAST_WEEK, "--to", LAST_WEEK.plusDays(6), "--format", "csv"),
                        Stream.of(options))
                .toArray());
    }

    private void assertCountsEachDeathOnce(Cli run) {
        assertThat(run.totals()).extracting(row -> row.number("observed")).containsExactly(deathsInLastWeek);
    }

    @ParameterizedTest
    @CsvSource({"Y0T44, Y45T64, _T", "young, adult, _T", "young, adult, everybody", "0-44, 45-64, everybody"})
    void aWiderAgeGroupBesideTheTotalIsNotAddedToIt(String young, String adult, String total) throws IOException {
        assertCountsEachDeathOnce(excess(write(
                1,
                "age",
                List.of(
                        new Label(young, 0),
                        new Label(adult, 1),
                        new Label("Y_GE65", 2),
                        new Label("Y_LT65", 0, 1),
                        new Label(total, 0, 1, 2)))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aCountryBesideSomeOfItsRegionsIsNotAddedToThem(int seed) throws IOException {
        Path file = write(
                seed, "area", List.of(new Label("Freedonia", 0, 1, 2), new Label("Alba", 0), new Label("Bora", 1)));
        assertThat(excess(file).refusal()).contains("could include the deaths of", "--total area=Freedonia");
        assertCountsEachDeathOnce(excess(file, "--total", "area=Freedonia"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aLargeRegionIsAddedToSmallOnesWithANote(int seed) throws IOException {
        Cli run = excess(
                write(seed, "region", List.of(new Label("Cima", 2), new Label("Alba", 0), new Label("Bora", 1))));
        assertCountsEachDeathOnce(run);
        assertThat(run.err()).contains("\"Cima\" has more deaths than", "taken not to include them");
    }

    @Test
    void aCauseThatExceedsTheOthersIsAskedAbout() throws IOException {
        Path file = write(1, "causa", List.of(new Label("Doenças", 1, 2), new Label("Externas", 0)));
        assertThat(excess(file).refusal()).contains("--total causa=Doenças", "--total causa=none");
        assertCountsEachDeathOnce(excess(file, "--total", "causa=none"));
    }

    @Test
    void aCauseThatNamesTheRemainderIsAPart() throws IOException {
        assertCountsEachDeathOnce(
                excess(write(1, "cause", List.of(new Label("Non-COVID", 1, 2), new Label("COVID", 0)))));
    }

    @Test
    void allCausesAreNotAddedToCausesThatOverlap() throws IOException {
        Path file = write(
                1,
                "Gruppe",
                List.of(new Label("Alle Ursachen", 0, 1, 2), new Label("Krank", 1, 2), new Label("Herz", 0, 1)));
        assertThat(excess(file).refusal()).contains("\"Alle Ursachen\" could include");
        assertCountsEachDeathOnce(excess(file, "--total", "Gruppe=Alle Ursachen"));
    }

    @Test
    void kindsOfDataAreNotAddedUp() throws IOException {
        Path file = write(1, "Tipo de dato", List.of(new Label("Base", 0, 1, 2), new Label("Otro", 2)));
        assertThat(excess(file).refusal()).contains("could be different measures");
    }

    @Test
    void organisationUnitsArePlaces() throws IOException {
        assertCountsEachDeathOnce(excess(write(
                1, "Organisation unit", List.of(new Label("Alba", 0), new Label("Bora", 1), new Label("Cima", 2)))));
    }
}
