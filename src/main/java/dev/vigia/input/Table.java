package dev.vigia.input;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Named columns of text, which remember the file and row that each cell came from. */
public final class Table {
    /** A column of a reshaped table; {@code place} says where each cell stands in the file. */
    record Derived(String name, IntFunction<String> cell, IntFunction<String> place) {}

    private final String name;
    private final ReadOptions options;
    private final boolean commaSeparated;
    private final List<Column> columns;
    private final NavigableMap<Integer, String> fileByFirstRow;
    private final List<String> files;
    private final int[] rowNumbers;

    private Table(Builder built) {
        name = built.name;
        options = built.options;
        commaSeparated = built.commaSeparated;
        fileByFirstRow = built.fileByFirstRow;
        files = List.copyOf(built.files);
        rowNumbers = built.rowNumbers.build().toArray();
        columns = built.columns.values().stream()
                .filter(cells -> !cells.name().isEmpty() || cells.hasText())
                .map(cells -> new Column(this, cells.name(), cells.paddedTo(rowNumbers.length)))
                .toList();
    }

    private Table(Table source, int[] sourceRows, List<Derived> derived) {
        name = source.name;
        options = source.options;
        commaSeparated = source.commaSeparated;
        fileByFirstRow = source.fileByFirstRow;
        files = source.files;
        rowNumbers = Arrays.stream(sourceRows).map(source::rowNumber).toArray();
        columns = derived.stream()
                .map(column -> new Column(
                        this,
                        column.name,
                        IntStream.range(0, sourceRows.length)
                                .mapToObj(column.cell)
                                .toList(),
                        column.place))
                .toList();
    }

    /** The cells of one file in another shape, each row from one of {@code sourceRows}. */
    Table reshaped(int[] sourceRows, List<Derived> derived) {
        return new Table(this, sourceRows, derived);
    }

    public String name() {
        return name;
    }

    public int size() {
        return rowNumbers.length;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The first column that has one of {@code names}, whatever its case, accents or spacing. */
    public Optional<Column> find(Collection<String> names) {
        return names.stream()
                .map(Names::fold)
                .flatMap(
                        wanted -> columns.stream().filter(column -> column.key().equals(wanted)))
                .findFirst();
    }

    public Column column(String wanted) {
        return find(List.of(wanted))
                .orElseThrow(() -> new InputException(
                        name, "there is no column \"" + wanted + "\"", Names.suggest(wanted, columnNames())));
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Refuses a table that has a header and nothing else. */
    public Table requireRows() {
        if (size() == 0) {
            throw new InputException(
                    name, "there are no rows of data", "Check that this is the right file and that it was saved whole");
        }
        return this;
    }

    /** Every file that was read, with or without rows. */
    public List<String> files() {
        return files;
    }

    public String file(int row) {
        return requireNonNull(fileByFirstRow.floorEntry(row)).getValue();
    }

    /** The row's number as a spreadsheet shows it. */
    public int rowNumber(int row) {
        return rowNumbers[row];
    }

    public String place(int row) {
        return file(row) + ", row " + rowNumber(row);
    }

    ReadOptions options() {
        return options;
    }

    boolean isCommaSeparated() {
        return commaSeparated;
    }

    static final class Builder {
        private final String name;
        private final ReadOptions options;
        private final Map<String, Cells> columns = new LinkedHashMap<>();
        private final NavigableMap<Integer, String> fileByFirstRow = new TreeMap<>();
        private final List<String> files = new ArrayList<>();
        private final IntStream.Builder rowNumbers = IntStream.builder();
        private final List<Cells> current = new ArrayList<>();
        private boolean commaSeparated;
        private int rows;

        Builder(String name, ReadOptions options) {
            this.name = name;
            this.options = options;
        }

        void markCommaSeparated() {
            commaSeparated = true;
        }

        void startFile(String file, RawRow header) {
            files.add(file);
            fileByFirstRow.put(rows, file);
            current.clear();
            Set<String> seen = new HashSet<>();
            for (String heading : header.cells()) {
                // Operators tell a rule table's "z >" from "z >=", and folding drops some of them.
                String key = heading.isEmpty()
                        ? " " + current.size()
                        : Names.fold(heading) + heading.replaceAll("[^=!≥≤≠%]", "");
                if (!seen.add(key)) {
                    throw new InputException(
                            file + ", row " + header.number(),
                            "two columns have the same name, or the header row is missing",
                            "Give column " + (current.size() + 1) + " a name of its own");
                }
                current.add(columns.computeIfAbsent(key, unused -> new Cells(heading)));
            }
        }

        void add(RawRow row) {
            if (row.cells().size() > current.size()) {
                throw new InputException(
                        files.get(files.size() - 1) + ", row " + row.number(),
                        "it has " + row.cells().size() + " cells and the header has " + current.size(),
                        "Name every column, and put quotation marks around a value that holds the separator");
            }
            if (rows == Limits.ROWS) {
                throw Limits.tooLong(name);
            }
            for (int i = 0; i < row.cells().size(); i++) {
                current.get(i).put(rows, row.cells().get(i));
            }
            rowNumbers.add(row.number());
            rows++;
        }

        Table build() {
            return new Table(this);
        }
    }
}
