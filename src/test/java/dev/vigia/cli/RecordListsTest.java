package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented lists of records, with four deaths a day and some rows that are not further deaths. */
class RecordListsTest {
    @TempDir
    Path folder;

    private static String rows(String event) {
        return LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 3, 1))
                .map(day -> (day + "," + day.plusDays(1) + "," + event + "\n").repeat(4))
                .collect(Collectors.joining());
    }

    private Cli nowcast(String rows, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "date,report_date,event\n" + rows);
        return Cli.run(
                Stream.concat(Stream.of("nowcast", file, "--max-delay", 3, "--format", "csv"), Stream.of(options))
                        .toArray());
    }

    private static void assertFourADay(Cli run) {
        assertThat(run.totals()).extracting(row -> row.number("reported")).containsOnly(4.0);
    }

    @Test
    void aListThatWasPastedTwiceIsRefused() throws IOException {
        assertFourADay(nowcast(rows("death")));
        assertThat(nowcast(rows("death").repeat(2)).refusal()).contains("row 242", "in the file twice");
    }

    @Test
    void aTableThatLostItsCountsIsNoListOfDeaths() throws IOException {
        Path file = Files.writeString(
                folder.resolve("regions.csv"),
                LocalDate.of(2024, 1, 1)
                        .datesUntil(LocalDate.of(2024, 3, 1))
                        .map(day -> day + ",North\n" + day + ",South\n")
                        .collect(Collectors.joining("", "date,region\n", "")));
        assertThat(Cli.run("nowcast", file).refusal()).contains("no column holds counts", "--rows deaths");
    }

    @Test
    void birthsInTheSameListAreNotCounted() throws IOException {
        String both = rows("death") + rows("birth");
        assertThat(nowcast(both).refusal()).contains("--where event=death", "--ignore event");
        assertFourADay(nowcast(both, "--where", "event=death"));
    }
}
