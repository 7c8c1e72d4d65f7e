package dev.vigia.input;

import dev.vigia.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins a column of years to a column of weeks, months, quarters or halves, or to columns of months and days. */
final class PeriodParts {
    private record Part(Column column, PeriodUnit unit) {}

    private static final int MOST_NUMBERS = 60;
    private static final Pattern YEAR_PREFIX = Pattern.compile("^(?i)(?:FY|CY|YR?) ?");

    private PeriodParts() {}

    static boolean holdsYears(Column column) {
        return column.mostly(cell -> DateText.isYear(cell) || cell.matches("(?i)(?:FY|CY|YR?) ?\\d{4}"));
    }

    /** Joins years such as 2023/24 to their months or weeks, if the order of the rows shows where each year starts. */
    static Optional<DateColumn> joinSplitYears(Column years) {
        if (!years.mostly(DateText::isSplitYear)) {
            return Optional.empty();
        }
        return parts(others(years)).stream()
                .findFirst()
                .filter(part ->
                        !YearStart.ofRows(years::text, part.column, part.unit).isCalendar())
                .map(part -> joined(years, part));
    }

    static Optional<DateColumn> join(Table table) {
        return DateColumn.candidates(table)
                .filter(column -> holdsYears(column) && TimeHeadings.isTime(column.name()))
                .findFirst()
                .or(() -> DateColumn.candidates(table)
                        .filter(column -> holdsYears(column)
                                && (column.isConstant() || DateColumn.runsLikePeriods(column) || hasFewValues(column)))
                        .findFirst())
                .flatMap(PeriodParts::join);
    }

    /** Two years are too few to run like periods, but figures would take more values. */
    private static boolean hasFewValues(Column column) {
        return column.table().size() > 4 && column.present().distinct().limit(3).count() == 2;
    }

    private static List<Column> others(Column year) {
        return DateColumn.candidates(year.table())
                .filter(column -> !column.equals(year) && !column.isEmpty())
                .toList();
    }

    /** Returns the columns that name parts of a year, from the shortest part. */
    private static List<Part> parts(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> YearPart.unitOf(column).map(unit -> new Part(column, unit)).stream())
                .sorted(Comparator.comparing(Part::unit))
                .toList();
    }

    private static Optional<DateColumn> join(Column year) {
        List<Column> others = others(year);
        List<Part> parts = parts(others);
        Optional<Column> month = parts.stream()
                .filter(part -> part.unit == PeriodUnit.MONTH)
                .map(Part::column)
                .findFirst();
        Optional<Column> day = others.stream()
                .filter(column ->
                        TimeHeadings.unit(column.name()).equals(Optional.of(PeriodUnit.DAY)) && column.holdsNumbers())
                .findFirst();
        if (month.isPresent() && day.isPresent()) {
            return Optional.of(joined(
                    List.of(year, month.get(), day.get()),
                    row -> YearPart.spell(
                                            year(year, row),
                                            PeriodUnit.MONTH,
                                            month.get().text(row))
                                    .replace("-M", "-") + "-" + day.get().text(row)));
        }
        return parts.stream()
                .findFirst()
                .map(part -> joined(year, part))
                .or(() -> others.stream()
                        .filter(column -> !column.isConstant())
                        .flatMap(column -> numbered(year, column, others).stream())
                        .findFirst());
    }

    /** Joins bare numbers whose heading does not name a unit. Another column, an option or their range must name it. */
    private static Optional<DateColumn> numbered(Column year, Column numbers, List<Column> others) {
        List<String> distinct = numbers.present().distinct().limit(MOST_NUMBERS).toList();
        Optional<PeriodUnit> byRange = YearPart.commonUnit(distinct);
        if (byRange.isEmpty()) {
            return Optional.empty();
        }
        boolean isTime = TimeHeadings.isTime(numbers.name());
        Optional<Column> units = others.stream()
                .filter(column -> column.mostly(cell -> TimeHeadings.unit(cell).isPresent()))
                .findFirst();
        if (isTime && units.isPresent()) {
            return Optional.of(joined(
                    List.of(year, numbers, units.get()),
                    row -> YearPart.spell(
                            year(year, row),
                            TimeHeadings.unit(units.get().text(row)).orElse(byRange.get()),
                            numbers.text(row))));
        }
        boolean fillsYear =
                YearPart.fillYear(distinct.size(), byRange.get()) && tellsRowsApart(year, numbers, distinct.size());
        Optional<PeriodUnit> stated = year.table().options().get(ReadOption.PERIOD);
        if ((!isTime && !fillsYear) || stated.equals(Optional.of(PeriodUnit.YEAR))) {
            return Optional.empty();
        }
        if (stated.isEmpty() && !(isTime && fillsYear)) {
            String unit = Names.of(byRange.get());
            throw numbers.error("error.periods-or-codes", byRange.get().pluralNoun(), unit)
                    .offering(ReadOption.PERIOD.name(), List.of(unit, "year"));
        }
        return Optional.of(joined(year, new Part(numbers, stated.orElse(byRange.get()))));
    }

    private static boolean tellsRowsApart(Column year, Column numbers, int distinct) {
        long pairs = IntStream.range(0, year.table().size())
                .mapToObj(row -> year.text(row) + " " + numbers.text(row))
                .distinct()
                .count();
        return pairs >= 0.6 * distinct * year.present().distinct().count();
    }

    private static DateColumn joined(Column year, Part part) {
        YearStart start = YearStart.ofRows(row -> year(year, row), part.column, part.unit);
        if (start.isCalendar()
                && (TimeHeadings.isFiscal(year.name()) || year.mostly(cell -> cell.matches("(?i)FY.*")))) {
            year.table().log().warn("reading.fiscal-as-calendar", year.name());
        }
        return joined(List.of(year, part.column), row -> start.spell(year(year, row), part.column.text(row)));
    }

    private static DateColumn joined(List<Column> parts, IntFunction<String> spelling) {
        // Each combination is spelled once, because a long table repeats it on many rows.
        Map<List<String>, String> spelled = new HashMap<>();
        List<String> cells = IntStream.range(0, parts.get(0).table().size())
                .mapToObj(row -> spelled.computeIfAbsent(
                        parts.stream().map(part -> part.text(row)).toList(), unused -> spelling.apply(row)))
                .toList();
        Column named = Stream.of(parts.get(0))
                .filter(column -> TimeHeadings.suggestsSundayWeeks(column.name()))
                .findFirst()
                .orElse(parts.get(1));
        return new DateColumn(named.derive(cells::get), parts);
    }

    private static String year(Column years, int row) {
        String text = years.text(row);
        return text.length() == 4
                ? text
                : YEAR_PREFIX.matcher(DateText.unmarked(text)).replaceFirst("");
    }
}
