package dev.vigia.input;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Places;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Collects the rows of one or more files into a {@link Table}, matching their columns by name. */
final class TableBuilder {
    private final String name;
    private final ReadOptions options;
    private final ReadingLog log;
    private final boolean isOneFile;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private final NavigableMap<Integer, String> fileByFirstRow = new TreeMap<>();
    private final List<String> files = new ArrayList<>();
    private final IntStream.Builder rowNumbers = IntStream.builder();
    private final List<Cells> current = new ArrayList<>();
    private boolean commaSeparated;
    private int rows;

    TableBuilder(String name, ReadOptions options, boolean isOneFile) {
        this.name = name;
        this.isOneFile = isOneFile;
        this.options = options;
        log = new ReadingLog(options);
    }

    ReadOptions options() {
        return options;
    }

    ReadingLog log() {
        return log;
    }

    boolean isOneFile() {
        return isOneFile;
    }

    void markCommaSeparated() {
        commaSeparated = true;
    }

    /** @param units the unit of each column, or fewer */
    void startFile(String file, RawRow header, List<String> units) {
        files.add(file);
        fileByFirstRow.put(rows, file);
        current.clear();
        Set<String> seen = new HashSet<>();
        for (String heading : header.cells()) {
            // The key keeps signs, which tell a rule table's "z >" from its "z >=".
            String key = heading.isEmpty() ? " " + current.size() : Names.labelKey(heading);
            if (!seen.add(key)) {
                throw InputException.of("error.repeated-heading", String.valueOf(current.size() + 1))
                        .at(Places.row(file, header.number()));
            }
            Cells cells = columns.computeIfAbsent(key, unused -> new Cells(heading));
            if (current.size() < units.size()) {
                cells.setUnit(units.get(current.size()));
            }
            current.add(cells);
        }
    }

    void add(RawRow row) {
        if (row.cells().size() > current.size()) {
            throw InputException.of(
                            "error.more-cells-than-headings", row.cells().size(), current.size())
                    .at(Places.row(files.get(files.size() - 1), row.number()));
        }
        if (rows == Limits.ROWS) {
            throw Limits.tooLong(name);
        }
        for (int i = 0; i < row.cells().size(); i++) {
            current.get(i).put(rows, row.cells().get(i));
            if (row.merged().get(i)) {
                current.get(i).merged().set(rows);
            }
        }
        rowNumbers.add(row.number());
        rows++;
    }

    Table build() {
        int[] numbers = rowNumbers.build().toArray();
        // The table keeps these and not the builder, whose list of row numbers would stay in memory.
        String tableName = name;
        NavigableMap<Integer, String> firstRows = fileByFirstRow;
        IntFunction<String> file =
                row -> requireNonNull(firstRows.floorEntry(row)).getValue();
        return new Table(
                new Table.Origin(name, options, log, commaSeparated, List.copyOf(files), file, row -> numbers[row]),
                rows,
                row -> row,
                columns.values().stream()
                        .filter(cells -> !cells.name().isEmpty() || cells.hasText())
                        .map(cells -> new Table.Content(
                                cells.name(),
                                cells.unit(),
                                cells.paddedTo(rows)::get,
                                row -> Message.of(
                                        "place.column",
                                        row < numbers.length ? Places.row(file.apply(row), numbers[row]) : tableName,
                                        cells.name()),
                                cells.merged()::get))
                        .toList());
    }
}
