package dev.vigia.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Accounts for the rows that have no period: notes, sums of the rows above, and cells left blank to mean "the same". */
public final class UndatedRows {
    /** Each row is compared with the whole table, so a file that is mostly undated is not searched for sums. */
    private static final int MOST_SUMS = 2_000;

    private UndatedRows() {}

    /** Returns the table without the rows that it could account for. Any other undated row stays, to be refused. */
    static Table resolve(Table original, Function<Table, DateColumn> finder, DatedRows.Kind kind) {
        DateColumn found = finder.apply(original);
        Column first = found.parts().get(0);
        boolean namesYearOnce = found.parts().size() > 1 && PeriodParts.holdsYears(first) && leavesRepeatsBlank(first);
        Table table = namesYearOnce ? filledDown(first) : original;
        DateColumn time = namesYearOnce ? finder.apply(table) : found;
        Dates dates = time.column().dates();
        int[] undated = IntStream.range(0, table.size())
                .filter(row -> dates.find(row).isEmpty())
                .toArray();
        if (undated.length == 0 || undated.length == table.size()) {
            return table;
        }
        List<Column> figures = table.columns().stream()
                .filter(column -> !time.parts().contains(column) && column.holdsNumbers())
                .toList();
        BitSet notes = new BitSet();
        BitSet unknown = new BitSet();
        BitSet sums = new BitSet();
        List<Numbers> numbers = figures.stream().map(Column::counts).toList();
        for (int row : undated) {
            if (figures.stream().allMatch(column -> column.isMissing(row)) && !figures.isEmpty()) {
                notes.set(row);
            } else if (DateText.isUnknownPeriod(time.column().text(row))) {
                unknown.set(row);
            } else if (undated.length <= MOST_SUMS
                    && !isMistypedDate(time.column().text(row))
                    && numbers.stream().anyMatch(each -> isSum(row, each, time))) {
                sums.set(row);
            }
        }
        log(table, time, notes, unknown, sums);
        Table kept = table.only(row -> !notes.get(row) && !unknown.get(row) && !sums.get(row));
        Column periods = finder.apply(kept).parts().get(0);
        boolean hasLabels =
                kept.columns().size() > figures.size() + time.parts().size();
        return kind == DatedRows.Kind.PERIODS && hasLabels && leavesRepeatsBlank(periods) ? filledDown(periods) : kept;
    }

    /** A cell with digits and no word is a mistake to correct, even if its row happens to equal a sum. */
    private static boolean isMistypedDate(String cell) {
        return cell.chars().filter(Character::isDigit).count() > "2020".length()
                && cell.chars().noneMatch(Character::isLetter);
    }

    private static void log(Table table, DateColumn time, BitSet notes, BitSet unknown, BitSet sums) {
        if (notes.stream()
                .anyMatch(row -> !DateText.isUnknownPeriod(time.column().text(row)))) {
            table.log().detail("reading.no-figures", table.rowNumbers(notes.stream()));
        }
        if (!unknown.isEmpty()) {
            table.log()
                    .warn(
                            "reading.unknown-periods",
                            ReadingLog.few(unknown.stream()
                                    .mapToObj(time.column()::text)
                                    .distinct()
                                    .toList()));
        }
        if (!sums.isEmpty()) {
            table.log().assume("reading.sum-rows", table.rowNumbers(sums.stream()));
        }
    }

    /** Whether the row adds up the dated rows that share its labels: all of them, or those since the last undated row. */
    private static boolean isSum(int row, Numbers numbers, DateColumn time) {
        Table table = time.column().table();
        List<Column> labels = table.columns().stream()
                .filter(column -> !time.parts().contains(column)
                        && !column.holdsNumbers()
                        && !TotalWords.couldBeTotal(column.text(row)))
                .toList();
        Dates dates = time.column().dates();
        PeriodUnit finest = dates.units().get(0);
        double all = 0;
        double block = 0;
        double before = Double.NaN;
        int addends = 0;
        for (int other = 0; other < table.size(); other++) {
            int each = other;
            if (labels.stream().anyMatch(label -> !label.text(each).equals(label.text(row)))) {
                continue;
            }
            if (dates.find(other).isEmpty()) {
                before = other == row && addends > 1 ? block : before;
                block = 0;
                addends = 0;
            } else if (dates.unit(other) == finest && !Double.isNaN(numbers.valueOrNaN(other))) {
                all += numbers.valueOrNaN(other);
                block += numbers.valueOrNaN(other);
                addends++;
            }
        }
        double stated = numbers.valueOrNaN(row);
        double tolerance = 1e-6 * Math.abs(stated);
        return stated != 0
                && (Math.abs(stated - before) <= tolerance
                        || (Math.abs(stated - all) <= tolerance
                                && dates.distinct().size() > 1));
    }

    /** Whether the first row has a cell and at least a third of the rows are blank, as in a table of merged cells saved as CSV. */
    public static boolean leavesRepeatsBlank(Column column) {
        int rows = column.table().size();
        return rows > 0
                && !column.text(0).isEmpty()
                && 3
                                * IntStream.range(0, rows)
                                        .filter(row -> column.text(row).isEmpty())
                                        .count()
                        >= rows;
    }

    private static Table filledDown(Column column) {
        column.table().log().assume("reading.filled-down", column.name());
        return column.table().replacing(column, cellsFilledDown(column)::get);
    }

    /** Returns the column's cells, with each blank one taking the last cell above it. */
    public static List<String> cellsFilledDown(Column column) {
        String[] cells = new String[column.table().size()];
        for (int row = 0; row < cells.length; row++) {
            cells[row] = row > 0 && column.text(row).isEmpty() ? cells[row - 1] : column.text(row);
        }
        return List.of(cells);
    }
}
