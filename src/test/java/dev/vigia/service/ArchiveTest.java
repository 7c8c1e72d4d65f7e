package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.Needs;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.store.Location;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @TempDir
    Path folder;

    @Tag("slow")
    @Test
    void everyKindOfReportIsRebuiltToTheByteByAnotherProcessAfterItsFilesHaveGone() throws Exception {
        Sandbox sandbox = Sandbox.example(folder);
        ImageIO.write(
                new BufferedImage(60, 20, BufferedImage.TYPE_INT_RGB),
                "png",
                sandbox.file("config/logo.png").toFile());
        sandbox.write("config/vigia.yaml", "logo: config/logo.png\n");
        sandbox.vigia("run").succeeded();
        for (String changed : List.of("examples", "rules", "report-templates", "config/reports", "archive/cache")) {
            for (Path file : sandbox.files(changed, "")) {
                Files.writeString(file, "spoilt");
            }
        }
        Files.delete(sandbox.file("config/logo.png"));

        for (String run : sandbox.runs()) {
            assertThat(Needs.run(Daemon.command(
                                    List.of(
                                            "-XX:TieredStopAtLevel=1",
                                            "-Duser.language=pt",
                                            "-Duser.timezone=Asia/Tokyo",
                                            "-XX:ActiveProcessorCount=3"),
                                    "reproduce",
                                    run,
                                    "--workspace",
                                    folder)
                            .toArray()))
                    .contains("identical");
            assertThat(Cli.pdfText(sandbox.files("reproduced/" + run, ".pdf").get(0)))
                    .contains(run);
        }
        assertThat(sandbox.digestsOfPdfs("reproduced")).hasSize(10).isEqualTo(sandbox.digestsOfPdfs("out"));
    }

    @Test
    void individualRecordsAreArchivedOnlyAsCounts() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        StringBuilder records = new StringBuilder("certificate,event_date,report_date\n");
        Random random = new Random(3);
        LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1))
                .forEach(day -> IntStream.range(0, 15 + random.nextInt(10))
                        .forEach(death -> records.append("PRIVATE-" + day + "-" + death + "," + day + ","
                                + day.plusDays(random.nextInt(4)) + "\n")));
        sandbox.write("data/deaths.csv", records.toString());
        sandbox.write("config/reports/deaths.yaml", "kind: mortality\nfeed: data/deaths.csv\n");
        sandbox.vigia("run", "deaths", "--as-of", "2024-12-31").succeeded();
        try (Store store = Store.open(new Location.Embedded(sandbox.file("archive/vigia.db")))) {
            List<String> archived = store.read(transaction ->
                    transaction
                            .contents()
                            .set(transaction.runs().of("", 1, 0).get(0).inputs())
                            .files()
                            .values()
                            .stream()
                            .map(content -> content.named("input").text())
                            .toList());
            assertThat(String.join("", archived))
                    .contains(String.valueOf(LocalDate.of(2024, 6, 1).toEpochDay()))
                    .doesNotContain("PRIVATE");
        }
        Files.delete(sandbox.file("data/deaths.csv"));
        sandbox.vigia("reproduce", sandbox.runs().get(0)).succeeded();
    }

    @Test
    void aBackupTakenWhileServingIsRestoredWhileServing() throws Exception {
        Sandbox sandbox = Sandbox.small(folder.resolve("live"), "every day at 09:00");
        SimulatedClock clock = new SimulatedClock("2025-01-01T08:00:00Z");
        Path backup = folder.resolve("backup.zip");
        try (Service service = sandbox.open(clock.system())) {
            service.catchUp();
            clock.advance(Duration.ofHours(2));
            service.catchUp();
            sandbox.vigia("backup", backup).succeeded();
            List<String> then = sandbox.runs();

            sandbox.alerts("Full,50,high,Added later");
            service.request("beds", null, false, "test");
            service.catchUp();
            assertThat(sandbox.vigia("restore", backup).refusal()).contains("--replace");
            assertThat(sandbox.runs()).hasSize(2);
            sandbox.vigia("restore", backup, "--replace").succeeded();
            service.catchUp();
            assertThat(sandbox.runs()).isEqualTo(then);
            assertThat(service.activeConfiguration().snapshot().files().find("rules/forecast-alerts.csv"))
                    .isEmpty();
            assertThat(sandbox.files("archive", ".zip")).as("what was replaced").hasSize(1);

            Sandbox elsewhere = new Sandbox(folder.resolve("elsewhere"));
            elsewhere.vigia("restore", backup).succeeded();
            elsewhere.vigia("reproduce", then.get(0)).succeeded();
        }
    }

    @Test
    void runsPastKeepingGoAndWhatTheRestNeedStays() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "{when: first day of the month at 09:00, catch-up: all}");
        sandbox.write("config/service.yaml", "keep: 45 days\n");
        SimulatedClock clock = new SimulatedClock("2025-01-01T08:00:00Z");
        try (Service service = sandbox.open(clock.system())) {
            for (int week = 0; week < 15; week++) {
                service.catchUp();
                clock.advance(Duration.ofDays(7));
            }
            assertThat(service.store()
                            .<List<Run>>read(transaction -> transaction.runs().of("", 9, 0)))
                    .extracting(Run::asOf)
                    .containsExactly(LocalDate.of(2025, 4, 1), LocalDate.of(2025, 3, 1));
        }
        sandbox.runs().forEach(run -> sandbox.vigia("reproduce", run).succeeded());
    }

    @Test
    void aDatabaseFromANewerReleaseIsRefusedUntouched() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.vigia("runs").succeeded();
        Path database = sandbox.file("archive/vigia.db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            statement.execute("UPDATE flyway_schema_history SET version = '999' WHERE version = '1'");
        }
        byte[] before = Files.readAllBytes(database);
        for (String command : List.of("runs", "run")) {
            assertThat(sandbox.vigia(command).refusal()).contains("newer release");
        }
        assertThat(database).hasBinaryContent(before);
    }
}
