package dev.vigia.input;

import dev.vigia.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the header among the first rows of a file, with any second row of headings or row of units that goes with it. */
final class HeaderFinder {
    /**
     * @param first the index of the header's first row; the rows before it are titles
     * @param body the index of the first row of data; rows between the header and it are units or notes
     */
    record Header(RawRow names, List<String> units, int first, int last, int body) {}

    private static final int SAMPLE_ROWS = 5;
    private static final int COLUMNS_TO_FIND_PERIODS = 12;

    private final List<RawRow> rows;

    HeaderFinder(List<RawRow> rows) {
        this.rows = rows;
    }

    /** Finds the header of a table of rules, which has only titles above it and nothing below. */
    Header plain() {
        int index = afterTitles();
        return new Header(rows.get(index), List.of(), index, index, index + 1);
    }

    /** Finds the header of a table of data. With {@code isStated}, it starts on the first row. */
    Header ofData(boolean isStated) {
        OptionalInt periods = columnOfPeriods();
        int index = isStated ? 0 : afterNotes(afterTitles(), periods);
        RawRow names = rows.get(index);
        int first = index;
        int last = index;
        if (!isStated && index > 0 && needsRowAbove(names)) {
            first--;
            names = joined(rows.get(first), names);
        } else if (index + 2 < rows.size() && needsRowBelow(names, rows.get(index + 1), periods)) {
            last++;
            names = joined(names, rows.get(last));
        }
        List<String> units = List.of();
        int body = last + 1;
        for (; periods.isPresent() && body < rows.size() && isNote(rows.get(body), periods.getAsInt()); body++) {
            RawRow note = rows.get(body);
            if (isRowOfUnits(note, periods.getAsInt()) && (units.isEmpty() || body > last + 1)) {
                units = IntStream.range(0, note.cells().size())
                        .mapToObj(column -> column == periods.getAsInt() ? "" : note.cell(column))
                        .toList();
            }
        }
        return new Header(names, units, first, last, body);
    }

    private int afterTitles() {
        int widest = rows.stream().mapToInt(RawRow::filled).max().orElseThrow();
        boolean hasValues = rows.stream().anyMatch(row -> isValue(row.cell(0)));
        int index = 0;
        while (index + 1 < rows.size()
                && (widest > 1 || hasValues)
                && isTitle(rows.get(index), rows.get(index + 1), widest)) {
            index++;
        }
        return index;
    }

    private static boolean isTitle(RawRow row, RawRow next, int widest) {
        boolean nextIsWords = isWords(next);
        if (row.filled() == 1 && widest > 1) {
            return nextIsWords || next.filled() > 1;
        }
        // A row of dates below a short row, or below a row of week numbers, is the header.
        if ((2 * row.filled() <= next.filled() || 2 * count(row, NumberText::isNumber) > row.filled())
                && count(next, DateText::isDate) > 1
                && count(next, NumberText::isNumber) == 0) {
            return true;
        }
        boolean standsApart = next.number() > row.number() + 1;
        return nextIsWords && (row.filled() < next.filled() || standsApart || widest == 1);
    }

    /** Passes over notes of several cells, which {@link #isTitle} would take for the header. */
    private int afterNotes(int start, OptionalInt periods) {
        int index = start;
        int widest = rows.get(start).cells().size();
        for (int i = start + 1; i + 1 < rows.size(); i++) {
            RawRow row = rows.get(i);
            if (periods.isPresent()
                    && isPeriod(row.cell(periods.getAsInt()))
                    && isPeriod(rows.get(i + 1).cell(periods.getAsInt()))) {
                break;
            }
            boolean isWider = row.cells().size() > widest && isHeadings(row);
            boolean headsPeriods = periods.isPresent()
                    && isWords(row)
                    && row.filled() > 1
                    && (TimeHeadings.isDate(row.cell(periods.getAsInt()))
                            ? !TimeHeadings.isDate(rows.get(index).cell(periods.getAsInt()))
                            : row.number() > rows.get(i - 1).number() + 1);
            boolean startsGrid = count(row, HeaderFinder::isPeriod) >= 3
                    && isHeadings(row)
                    && rows.subList(start, i).stream().allMatch(above -> 2 * above.filled() <= row.filled());
            index = isWider || headsPeriods || startsGrid ? i : index;
            widest = Math.max(widest, row.cells().size());
        }
        return index;
    }

    /** Returns the first column in which the last of the rows hold periods, if the periods run down the table. */
    private OptionalInt columnOfPeriods() {
        List<RawRow> sample =
                rows.subList(Math.max(Math.min(1, rows.size() - 1), rows.size() - SAMPLE_ROWS), rows.size());
        return IntStream.range(0, COLUMNS_TO_FIND_PERIODS)
                .filter(column -> 2
                                * sample.stream()
                                        .filter(row -> isPeriod(row.cell(column)))
                                        .count()
                        > sample.size())
                // Figures near 2000 look like years, but not under a heading that is itself a period.
                .filter(column -> rows.stream()
                        .noneMatch(row -> !isWords(row)
                                && isHeadings(row)
                                && NumberText.isNumber(sample.get(0).cell(column))
                                && isPeriod(row.cell(column))))
                .findFirst();
    }

    /** Repeated headings are told apart by the row above, as ages are under "Males" and "Females". */
    private static boolean needsRowAbove(RawRow names) {
        return names.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .map(Names::labelKey)
                                .distinct()
                                .count()
                        < names.filled()
                && (isWords(names) || count(names, HeaderFinder::isPartOfYear) >= 3);
    }

    private boolean needsRowBelow(RawRow names, RawRow below, OptionalInt periods) {
        boolean spansColumns = IntStream.range(1, below.cells().size())
                .anyMatch(column -> !below.cell(column).isEmpty()
                        && (names.cell(column).isEmpty() || names.cell(column).equals(names.cell(column - 1))));
        return spansColumns
                && (periods.isPresent()
                        ? isNote(below, periods.getAsInt()) && below.filled() > 1
                        : count(names, DateText::isYear) > 0 && count(below, HeaderFinder::isPartOfYear) >= 3);
    }

    /** Each upper heading stands over its own column and the blank ones to its right. */
    private static RawRow joined(RawRow upper, RawRow lower) {
        List<String> names = new ArrayList<>();
        String over = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            String own = lower.cell(column);
            boolean isNew = !upper.cell(column).isEmpty();
            over = isNew ? upper.cell(column) : over;
            if (own.isEmpty() || own.equals(over)) {
                names.add(upper.cell(column));
                over = isNew ? "" : over;
            } else {
                names.add((over + " " + own).strip());
            }
        }
        return new RawRow(lower.number(), names);
    }

    /** A row below the header is not data if it has no period, no figure, and words where the data have figures. */
    private boolean isNote(RawRow row, int periods) {
        if (isPeriod(row.cell(periods)) || (count(row, NumberText::isNumber) > 0 && !isScale(row, periods))) {
            return false;
        }
        RawRow data = rows.get(rows.size() - 1 - Math.min(rows.size() / 4, SAMPLE_ROWS));
        return (row.filled() == 1 && !row.cell(0).isEmpty() && periods == 0 && data.filled() > 1)
                || IntStream.range(0, row.cells().size())
                        .anyMatch(column -> column != periods
                                && !Column.isMissingMark(row.cell(column))
                                && rows.stream()
                                        .anyMatch(other -> isPeriod(other.cell(periods))
                                                && NumberText.isNumber(other.cell(column))));
    }

    /** A row of units may say "1000" for thousands. */
    private static boolean isScale(RawRow row, int periods) {
        return isRowOfUnits(row, periods)
                && row.cells().stream().filter(NumberText::isNumber).allMatch(cell -> cell.matches("'?1?([ ,.]?000)+"))
                && count(row, NumberText::isNumber) < row.filled();
    }

    private static boolean isRowOfUnits(RawRow row, int periods) {
        return row.cell(periods).isEmpty()
                || row.merged().get(periods)
                || Names.fold(row.cell(periods)).matches("units?|unidades?|unidad|unite|einheit|[dmya_]{6,}|date|data");
    }

    private static long count(RawRow row, Predicate<String> test) {
        return row.cells().stream().filter(test).count();
    }

    private static boolean isWords(RawRow row) {
        return row.cells().stream().noneMatch(HeaderFinder::isValue);
    }

    /** Whether the row has a name and then numbers that rise steadily, as delays and a spreadsheet's dates do. */
    private static boolean isNumberedRun(RawRow row) {
        int[] numbers = row.cells().stream()
                .filter(cell -> cell.matches("\\d{1,5}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        return numbers.length >= 3
                && numbers.length == count(row, HeaderFinder::isValue)
                && !isValue(row.cell(0))
                && IntStream.range(1, numbers.length)
                        .map(i -> numbers[i] - numbers[i - 1])
                        .allMatch(step ->
                                step == 1 || (DateText.isSerial(String.valueOf(numbers[0])) && step > 0 && step <= 31));
    }

    /** Headings are words, or words followed by several periods or by numbers in a row. */
    private static boolean isHeadings(RawRow row) {
        return isWords(row)
                || isNumberedRun(row)
                || (!isValue(row.cell(0))
                        && row.cells().stream().noneMatch(cell -> NumberText.isNumber(cell) && !isPeriod(cell))
                        && count(row, HeaderFinder::isPeriod) >= 3);
    }

    private static boolean isPeriod(String cell) {
        return DateText.couldBePeriod(cell);
    }

    private static boolean isPartOfYear(String cell) {
        return !NumberText.isNumber(cell) && !YearPart.readings(cell).isEmpty();
    }

    private static boolean isValue(String cell) {
        return NumberText.isNumber(cell) || DateText.isDate(cell);
    }
}
