package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.forecast.ForecastOptions;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.editing.text.CsvText;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Typed;
import dev.vigia.option.Option;
import dev.vigia.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small table that a report names, and that staff keep by hand. */
public enum ReportTable {
    PAYMENTS(PriceOptions.SETTLEMENTS, "date,amount,product,reference"),
    STRUCTURE(PriceOptions.STRUCTURE, ""),
    EVENTS(ForecastOptions.EVENTS, "event,period,until,series,note"),
    ADJUSTMENTS(ForecastOptions.ADJUSTMENTS, "period,value,change,series,reason,author"),
    SCENARIOS(ForecastOptions.SCENARIOS, "scenario,period");

    /** A longer table is easier to keep in a spreadsheet. */
    public static final int MOST_ROWS = 2000;

    public static final String STRUCTURES = "config/price-structures/";

    @SuppressWarnings("ImmutableEnumChecker") // An option never changes once it is declared.
    private final Option<?> option;

    private final String key;

    /** The first line of a new file; empty if a table cannot be started from nothing. */
    private final String headings;

    ReportTable(Option<?> option, String headings) {
        this.option = option;
        key = option.name();
        this.headings = headings;
    }

    /** Returns the name of the option that names the table. */
    public String key() {
        return key;
    }

    /** Returns the tables that the report has, or can be given. */
    public static List<ReportTable> of(Catalogue.Kind kind, YamlText report) {
        return Stream.of(values())
                .filter(table -> kind.options().contains(table.option)
                        && !(table.headings.isEmpty() && report.get(table.key).isEmpty()))
                .toList();
    }

    /**
     * Returns the path that the report's file gives, or else a free one for a new table.
     *
     * @throws DeclinedException if that is not a CSV file inside the workspace
     */
    public String path(SettingsFiles files, String report) {
        YamlText yaml = files.yaml(files.fileOf(report).orElseThrow());
        String named = yaml.get(yaml.isBlock(key) ? key + ".path" : key);
        if (named.isEmpty() && yaml.values().keySet().stream().noneMatch(other -> other.startsWith(key + "."))) {
            return IntStream.iterate(1, i -> i + 1)
                    .mapToObj(i -> "data/" + report + "-" + Names.of(this) + (i == 1 ? "" : "-" + i) + ".csv")
                    .filter(path -> !Files.exists(files.live().resolve(path)))
                    .findFirst()
                    .orElseThrow();
        }
        return Stream.of(named, named.toUpperCase(Locale.ROOT))
                .filter(code -> this == STRUCTURE && code.matches("[\\w-]+"))
                .map(code -> STRUCTURES + code + ".csv")
                .filter(path -> !files.text(path).isEmpty())
                .findFirst()
                .orElseGet(() -> inside(files.live(), named));
    }

    private static String inside(Workspace workspace, String named) {
        Path root = workspace.root().toAbsolutePath().normalize();
        Path file = workspace.resolve(named).toAbsolutePath().normalize();
        try {
            if (named.endsWith(".csv")
                    && file.startsWith(root)
                    && (!Files.exists(file) || file.toRealPath().startsWith(root.toRealPath()))) {
                return root.relativize(file).toString().replace(File.separatorChar, '/');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new DeclinedException("declined.table-elsewhere", named);
    }

    /**
     * Returns the table as it is in {@code files}, or an empty one.
     *
     * @throws DeclinedException if it cannot be edited in the browser
     */
    public CsvText read(SettingsFiles files, String report) {
        String text = files.text(path(files, report));
        CsvText table = new CsvText(
                text.isEmpty() ? firstLine(files.yaml(files.fileOf(report).orElseThrow())) : text);
        if (table.rows().size() > MOST_ROWS) {
            throw new DeclinedException("declined.table-too-long", MOST_ROWS);
        }
        return table;
    }

    /** A table of scenarios also has a column for each regressor. */
    private String firstLine(YamlText report) {
        StringBuilder line = new StringBuilder(headings);
        report.values().forEach((name, column) -> {
            if (this == SCENARIOS
                    && ForecastOptions.REGRESSORS.spellings().contains(name.replaceFirst("\\.\\d+$", ""))) {
                line.append(",\"").append(column.replace("\"", "\"\"")).append('"');
            }
        });
        return line.toString();
    }

    /**
     * Changes rows as {@link CsvText#withRows} does, and names the table in the report if it is new.
     *
     * @throws DeclinedException if a new cell is a number that could be read in two ways
     */
    public SettingsFiles withRows(SettingsFiles files, String report, Map<Integer, List<String>> changed) {
        if (changed.isEmpty()) {
            return files;
        }
        CsvText table = read(files, report);
        List<List<String>> rows = table.rows();
        changed.forEach((index, cells) -> IntStream.range(0, cells.size())
                .filter(column ->
                        index >= rows.size() || !rows.get(index).get(column).equals(cells.get(column)))
                .mapToObj(cells::get)
                .filter(Typed::isAmbiguous)
                .findFirst()
                .ifPresent(cell -> {
                    throw new DeclinedException("declined.ambiguous-cell", cell);
                }));
        String path = path(files, report);
        String file = files.fileOf(report).orElseThrow();
        YamlText yaml = files.yaml(file);
        SettingsFiles next = files.with(path, table.withRows(changed).text());
        return yaml.isBlock(key) || !yaml.get(key).isEmpty()
                ? next
                : next.with(file, yaml.with(key, path).text());
    }
}
