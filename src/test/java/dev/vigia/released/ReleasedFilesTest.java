package dev.vigia.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Sandbox;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Configuration files with every released key still run, and every output keeps its released columns. */
class ReleasedFilesTest {
    private static final LocalDate AS_OF = LocalDate.of(2025, 7, 17);

    /** One command line for each table that Vigia prints. A word that starts with @ is a file of the workspace. */
    private static final String COMMANDS = """
            nowcast @deaths.csv
            nowcast @deaths.csv --method logistic --coefficients
            excess @deaths.csv --from 2025-07-01 --to 2025-07-16
            excess @deaths.csv --from 2025-07-01 --to 2025-07-16 --episodes
            evaluate @deaths.csv --from 2025-06-20 --to 2025-06-21
            evaluate @deaths.csv --from 2025-06-20 --to 2025-06-21 --episodes
            forecast @data/beds.csv --horizon 2 --model naive --holdout 2
            forecast @data/beds.csv --horizon 2 --model naive --explain
            describe @data/beds.csv
            prices @examples/simulated-shipments.csv --structure STP --outside jet
            prices @examples/simulated-shipments.csv --structure STP --outside jet --monthly
            prices @examples/simulated-shipments.csv --structure STP --outside jet --yearly
            simulate @examples/simulated-shipments.csv --structure STP --outside jet --paths 100 --limit 1000000
            rules impact beds --against @other-rules --from 2024-12-30 --to 2024-12-31
            schedule
            runs
            runs --deliveries RUN
            users list
            """;

    @TempDir
    static Path folder;

    private static Sandbox sandbox;

    /** The workspace has the released rules and templates, and an archive with runs, messages and accounts. */
    @BeforeAll
    static void makeTheWorkspace() throws IOException {
        sandbox = Sandbox.frozen(folder, 2);
        for (Path file : new Sandbox(Released.FOLDER).files("config", ".yaml")) {
            sandbox.write(Released.FOLDER.relativize(file).toString(), Files.readString(file));
        }
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB),
                "png",
                sandbox.file("config/logo.png").toFile());
        sandbox.write("password", "not used");
        sandbox.write("weather.csv", "date,tmax\n2024-07-01,20\n2024-07-02,21\n");
        sandbox.beds(LocalDate.of(2024, 12, 31), 100);
        sandbox.report("beds", "");
        sandbox.write("other-rules/forecast-alerts.csv", """
                rule,level,severity,message_en,within,chance_above >,audience,message_pt
                Full,50,high,Full,7,50%,analysts,Cheio
                """);
        writeDeaths();
        StringBuilder pump = new StringBuilder("date,kind,diesel,cost,price\n");
        StringBuilder visits = new StringBuilder("date,ward,visits,staff\n");
        for (int month = 0; month < 30; month++) {
            LocalDate date = LocalDate.of(2023, 1, 1).plusMonths(month);
            pump.append(date + ",level," + (month % 5 - 9) + "," + (200 + month % 7) + ",190\n");
            visits.append(date + ",east," + (month < 28 ? month * month + 9 * month : "") + "," + month % 4 + "\n");
        }
        sandbox.write("pump.csv", pump.toString());
        sandbox.write("differentials.csv", pump.toString().replaceAll("(?m),[^,]*,[^,]*$", ""));
        sandbox.write("visits.csv", visits.toString());
    }

    /** Simulated records with an excess from 20 June, and one record that is set aside. */
    private static void writeDeaths() {
        Random random = new Random(1);
        StringBuilder records =
                new StringBuilder("id,death_date,report_date,region,age\nfirst,2025-03-02,2025-03-01,north,70\n");
        StringBuilder history = new StringBuilder("date,region,deaths\n");
        for (LocalDate day = AS_OF.minusYears(2); day.isBefore(AS_OF); day = day.plusDays(1)) {
            for (String region : List.of("north", "south")) {
                int deaths = 6 + random.nextInt(6) + (day.isBefore(LocalDate.of(2025, 6, 20)) ? 0 : 15);
                if (day.isBefore(AS_OF.minusDays(450))) {
                    history.append(day + "," + region + "," + deaths + "\n");
                    continue;
                }
                for (int death = 0; death < deaths; death++) {
                    LocalDate reported = day.plusDays(1 + random.nextInt(5) / 3);
                    if (!reported.isAfter(AS_OF)) {
                        records.append("r" + records.length() + "," + day + "," + reported + "," + region + ",70\n");
                    }
                }
            }
        }
        sandbox.write("deaths.csv", records.toString());
        sandbox.write("history.csv", history.toString());
    }

    @Test
    void reportsWithEveryKeyRunAndTheirFilesKeepTheirColumns() throws IOException {
        String command = "run mortality forecast visits exploration fuel pump differentials --no-archive --as-of ";
        sandbox.vigia((Object[]) (command + AS_OF).split(" ", -1)).succeeded();
        List<String> columns = new ArrayList<>();
        for (Path file : sandbox.files("written", "")) {
            String name = file.getFileName().toString().replace("-" + AS_OF, "");
            columns.add(name);
            columns(file).forEach(column -> columns.add(name + ": " + column));
        }
        Released.assertKept("report-files.txt", columns.stream());
    }

    /** The refusal of an unknown key shows that the command does read the file. */
    @ParameterizedTest
    @CsvSource({"config/service.yaml, runs", "config/vigia.yaml, schedule", "config/reports/mortality.yaml, schedule"})
    void theSettingsOfTheServiceAndOfSchedulesStillLoad(String file, String command) {
        sandbox.vigia(command).succeeded();
        String text = sandbox.read(file);
        try {
            sandbox.write(file, text.replaceFirst("workers:|colour:|retries:", "unreleased:"));
            assertThat(sandbox.vigia(command).refusal()).contains("unreleased");
        } finally {
            sandbox.write(file, text);
        }
    }

    @Test
    void theCommandsKeepTheirColumns() throws IOException {
        String run = sandbox.vigia("runs", "--format", "csv").rows().stream()
                .filter(row -> row.number("pending") > 0)
                .findFirst()
                .orElseThrow()
                .text("run");
        List<String> columns = new ArrayList<>();
        for (String command : COMMANDS.lines().toList()) {
            String name = command.replaceAll(" (?!--|impact|list)\\S+", "");
            csvColumns(print(command.replace("RUN", run), "csv"))
                    .forEach(column -> columns.add(name + " (csv): " + column));
            jsonColumns(print(command.replace("RUN", run), "json"))
                    .forEach(column -> columns.add(name + " (json): " + column));
        }
        Released.assertKept("command-columns.txt", columns.stream());
    }

    private static String print(String command, String format) {
        return sandbox.vigia(Arrays.stream((command + " --format " + format).split(" ", -1))
                        .map(word -> word.startsWith("@") ? sandbox.file(word.substring(1)) : word)
                        .toArray())
                .succeeded()
                .out();
    }

    private static Stream<String> columns(Path file) throws IOException {
        return switch (file.toString().replaceFirst(".*\\.", "")) {
            case "csv" -> csvColumns(Files.readString(file));
            case "json" -> jsonColumns(Files.readString(file));
            case "xlsx" -> workbookColumns(file);
            default -> Stream.empty();
        };
    }

    private static Stream<String> csvColumns(String csv) {
        return csv.lines().limit(1).flatMap(header -> Arrays.stream(header.split(",", -1)));
    }

    private static Stream<String> jsonColumns(String json) throws IOException {
        return keys(new ObjectMapper().readTree(json));
    }

    private static Stream<String> keys(JsonNode node) {
        return node.isArray()
                ? node.valueStream().flatMap(ReleasedFilesTest::keys).distinct()
                : node.propertyStream()
                        .flatMap(field -> Stream.concat(
                                Stream.of(field.getKey()),
                                keys(field.getValue()).map(key -> field.getKey() + "." + key)));
    }

    private static Stream<String> workbookColumns(Path file) throws IOException {
        List<String> columns = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                // The header is the first row that has several cells; a title may stand above it.
                sheet.read().stream()
                        .filter(row -> row.getPhysicalCellCount() > 1)
                        .findFirst()
                        .orElseThrow()
                        .forEach(cell -> columns.add(sheet.getName() + "." + cell.getText()));
            }
        }
        return columns.stream();
    }
}
