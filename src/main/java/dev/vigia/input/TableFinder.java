package dev.vigia.input;

import dev.vigia.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the table out of a file's rows: titles above it, and notes or a total below it, are left behind. */
final class TableFinder implements Consumer<RawRow> {
    private static final int ROWS_TO_FIND_HEADER = 40;
    private static final Pattern TOTAL = Pattern.compile("(grand_)?(total|totais|soma|sum)(_.*)?");

    private final String file;
    private final Table.Builder table;
    private final boolean mayHaveFooter;
    private final List<RawRow> opening = new ArrayList<>();
    private final List<RawRow> possibleFooter = new ArrayList<>();
    private @Nullable RawRow header;
    private int dateColumn = -1;
    private boolean hasRows;

    TableFinder(String file, Table.Builder table, boolean mayHaveFooter) {
        this.mayHaveFooter = mayHaveFooter;
        this.file = file;
        this.table = table;
    }

    @Override
    public void accept(RawRow row) {
        if (row.cells().isEmpty() || row.cell(0).equals("#") || row.cell(0).startsWith("# ")) {
            return;
        }
        if (header != null) {
            addToBody(row, header);
        } else {
            opening.add(row);
            if (opening.size() == ROWS_TO_FIND_HEADER) {
                findHeader();
            }
        }
    }

    void finish() {
        if (opening.isEmpty()) {
            table.startFile(file, new RawRow(1, List.of()));
        } else if (header == null) {
            findHeader();
        }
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
        int widest = opening.stream().mapToInt(RawRow::filled).max().orElseThrow();
        boolean hasValues = opening.stream().anyMatch(row -> isValue(row.cell(0)));
        int index = 0;
        while (index + 1 < opening.size()
                && (widest > 1 || hasValues)
                && isTitle(opening.get(index), opening.get(index + 1), widest)) {
            index++;
        }
        RawRow found = opening.get(index);
        header = found;
        table.startFile(file, found);
        opening.subList(index + 1, opening.size()).forEach(row -> addToBody(row, found));
    }

    private static boolean isTitle(RawRow row, RawRow next, int widest) {
        boolean nextIsWords = next.cells().stream().noneMatch(TableFinder::isValue);
        if (row.filled() == 1 && widest > 1) {
            return nextIsWords || next.filled() > 1;
        }
        if (2 * row.filled() <= next.filled()
                && next.cells().stream().filter(DateText::isDate).count() > 1
                && next.cells().stream().noneMatch(NumberText::isNumber)) {
            return true;
        }
        boolean standsApart = next.number() > row.number() + 1;
        return nextIsWords && (row.filled() < next.filled() || standsApart || widest == 1);
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private static boolean isValue(String cell) {
        return NumberText.isNumber(cell) || DateText.isDate(cell);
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
                        && (!mayHaveFooter || cells.cells().stream().anyMatch(DateText::isDate))
                ? cells
                : row;
    }

    private void addToBody(RawRow saved, RawRow names) {
        RawRow row = inCells(saved, names);
        if (row.cells().equals(names.cells())) {
            return;
        }
        if (mayHaveFooter && hasRows && mayBeFooter(row, names)) {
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
                        && TOTAL.matcher(Names.fold(first)).matches()
                        && (dateColumn >= 0 || row.filled() < names.filled()));
    }
}
