package dev.vigia.input;

import dev.vigia.Message;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a table whose headings are periods into one with a row for each period. The headings may be whole periods. They
 * may also be years with months, quarters, weeks or days down the side, or the other way round.
 */
final class PeriodsAcross {
    /** A cell of the grid, with the period that it belongs to. */
    private record GridCell(int row, Column column, String period) {}

    private static final int FEWEST_PERIODS = 3;
    private static final int DAYS_DOWN = 300;
    private static final Pattern AVERAGE = Pattern.compile("(?:media|average|avg|mean|annual|anual)(?:_.*)?");
    private static final Pattern CORNER = Pattern.compile("|indica[dt]or|variable|variavel");

    private final Table table;

    private PeriodsAcross(Table table) {
        this.table = table;
    }

    /** Returns any other table as it is. */
    static Table unfold(Table table) {
        return table.columns().size() < FEWEST_PERIODS || table.size() == 0
                ? table
                : new PeriodsAcross(table).unfolded().orElse(table);
    }

    private Optional<Table> unfolded() {
        List<Column> serials = headed(name -> name.matches("[34]\\d{4}"));
        if (serials.size() >= FEWEST_PERIODS
                && labels(serials).stream().noneMatch(label -> label.holdsDates() || label.holdsNumbers())) {
            throw serials.get(0).error("error.heading-may-be-date");
        }
        List<Column> years = headed(name -> DateText.firstYear(name).isPresent());
        if (years.size() >= FEWEST_PERIODS - 1) {
            Optional<Table> calendar = yearsAcross(years);
            if (calendar.isPresent()) {
                return calendar;
            }
        }
        List<Column> periods = headed(name -> DateText.couldBePeriod(name) || DateText.isUnknownPeriod(name));
        return periods.size() >= FEWEST_PERIODS
                ? wholePeriods(periods, periods.equals(headed(DateText::isYear)))
                : yearsDown();
    }

    private List<Column> headed(Predicate<String> test) {
        return table.columns().stream()
                .filter(column -> test.test(DateText.unmarked(column.name())))
                .toList();
    }

    /** The columns beside the grid, less those that sum it up. */
    private List<Column> labels(List<Column> grid) {
        Set<Column> inGrid = Set.copyOf(grid);
        return table.columns().stream()
                .filter(column -> !inGrid.contains(column) && !column.isEmpty() && !isSummary(column))
                .toList();
    }

    private static boolean isSummary(Column column) {
        return isSummary(column.name()) && column.holdsNumbers();
    }

    private static boolean isSummary(String label) {
        return TotalWords.startsWithTotal(label)
                || AVERAGE.matcher(Names.fold(label)).matches();
    }

    private Optional<Table> wholePeriods(List<Column> periods, boolean areYears) {
        List<Column> labels = labels(periods);
        if (labels.isEmpty() && table.size() > 1 && !areYears) {
            throw table.error("error.periods-across-unnamed-rows");
        }
        if ((labels.isEmpty() && table.size() > 1) || labels.stream().anyMatch(PeriodsAcross::datesRows)) {
            return Optional.empty();
        }
        requireNoneMistyped(periods);
        String heading = areYears ? "year" : "date";
        if (!labels.isEmpty() && labels.stream().allMatch(PeriodsAcross::isCorner) && table.size() < Limits.COLUMNS) {
            String corner = labels.get(0).name();
            return Optional.of(transposed(periods, TimeHeadings.isEnd(corner) ? corner : heading, labels));
        }
        return Optional.of(stacked(
                heading,
                labels,
                cells(periods, (row, column) -> DateText.unmarked(column.name()))
                        .toList()));
    }

    /** A column of dates that never changes only says when the table was made. */
    private static boolean datesRows(Column label) {
        return (label.holdsDates() && !label.isConstant())
                || TimeHeadings.isStep(label.name())
                || (label.key().equals("time") && label.holdsNumbers());
    }

    /** Whether the heading names the axis of the grid, or nothing, so that each row is simply a series. */
    private static boolean isCorner(Column label) {
        return CORNER.matcher(label.key()).matches() || TimeHeadings.isTime(label.name());
    }

    private Optional<Table> yearsDown() {
        List<Column> candidates = headed(name -> !YearPart.readings(name).isEmpty());
        if (candidates.size() < 2) {
            return Optional.empty();
        }
        List<String> names = candidates.stream()
                .map(column -> DateText.unmarked(column.name()))
                .toList();
        // Numbered columns are months or weeks only if they fill the year; otherwise they may be delays or ages.
        boolean areNumbers = names.stream().anyMatch(NumberText::isNumber);
        Optional<PeriodUnit> unit = YearPart.commonUnit(names)
                .filter(found -> areNumbers
                        ? found.compareTo(PeriodUnit.MONTH) <= 0 && YearPart.fillYear(names.size(), found)
                        : YearPart.areNames(names, found));
        List<Column> labels = labels(candidates);
        return unit.filter(
                        found -> !areNumbers || labels.stream().noneMatch(other -> NumberText.isNumber(other.name())))
                .flatMap(found -> {
                    YearStart start = YearStart.ofList(candidates.get(0), found, names);
                    return labels.stream()
                            .filter(label -> label.mostly(cell ->
                                    DateText.isYear(cell) || (!start.isCalendar() && DateText.isSplitYear(cell))))
                            .findFirst()
                            .map(side -> calendar(
                                    candidates,
                                    side,
                                    (row, column) -> start.spell(
                                            DateText.unmarked(side.text(row)), DateText.unmarked(column.name()))));
                });
    }

    private Optional<Table> yearsAcross(List<Column> years) {
        boolean areSplit = years.stream().anyMatch(year -> DateText.isSplitYear(year.name()));
        for (Column side : labels(years)) {
            if (!areSplit
                    && table.size() > DAYS_DOWN
                    && side.mostly(cell -> !monthAndDay(cell).isEmpty())) {
                return Optional.of(calendar(
                        years, side, (row, column) -> DateText.unmarked(column.name()) + monthAndDay(side.text(row))));
            }
            Optional<YearStart> start = YearPart.unitOf(side)
                    .map(unit -> YearStart.ofList(
                            side, unit, side.present().distinct().toList()))
                    .filter(found -> !areSplit || !found.isCalendar());
            if (start.isPresent()) {
                return Optional.of(calendar(
                        years,
                        side,
                        (row, column) -> start.get().spell(DateText.unmarked(column.name()), side.text(row))));
            }
        }
        return Optional.empty();
    }

    /** Returns what follows the year in the date of "Jan-05" or "5 jan"; empty for any other text. */
    private static String monthAndDay(String text) {
        String words = Names.fold(DateText.unmarked(text));
        return words.matches("[a-z]{3,9}_\\d\\d?|\\d\\d?_[a-z]{3,9}")
                        && YearPart.month(words.replaceAll("[\\d_]", "")) > 0
                ? "-" + words.replaceAll("[\\d_]", "") + "-" + words.replaceAll("\\D", "")
                : "";
    }

    /** A calendar has blanks for periods that do not exist or have not come, such as week 53. */
    private Table calendar(List<Column> grid, Column side, BiFunction<Integer, Column, String> period) {
        requireNoneMistyped(grid);
        int[] summaries = IntStream.range(0, table.size())
                .filter(row -> isSummary(side.text(row)))
                .toArray();
        if (summaries.length > 0) {
            table.log().assume("reading.summary-rows", table.rowNumbers(IntStream.of(summaries)));
        }
        return stacked(
                TimeHeadings.suggestsSundayWeeks(side.name()) ? side.name() : "date",
                labels(grid).stream().filter(label -> !label.equals(side)).toList(),
                cells(grid, period)
                        .filter(cell -> !cell.column.isMissing(cell.row) && !isSummary(side.text(cell.row)))
                        .toList());
    }

    private Stream<GridCell> cells(List<Column> grid, BiFunction<Integer, Column, String> period) {
        table.requireRoomToUnfold(grid.size());
        return IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> grid.stream().map(column -> new GridCell(row, column, period.apply(row, column))));
    }

    private Table stacked(String heading, List<Column> labels, List<GridCell> cells) {
        int[] rows = cells.stream().mapToInt(GridCell::row).toArray();
        IntFunction<Message> place = i -> cells.get(i).column.content().place().apply(rows[i]);
        List<Table.Content> columns = new ArrayList<>();
        columns.add(new Table.Content(heading, i -> cells.get(i).period, place));
        for (Column label : labels) {
            String unnamed = columns.size() == 1 ? "series" : "label " + columns.size();
            columns.add(label.content()
                    .named(label.name().isEmpty() ? unnamed : label.name())
                    .at(rows));
        }
        columns.add(new Table.Content(
                "value",
                "",
                i -> cells.get(i).column.text(rows[i]),
                place,
                i -> cells.get(i).column.content().merged().test(rows[i])));
        logShape("reading.across");
        return table.reshaped(rows, columns);
    }

    /** Each row that has figures becomes a column. The rows without any are headings of sections, or notes. */
    private Table transposed(List<Column> periods, String heading, List<Column> labels) {
        List<Table.Content> columns = new ArrayList<>();
        columns.add(new Table.Content(
                heading,
                i -> DateText.unmarked(periods.get(i).name()),
                i -> periods.get(i).placeOfHeading()));
        new RowNames(table, labels, row -> periods.stream().anyMatch(period -> NumberText.isNumber(period.text(row))))
                .byRow()
                .forEach((row, name) -> columns.add(new Table.Content(
                        name,
                        "",
                        i -> periods.get(i).text(row),
                        i -> periods.get(i).content().place().apply(row),
                        i -> periods.get(i).content().merged().test(row))));
        logShape("reading.across-named");
        return table.reshaped(new int[periods.size()], columns);
    }

    private void logShape(String key) {
        table.log().detail(key);
        List<String> summaries = table.columns().stream()
                .filter(PeriodsAcross::isSummary)
                .map(Column::name)
                .toList();
        if (!summaries.isEmpty()) {
            table.log().assume("reading.summary-columns", ReadingLog.quoted(summaries));
        }
    }

    /** Figures under a mistyped period would otherwise be left out without a word. */
    private void requireNoneMistyped(List<Column> grid) {
        int first = table.columns().indexOf(grid.get(0));
        int last = table.columns().indexOf(grid.get(grid.size() - 1));
        for (Column other : labels(grid)) {
            int place = table.columns().indexOf(other);
            if (other.holdsNumbers()
                    && table.options().all(ReadOption.IGNORE).stream().noneMatch(name -> Names.same(name, other.name()))
                    && ((place > first && place < last) || other.name().matches(".*\\d{3}.*"))) {
                throw other.error("error.heading-not-a-period");
            }
        }
    }
}
