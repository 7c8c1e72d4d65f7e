package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.input.Source;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.DueRun;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Store;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A workspace for a test. */
public record Sandbox(Path root) {
    /** One small forecast report, "beds", in English, for the analysts. */
    public static Sandbox small(Path root, String schedule) {
        Sandbox sandbox = new Sandbox(root);
        sandbox.write("config/vigia.yaml", "languages: [en]\ntime-zone: Europe/Lisbon\nholidays: PT\n");
        sandbox.report("beds", schedule);
        sandbox.recipients("analyst@example.org,analysts,en,,", "operator@example.org,operator,en,,");
        sandbox.beds(LocalDate.of(2024, 12, 31), 100);
        return sandbox;
    }

    /** What {@code vigia init} makes. */
    public static Sandbox example(Path root) {
        Cli.run("init", root).succeeded();
        return new Sandbox(root);
    }

    /**
     * Unpacks a workspace of simulated data that a release made and served. These files are never made again, because
     * they stand for what users hold.
     */
    public static Sandbox frozen(Path root, int format) throws IOException {
        Sandbox sandbox = new Sandbox(root);
        try (ZipInputStream entries =
                new ZipInputStream(Sandbox.class.getResourceAsStream("service/format-" + format + ".zip"))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Outputs.write(sandbox.file(entry.getName()), entries.readAllBytes());
            }
        }
        return sandbox;
    }

    public void report(String name, String schedule) {
        write(
                "config/reports/" + name + ".yaml",
                "kind: forecast\ndata: data/beds.csv\nhorizon: 7\nmodel: naive\n"
                        + (schedule.isEmpty() ? "" : "schedule: " + schedule + "\n"));
    }

    /** Sixty days that wobble around {@code level} and end on it. */
    public void beds(LocalDate last, int level) {
        write(
                "data/beds.csv",
                "date,beds\n"
                        + IntStream.rangeClosed(-59, 0)
                                .mapToObj(day -> last.plusDays(day) + "," + (level + day * 3 % 5) + "\n")
                                .collect(Collectors.joining()));
    }

    public void recipients(String... rows) {
        write("config/recipients.csv", "to,audience,language,company,reports\n" + String.join("\n", rows) + "\n");
    }

    /** Replaces the forecast alerts with rows of: rule, level, severity, message. */
    public void alerts(String... rows) {
        write(
                "rules/forecast-alerts.csv",
                "rule,level,severity,message_en,within,chance_above >,audience,message_pt\n"
                        + Arrays.stream(rows)
                                .map(row -> row + ",7,50%,analysts,Alerta\n")
                                .collect(Collectors.joining()));
    }

    public Path file(String path) {
        return root.resolve(path);
    }

    public void write(String path, String text) {
        Outputs.write(file(path), text.getBytes(UTF_8));
    }

    public String read(String path) {
        return Source.of(file(path)).text();
    }

    public void replace(String path, String old, String replacement) {
        assertThat(read(path)).contains(old);
        write(path, read(path).replace(old, replacement));
    }

    /** The files under a folder, at any depth, whose names end so. */
    public List<Path> files(String folder, String ending) throws IOException {
        return below(file(folder).toFile())
                .map(File::toPath)
                .filter(path -> path.toString().endsWith(ending))
                .sorted()
                .toList();
    }

    /** Unlike {@code Files.walk}, this does not fail when a running service renames a file during the walk. */
    private static Stream<File> below(File folder) {
        return Stream.ofNullable(folder.listFiles())
                .flatMap(Arrays::stream)
                .flatMap(entry -> entry.isFile() ? Stream.of(entry) : below(entry));
    }

    /** The digest of each PDF under a folder, by the file's name. */
    public Map<String, String> digestsOfPdfs(String folder) throws IOException {
        return files(folder, ".pdf").stream()
                .collect(Collectors.toMap(
                        file -> file.getFileName().toString(),
                        file -> Source.of(file).digest()));
    }

    /** Runs a statement directly on the SQLite archive, and returns its rows as text. */
    public List<List<String>> sql(String text) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file("archive/vigia.db"));
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(text)) {
            while (result.next()) {
                List<String> row = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** The ids that {@code vigia runs} lists, newest first. */
    public List<String> runs() {
        return vigia("runs", "--format", "csv").rows().stream()
                .map(row -> row.text("run"))
                .toList();
    }

    /** The messages written for want of a mail server. */
    public List<Mail> mail(String to) throws IOException {
        return files("out/mail", ".eml").stream()
                .map(Mail::read)
                .filter(mail -> mail.to().equals(to))
                .toList();
    }

    public Cli vigia(Object... arguments) {
        return Cli.run(Stream.concat(Arrays.stream(arguments), Stream.of("--workspace", root))
                .toArray());
    }

    public Service open(SystemEnvironment system) {
        return Service.open(Workspace.at(root), system);
    }

    /** On the real clock. */
    public Service open() {
        return open(new SystemEnvironment(Clock.systemUTC(), name -> null));
    }

    /** Makes and sends a report at once; {@code asOf} is null for today. */
    public static DueRun send(Service service, String report, LocalDate asOf) throws InterruptedException {
        long id = service.request(report, asOf, true, "test").id();
        service.catchUp();
        DueRun done = service.store()
                .read(transaction -> transaction.dueRuns().find(id))
                .orElseThrow();
        assertThat(done.state()).as(done.note().toString()).isEqualTo(DueRun.State.DONE);
        assertThat(done.run()).isNotNull();
        return done;
    }

    /** How many messages wait in the outbox. */
    public static long pending(Store store) {
        return store.read(transaction -> transaction.outbox().count(OutboxMessage.State.PENDING));
    }

    /** Oldest first. */
    public static List<DueRun> dueRuns(Store store) {
        return store.read(transaction -> transaction.dueRuns().list("", 100_000, 0)).stream()
                .sorted(Comparator.comparing(DueRun::id))
                .toList();
    }
}
