package dev.vigia.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the table out of a file's rows. Titles above it, and notes or a total below it, are left out and logged. */
final class TableFinder implements Consumer<RawRow> {
    private static final int ROWS_TO_FIND_HEADER = 60;

    private final String file;
    private final TableBuilder table;
    private final boolean isData;
    private final List<RawRow> opening = new ArrayList<>();
    private final List<RawRow> possibleFooter = new ArrayList<>();
    private final int statedHeader;
    private @Nullable RawRow header;
    private int dateColumn = -1;
    private boolean hasRows;

    /** @param isData false for a table of rules, where a half-filled last row is a mistake to report and not a note */
    TableFinder(String file, TableBuilder table, boolean isData) {
        this.isData = isData;
        this.file = file;
        this.table = table;
        statedHeader = table.options().get(ReadOption.HEADER_ROW).orElse(0);
    }

    @Override
    public void accept(RawRow row) {
        if (row.cells().isEmpty() || row.cell(0).equals("#") || row.cell(0).startsWith("# ")) {
            return;
        }
        if (header != null) {
            addToBody(row, header);
        } else if (row.number() < statedHeader) {
            table.log().addTitle(String.join(" ", row.cells()));
        } else {
            opening.add(row);
            if (opening.size() == ROWS_TO_FIND_HEADER) {
                findHeader();
            }
        }
    }

    void finish() {
        if (opening.isEmpty()) {
            table.startFile(file, new RawRow(1, List.of()), List.of());
        } else if (header == null) {
            findHeader();
        }
        logLeftOut("reading.footer", possibleFooter);
    }

    private void findHeader() {
        if (opening.stream().allMatch(row -> row.cells().size() == 1) && opening.size() > 1) {
            RawRow names = CsvRows.unpacked(opening.get(0));
            if (names.filled() > 1
                    && opening.stream()
                            .map(CsvRows::unpacked)
                            .allMatch(row -> row.filled() > 1
                                    && (names.filled() > 2 || row.equals(names) || DateText.isDate(row.cell(0))))) {
                opening.set(0, names);
                opening.replaceAll(row -> inCells(row, names));
            }
        }
        HeaderFinder finder = new HeaderFinder(opening);
        HeaderFinder.Header found = isData ? finder.ofData(statedHeader > 0) : finder.plain();
        header = found.names();
        table.startFile(file, found.names(), found.units());
        List<RawRow> titles = opening.subList(0, found.first());
        List<RawRow> notes = opening.subList(found.last() + 1, found.body());
        Stream.concat(titles.stream(), notes.stream())
                .forEach(row -> table.log().addTitle(String.join(" ", row.cells())));
        if (found.names().number() > 1 && table.isOneFile()) {
            table.log().detail("reading.header", String.valueOf(found.names().number()));
        }
        logLeftOut("reading.below-header", notes);
        opening.subList(found.body(), opening.size()).forEach(row -> addToBody(row, found.names()));
    }

    /** Only the rows' numbers are logged, because their cells could be personal records. */
    private void logLeftOut(String key, List<RawRow> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String numbers = ReadingLog.few(rows.stream().map(RawRow::number).toList());
        if (!table.isOneFile()) {
            table.log().assume("reading.footers");
        } else if (rows.stream().anyMatch(row -> row.cells().stream().anyMatch(NumberText::isNumber))) {
            table.log().assume(key, numbers);
        } else {
            table.log().detail(key, numbers);
        }
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    /** A spreadsheet that expects semicolons opens each line of a comma-separated file as one cell, and saves it so. */
    private RawRow inCells(RawRow row, RawRow names) {
        if (row.cells().size() > 1
                || names.cells().size() == 1
                || row.cell(0).chars().filter(character -> character == ',').count()
                        < names.cells().size() - 1) {
            return row;
        }
        RawRow cells = CsvRows.unpacked(row);
        return cells.cells().size() <= names.cells().size()
                        && (!isData || cells.cells().stream().anyMatch(DateText::isDate))
                ? cells
                : row;
    }

    private void addToBody(RawRow saved, RawRow names) {
        RawRow row = inCells(saved, names);
        if (row.cells().equals(names.cells())) {
            return;
        }
        if (isData && hasRows && mayBeFooter(row, names)) {
            possibleFooter.add(row);
            return;
        }
        if (!hasRows) {
            hasRows = true;
            dateColumn = IntStream.range(0, row.cells().size())
                    .filter(i -> DateText.isDate(row.cell(i)))
                    .findFirst()
                    .orElse(-1);
        }
        // Rows that looked like a footer but have data after them belong to the table, and are checked like any other.
        possibleFooter.forEach(table::add);
        possibleFooter.clear();
        table.add(row);
    }

    private boolean mayBeFooter(RawRow row, RawRow names) {
        if (startsWithDigit(row.cell(0)) || (dateColumn >= 0 && startsWithDigit(row.cell(dateColumn)))) {
            return false;
        }
        String first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        if (startsWithDigit(first) || (dateColumn >= 0 && DateText.isDate(row.cell(dateColumn)))) {
            return false;
        }
        boolean isNote = row.filled() == 1
                ? names.filled() > 1 || first.contains(" ")
                : dateColumn >= 0 && row.cells().stream().noneMatch(NumberText::isNumber);
        return isNote
                || (row.cells().stream().noneMatch(DateText::isDate)
                        && TotalWords.startsWithTotal(first)
                        && (dateColumn >= 0 || row.filled() < names.filled()));
    }
}
