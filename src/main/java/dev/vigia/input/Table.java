package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Places;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Named columns of text, which remember the file and row that each cell came from. */
public final class Table {
    /**
     * The content of one column.
     *
     * @param unit what a row of units says of it; empty if there is none
     * @param place says where the cell of each row stands in the file
     * @param merged tells the rows whose cell is merged with the one above
     */
    public record Content(
            String name, String unit, IntFunction<String> cell, IntFunction<Message> place, IntPredicate merged) {
        public Content(String name, IntFunction<String> cell, IntFunction<Message> place) {
            this(name, "", cell, place, row -> false);
        }

        public Content named(String other) {
            return new Content(other, unit, cell, place, merged);
        }

        public Content with(IntFunction<String> otherCells) {
            return new Content(name, unit, otherCells, place, merged);
        }

        /** Returns the content whose row {@code i} is row {@code rows[i]} of this one. */
        public Content at(int[] rows) {
            return new Content(
                    name, unit, i -> cell.apply(rows[i]), i -> place.apply(rows[i]), i -> merged.test(rows[i]));
        }
    }

    /** What all the tables made from the same files share. Rows are numbered as they were first read. */
    record Origin(
            String name,
            ReadOptions options,
            ReadingLog log,
            boolean commaSeparated,
            List<String> files,
            IntFunction<String> file,
            IntUnaryOperator rowNumber) {}

    private final Origin origin;
    private final int size;
    private final IntUnaryOperator originalRow;
    private final List<Column> columns;

    Table(Origin origin, int size, IntUnaryOperator originalRow, List<Content> contents) {
        this.origin = origin;
        this.size = size;
        this.originalRow = originalRow;
        columns = contents.stream().map(content -> new Column(this, content)).toList();
    }

    /** Returns a table with other columns, whose row {@code i} comes from row {@code sourceRows[i]} of this one. */
    public Table reshaped(int[] sourceRows, List<Content> contents) {
        return new Table(origin, sourceRows.length, i -> originalRow.applyAsInt(sourceRows[i]), contents);
    }

    /** Returns the same rows with other columns. */
    public Table with(List<Content> contents) {
        return new Table(origin, size, originalRow, contents);
    }

    /** Returns the table with new cells in one of its columns. */
    public Table replacing(Column column, IntFunction<String> cells) {
        return with(columns.stream()
                .map(each -> each.equals(column) ? each.content().with(cells) : each.content())
                .toList());
    }

    /** Returns the rows that {@code kept} accepts. */
    public Table only(IntPredicate kept) {
        int[] rows = IntStream.range(0, size).filter(kept).toArray();
        return rows.length == size
                ? this
                : reshaped(
                        rows,
                        columns.stream()
                                .map(column -> column.content().at(rows))
                                .toList());
    }

    public String name() {
        return origin.name;
    }

    public int size() {
        return size;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Returns the first column that has one of {@code names}, whatever its case, accents or spacing. */
    public Optional<Column> find(Collection<String> names) {
        return names.stream()
                .flatMap(name -> {
                    String key = Names.fold(name);
                    // Headings such as "≤65" and "≥65" have one key, so the exact label decides between them.
                    List<Column> alike = columns.stream()
                            .filter(column -> column.key().equals(key))
                            .toList();
                    return alike.size() < 2
                            ? alike.stream()
                            : alike.stream().filter(column -> Names.sameLabel(column.name(), name));
                })
                .findFirst();
    }

    public Column column(String wanted) {
        return find(List.of(wanted))
                .orElseThrow(() -> error("error.unknown-column", wanted, Names.choices(wanted, columnNames())));
    }

    /** Returns the columns that an option names. */
    public List<Column> columns(ReadOption<String> option) {
        return options().all(option).stream()
                .filter(name -> option.repeats() || !name.equals(ReadOption.NONE))
                .map(this::column)
                .distinct()
                .toList();
    }

    /** Returns the column that {@code --column} gives this role, or else the first with one of the usual names. */
    public Optional<Column> withRole(String role, Collection<String> usualNames) {
        return options().all(ReadOption.COLUMN).stream()
                .filter(given -> Names.same(given.column(), role))
                .findFirst()
                .map(given -> column(given.text()))
                .or(() -> find(usualNames).filter(column -> !isIgnored(column)));
    }

    /** Refuses a {@code --column} whose role is not one of {@code roles}, and a role that is given twice. */
    public void requireRoles(List<String> roles) {
        List<String> given = options().all(ReadOption.COLUMN).stream()
                .map(ColumnText::column)
                .toList();
        for (String role : given) {
            if (roles.stream().noneMatch(known -> Names.same(known, role))) {
                throw InputException.of("error.unknown-column-role", role, Names.choices(role, roles));
            }
            if (given.stream().filter(other -> Names.same(other, role)).count() > 1) {
                throw InputException.of("error.column-role-twice", role);
            }
        }
    }

    public boolean isIgnored(Column column) {
        return columns(ReadOption.IGNORE).contains(column);
    }

    /** Returns the columns that hold something and have no role yet. */
    public List<Column> freeColumns() {
        return columns.stream()
                .filter(column -> !log().isUsed(column) && !column.isEmpty())
                .toList();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Refuses a table that has a header and nothing else. */
    public Table requireRows() {
        if (size == 0) {
            throw error("error.no-data-rows");
        }
        return this;
    }

    /** Refuses a table that would have too many rows with one for each cell of so many columns. */
    public void requireRoomToUnfold(int gridColumns) {
        if ((long) gridColumns * size > Limits.ROWS) {
            throw Limits.tooLong(name());
        }
    }

    /** Every file that was read, with or without rows. */
    public List<String> files() {
        return origin.files;
    }

    public String file(int row) {
        return origin.file.apply(originalRow.applyAsInt(row));
    }

    /** The row's number as a spreadsheet shows it. */
    public int rowNumber(int row) {
        return origin.rowNumber.applyAsInt(originalRow.applyAsInt(row));
    }

    /** Lists the first few of the rows by their numbers in the file. */
    public String rowNumbers(IntStream rows) {
        return ReadingLog.few(rows.map(this::rowNumber).distinct().boxed().toList());
    }

    public Message place(int row) {
        return Places.row(file(row), rowNumber(row));
    }

    /** Returns the error under {@code key}, about the whole table. */
    public InputException error(String key, Object... arguments) {
        return InputException.of(key, arguments).at(name());
    }

    /** Returns the error under {@code key}, about one row. */
    public InputException error(int row, String key, Object... arguments) {
        return InputException.of(key, arguments).at(place(row));
    }

    public ReadOptions options() {
        return origin.options;
    }

    public ReadingLog log() {
        return origin.log;
    }

    boolean isCommaSeparated() {
        return origin.commaSeparated;
    }

    /** Returns a list that reads each cell when it is asked for. */
    List<String> cellsOf(Content content) {
        return new AbstractList<>() {
            @Override
            public String get(int row) {
                return content.cell.apply(row);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
