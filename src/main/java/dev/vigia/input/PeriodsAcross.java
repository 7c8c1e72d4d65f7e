package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a table whose headings are periods into one with a row for each period. The headings may be whole periods, or
 * half of one whose other half runs down the side: years and months, quarters, weeks or days, either way round.
 */
final class PeriodsAcross {
    /** A cell of the grid, with the period that it belongs to. */
    private record Spot(int row, Column column, String period) {}

    private static final int FEWEST_PERIODS = 3;
    private static final int DAYS_DOWN = 300;
    private static final Pattern YEAR = Pattern.compile("(?:1[89]|2[01])\\d\\d");
    private static final Pattern MARK = Pattern.compile("(?i) ?(?:\\*+|[(\\[][pe][)\\]]| p[oe]?)$|(?<=^\\d{4})[.,]0+$");
    private static final Pattern QUARTER = Pattern.compile("[qt]_?([1-4])|([1-4])_?º?_?(?:trimestre|trim|[qt])");
    private static final Pattern SUMMARY =
            Pattern.compile("(?:grand_)?(?:total|totais|soma|sum|media|average|avg|mean|annual|anual)(?:_.*)?");
    private static final Pattern CORNER = Pattern.compile(
            "|dat[ae]|period|periodo|day|dia|week|semana|month|mes|quarter|trimestre|year|ano|indica[dt]or|variable|variavel");
    private static final Pattern STEPS = Pattern.compile("t|index|step|time");

    private final Table table;

    private PeriodsAcross(Table table) {
        this.table = table;
    }

    /** Any other table is returned as it is. */
    static Table unfold(Table table) {
        return table.columns().size() < FEWEST_PERIODS || table.size() == 0
                ? table
                : new PeriodsAcross(table).unfolded().orElse(table);
    }

    private Optional<Table> unfolded() {
        List<Column> serials = headed(name -> name.matches("[34]\\d{4}"));
        if (serials.size() >= FEWEST_PERIODS
                && labels(serials).stream().noneMatch(label -> label.holdsDates() || label.holdsNumbers())) {
            throw serials.get(0)
                    .problem(
                            table.size(),
                            "its heading may be a spreadsheet's number for a date",
                            "Format the headings as dates, or add a column of dates");
        }
        List<Column> years = headed(name -> YEAR.matcher(name).matches());
        if (years.size() >= FEWEST_PERIODS - 1) {
            Optional<Table> calendar = yearsAcross(years);
            if (calendar.isPresent()) {
                return calendar;
            }
        }
        List<Column> periods = years.size() >= FEWEST_PERIODS ? years : headed(DateText::isDate);
        return periods.size() >= FEWEST_PERIODS
                ? wholePeriods(periods, periods.equals(years) ? "year" : "date")
                : yearsDown();
    }

    private List<Column> headed(Predicate<String> test) {
        return table.columns().stream()
                .filter(column -> test.test(unmarked(column.name())))
                .toList();
    }

    private static String unmarked(String text) {
        return MARK.matcher(text).replaceFirst("");
    }

    /** The columns beside the grid, less those that sum it up. */
    private List<Column> labels(List<Column> grid) {
        Set<Column> inGrid = Set.copyOf(grid);
        return table.columns().stream()
                .filter(column -> !inGrid.contains(column)
                        && !column.isEmpty()
                        && !SUMMARY.matcher(column.key()).matches())
                .toList();
    }

    private Optional<Table> wholePeriods(List<Column> periods, String heading) {
        List<Column> labels = labels(periods);
        if (labels.isEmpty() && table.size() > 1 && heading.equals("date")) {
            throw new InputException(
                    table.name(),
                    "the headings are periods, and the rows have no names",
                    "Add a column that names each row");
        }
        if ((labels.isEmpty() && table.size() > 1)
                || labels.stream()
                        .anyMatch(label ->
                                label.holdsDates() || STEPS.matcher(label.key()).matches())) {
            return Optional.empty();
        }
        requireNoneMistyped(periods);
        if (labels.size() == 1 && CORNER.matcher(labels.get(0).key()).matches() && table.size() < Limits.COLUMNS) {
            return Optional.of(transposed(periods, heading, labels.get(0)));
        }
        return Optional.of(stacked(
                heading,
                labels,
                spots(periods, (row, column) -> unmarked(column.name())).toList()));
    }

    private Optional<Table> yearsDown() {
        List<Column> parts = headed(name -> !partOfYear(name, "month").isEmpty());
        if (parts.size() < 4) {
            return Optional.empty();
        }
        List<Column> labels = labels(parts);
        // Columns numbered from 1 are months only if there are just twelve; otherwise they may be delays or ages.
        boolean areNumbered = NumberText.isNumber(parts.get(0).name());
        return labels.stream()
                .filter(label ->
                        mostly(label, cell -> YEAR.matcher(unmarked(cell)).matches()))
                .filter(label -> !areNumbered
                        || (parts.size() == 12
                                && labels.stream().noneMatch(other -> NumberText.isNumber(other.name()))))
                .findFirst()
                .map(side -> calendar(
                        parts, side, (row, column) -> unmarked(side.text(row)) + partOfYear(column.name(), "month")));
    }

    private Optional<Table> yearsAcross(List<Column> years) {
        for (Column side : labels(years)) {
            String unit = unitOf(side);
            if (mostly(side, cell -> !partOfYear(cell, unit).isEmpty())) {
                return Optional.of(calendar(
                        years, side, (row, column) -> unmarked(column.name()) + partOfYear(side.text(row), unit)));
            }
        }
        return Optional.empty();
    }

    private String unitOf(Column side) {
        return switch (side.key()) {
            case "week", "semana" -> "week";
            case "month", "mes" -> "month";
            case "quarter", "trimestre" -> "quarter";
            default -> table.size() > DAYS_DOWN ? "day" : "";
        };
    }

    private static boolean mostly(Column column, Predicate<String> test) {
        return 2 * column.present().filter(test).count() > column.present().count();
    }

    /** What follows the year in the period's name; empty if the text is no part of a year. {@code unit} says what a number counts. */
    private static String partOfYear(String text, String unit) {
        String words = Names.fold(unmarked(text));
        Matcher quarter = QUARTER.matcher(words);
        if (quarter.matches()) {
            return "-Q" + Objects.requireNonNullElse(quarter.group(1), quarter.group(2));
        }
        if (words.matches("[a-z]{3,9}")) {
            return DateText.month(words) > 0 ? "-" + words : "";
        }
        if (unit.equals("day") && words.matches("[a-z]{3,9}_\\d\\d?|\\d\\d?_[a-z]{3,9}")) {
            return "-" + words.replaceAll("[\\d_]", "") + "-" + words.replaceAll("\\D", "");
        }
        String number = words.replaceFirst("^[mws]", "");
        return switch (unit) {
            case "month" -> number.matches("0?[1-9]|1[0-2]") ? "-" + number : "";
            case "week" -> number.matches("\\d\\d?") ? "-W" + number : "";
            case "quarter" -> number.matches("[1-4]") ? "-Q" + number : "";
            default -> "";
        };
    }

    /** A calendar has blanks for periods that do not exist or have not come, such as week 53. */
    private Table calendar(List<Column> grid, Column side, BiFunction<Integer, Column, String> period) {
        requireNoneMistyped(grid);
        return stacked(
                "date",
                labels(grid).stream().filter(label -> !label.equals(side)).toList(),
                spots(grid, period)
                        .filter(spot -> !spot.column.isMissing(spot.row)
                                && !SUMMARY.matcher(Names.fold(side.text(spot.row)))
                                        .matches())
                        .toList());
    }

    private Stream<Spot> spots(List<Column> grid, BiFunction<Integer, Column, String> period) {
        if ((long) grid.size() * table.size() > Limits.ROWS) {
            throw Limits.tooLong(table.name());
        }
        return IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> grid.stream().map(column -> new Spot(row, column, period.apply(row, column))));
    }

    private Table stacked(String heading, List<Column> labels, List<Spot> spots) {
        IntFunction<String> place = i -> spots.get(i).column.place(spots.get(i).row);
        List<Table.Derived> columns = new ArrayList<>();
        columns.add(new Table.Derived(heading, i -> spots.get(i).period, place));
        labels.forEach(label -> columns.add(new Table.Derived(
                label.name().isEmpty() ? "series" : label.name(),
                i -> label.text(spots.get(i).row),
                i -> label.place(spots.get(i).row))));
        columns.add(new Table.Derived("value", i -> spots.get(i).column.text(spots.get(i).row), place));
        return table.reshaped(spots.stream().mapToInt(Spot::row).toArray(), columns);
    }

    /** Each row becomes a column, under its label. */
    private Table transposed(List<Column> periods, String heading, Column names) {
        List<Table.Derived> columns = new ArrayList<>();
        columns.add(new Table.Derived(
                heading,
                i -> unmarked(periods.get(i).name()),
                i -> periods.get(i).place(table.size())));
        Set<String> seen = new HashSet<>();
        IntStream.range(0, table.size()).forEach(row -> {
            if (names.text(row).isEmpty() || !seen.add(Names.fold(names.text(row)))) {
                throw names.problem(row, "this row has no name of its own", "Give it one");
            }
            columns.add(new Table.Derived(
                    names.text(row),
                    i -> periods.get(i).text(row),
                    i -> periods.get(i).place(row)));
        });
        return table.reshaped(new int[periods.size()], columns);
    }

    /** Figures under a mistyped period would otherwise be left out without a word. */
    private void requireNoneMistyped(List<Column> grid) {
        int first = table.columns().indexOf(grid.get(0));
        int last = table.columns().indexOf(grid.get(grid.size() - 1));
        for (Column other : labels(grid)) {
            int place = table.columns().indexOf(other);
            if (other.holdsNumbers()
                    && ((place > first && place < last) || other.name().matches(".*\\d{3}.*"))) {
                throw other.problem(
                        table.size(),
                        "its heading is not a period, as those beside it are",
                        "Correct it, or remove the column");
            }
        }
    }
}
