package dev.vigia.released;

import static dev.vigia.released.ReleasedWorkspace.AS_OF;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Configuration files with every released key still run, and every output keeps its released columns. */
class ReleasedFilesTest {
    /** One command line for each table that Vigia prints. An @ stands for the folder of the workspace. */
    private static final String COMMANDS = """
            nowcast @deaths.csv
            nowcast @deaths.csv --method logistic
            nowcast @deaths.csv --method logistic --coefficients
            excess @deaths.csv --from 2025-07-01 --to 2025-07-16
            excess @deaths.csv --from 2025-07-01 --to 2025-07-16 --episodes
            excess @deaths.csv --from 2025-07-01 --to 2025-07-16 --summary --population 1000000
            evaluate @deaths.csv --from 2025-06-20 --to 2025-06-21
            evaluate @deaths.csv --from 2025-06-20 --to 2025-06-21 --episodes
            forecast @data/beds.csv --horizon 2 --model naive --holdout 2
            forecast @data/beds.csv --horizon 2 --model naive --explain
            forecast @data/beds.csv --horizon 2 --model arima(1,0,0)
            forecast @monthly.csv --value north --horizon 3 --model naive --adjustments @adjustments.csv
            forecast @monthly.csv --value north --horizon 3 --model naive --show TOTALS --budget 2025=15000
            forecast @monthly.csv --value north --horizon 3 --model arima(0,1,0) --show SCENARIOS --regressor rate --scenarios @scenarios.csv
            forecast @monthly.csv --value north --horizon 3 --model naive --show ADJUSTMENTS --adjustments @adjustments.csv
            forecast @monthly.csv --value north --horizon 3 --model naive --show EVENTS --leave-out 2021-03
            forecast @monthly.csv --value north --horizon 3 --model naive --show CALENDAR --calendar easter
            forecast @monthly.csv --value north --horizon 3 --model naive --show TRACK_RECORD --sent @sent.csv
            forecast @monthly.csv --value north --horizon 3 --model naive --show CHANGES --sent @sent.csv
            describe @data/beds.csv
            describe @data/beds.csv --adjusted
            describe @monthly.csv --ignore total
            inspect @monthly.csv
            prices @examples/simulated-shipments.csv --structure STP --outside jet
            prices @examples/simulated-shipments.csv --structure STP --outside jet --monthly
            prices @examples/simulated-shipments.csv --structure STP --outside jet --yearly
            prices @examples/simulated-shipments.csv --structure STP --outside jet --account --settlements @examples/simulated-settlements.csv
            prices @examples/simulated-shipments.csv --structure STP --outside jet --next
            prices @examples/simulated-sales.csv --structure STP --outside jet --series cif_usd=@examples/simulated-world-prices.csv --series exchange_rate=@examples/simulated-exchange-rates.csv --series selling_price=@examples/simulated-decrees.csv --settlements @examples/simulated-settlements.csv
            simulate @examples/simulated-shipments.csv --structure STP --outside jet --paths 100 --limit 1000000
            simulate @examples/simulated-shipments.csv --structure STP --outside jet --paths 100 --monthly
            simulate @examples/simulated-shipments.csv --structure STP --outside jet --paths 100 --backtest
            rules impact beds --against @other-rules --from 2024-12-30 --to 2024-12-31
            schedule
            runs
            runs --deliveries RUN
            users list
            uploads list
            sign
            """;

    @TempDir
    static Path folder;

    private static ReleasedWorkspace workspace;
    private static Sandbox sandbox;

    /** The workspace has the released rules and templates, and an archive with runs, messages and accounts. */
    @BeforeAll
    static void makeTheWorkspace() throws IOException {
        workspace = new ReleasedWorkspace(folder, 3);
        sandbox = workspace.sandbox();
        // A report that reads a source loads only once there is a copy.
        sandbox.vigia((Object[]) "fetch sales events scenarios adjustments weather population payments repayments"
                        .split(" ", -1))
                .succeeded();
    }

    @AfterAll
    static void stopTheSources() {
        workspace.close();
    }

    @Test
    void reportsWithEveryKeyRunAndTheirFilesKeepTheirColumns() throws IOException {
        String reports = new Sandbox(Released.FOLDER)
                .files("config/reports", ".yaml").stream()
                        .map(file -> file.getFileName().toString().replace(".yaml", ""))
                        .collect(Collectors.joining(" "));
        run(sandbox, reports);
        List<String> columns = new ArrayList<>();
        for (Path file : sandbox.files("written", "")) {
            String name = file.getFileName().toString().replace("-" + AS_OF, "");
            columns.add(name);
            columns(file).forEach(column -> columns.add(name + ": " + column));
        }
        Released.assertKept("report-files.txt", columns.stream());
    }

    /** A workspace keeps its rules and templates when Vigia is upgraded. */
    @Test
    void theReportsOfFormatTwoRunWithTheirOwnRulesAndTemplates(@TempDir Path other) throws IOException {
        try (ReleasedWorkspace older = new ReleasedWorkspace(other, 2)) {
            run(older.sandbox(), "mortality forecast visits exploration fuel pump differentials");
            assertThat(older.sandbox().files("written", ".pdf")).hasSize(10);
        }
    }

    private static void run(Sandbox in, String reports) {
        in.vigia((Object[]) ("run " + reports + " --no-archive --as-of " + AS_OF).split(" ", -1))
                .succeeded();
    }

    @Test
    void reportsWithTheOtherValuesAndShapesLoad() throws IOException {
        List<String> reports = Released.lines("config/other-reports.txt");
        List<String> names = IntStream.range(0, reports.size())
                .mapToObj(index -> "other-" + index)
                .toList();
        try {
            for (int i = 0; i < reports.size(); i++) {
                sandbox.write("config/reports/" + names.get(i) + ".yaml", reports.get(i));
            }
            assertThat(sandbox.vigia("schedule", "--format", "csv").rows())
                    .extracting(row -> row.text("report"))
                    .containsAll(names);
        } finally {
            for (String name : names) {
                Files.deleteIfExists(sandbox.file("config/reports/" + name + ".yaml"));
            }
        }
    }

    /** {@code fetch} reads all of service.yaml, and connects to none of its servers. */
    @Test
    void sharedSettingsWithTheOtherValuesAndShapesLoad(@TempDir Path other) throws IOException {
        Sandbox small = Sandbox.small(other, "");
        small.write("holidays.csv", sandbox.read("holidays.csv"));
        for (String settings : Released.lines("config/other-vigia.txt")) {
            small.write("config/vigia.yaml", settings);
            small.vigia("schedule").succeeded();
        }
        small.write("empty.db", "");
        String source = "\nsources: {one: {jdbc: 'jdbc:sqlite:empty.db', query: 'select 1 as a, 2 as b'}}";
        for (String settings : Released.lines("config/other-service.txt")) {
            small.write("config/service.yaml", settings + source);
            small.vigia("fetch").succeeded();
        }
        small.write("config/service.yaml", "mail: {unreleased: 1}" + source);
        assertThat(small.vigia("fetch").refusal()).contains("unreleased");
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
                .filter(row -> row.number("sent") > 0)
                .findFirst()
                .orElseThrow()
                .text("run");
        List<String> columns = new ArrayList<>();
        for (String command : COMMANDS.lines().toList()) {
            String name = command.replaceAll("(?<!--show) (?!--|impact|list)\\S+", "");
            csvColumns(print(command.replace("RUN", run), "csv"))
                    .forEach(column -> columns.add(name + " (csv): " + column));
            jsonColumns(print(command.replace("RUN", run), "json"))
                    .forEach(column -> columns.add(name + " (json): " + column));
            // The plain output of inspect is sentences.
            if (!name.equals("inspect")) {
                tableColumns(print(command.replace("RUN", run), "table"))
                        .forEach(column -> columns.add(name + " (table): " + column));
            }
        }
        Released.assertKept("command-columns.txt", columns.stream());
    }

    private static String print(String command, String format) {
        Object[] words = Arrays.stream((command + " --format " + format).split(" ", -1))
                .map(word -> word.replace("@", sandbox.root() + "/"))
                .toArray();
        // Only inspect takes no workspace.
        return (command.startsWith("inspect") ? Cli.run(words) : sandbox.vigia(words))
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

    /** Some tables are printed only in this format, one after another with an empty line between. */
    private static Stream<String> tableColumns(String text) {
        return Arrays.stream(text.split("\n\n", -1))
                .flatMap(table -> table.lines().limit(1))
                .flatMap(header -> Arrays.stream(header.strip().split(" {2,}", -1)));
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
