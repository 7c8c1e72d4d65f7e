package dev.vigia.input;

import dev.vigia.input.ReadOptions.DateOrder;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A column read as dates. A week, month or quarter is its first day. */
public final class Dates {
    private final Column column;
    private final Frequency named;
    private final Map<String, DateText.Parsed> parsed;

    Dates(Column column) {
        this.column = column;
        Set<String> cells = column.present().collect(Collectors.toCollection(LinkedHashSet::new));
        DateOrder stated = column.table().options().dateOrder();
        parsed = stated == null ? settle(cells) : parse(cells, stated);
        named = parsed.values().stream()
                .map(DateText.Parsed::unit)
                .min(Comparator.naturalOrder())
                .orElse(Frequency.DAILY);
    }

    private static Map<String, DateText.Parsed> parse(Set<String> cells, DateOrder order) {
        Map<String, DateText.Parsed> dates = new LinkedHashMap<>();
        cells.forEach(cell -> DateText.parse(cell, order).ifPresent(date -> dates.put(cell, date)));
        return dates;
    }

    /** The order that reads more cells or, if both read all, the only one that spaces them evenly. */
    private Map<String, DateText.Parsed> settle(Set<String> cells) {
        Map<String, DateText.Parsed> dayFirst = parse(cells, DateOrder.DAY_FIRST);
        Map<String, DateText.Parsed> monthFirst = parse(cells, DateOrder.MONTH_FIRST);
        if (dayFirst.size() != monthFirst.size() || dayFirst.equals(monthFirst)) {
            return dayFirst.size() >= monthFirst.size() ? dayFirst : monthFirst;
        }
        if (isEven(dayFirst) != isEven(monthFirst)) {
            return isEven(dayFirst) ? dayFirst : monthFirst;
        }
        String cell = cells.stream()
                .filter(text -> !Objects.equals(dayFirst.get(text), monthFirst.get(text)))
                .findFirst()
                .orElseThrow();
        throw column.problem(
                column.rowOf(cell),
                "the dates could have the day or the month first, and no row tells",
                "Write them as year-month-day or, for a data file, set the date-order option to day-first or month-first");
    }

    private static boolean isEven(Map<String, DateText.Parsed> cells) {
        NavigableSet<LocalDate> dates =
                cells.values().stream().map(DateText.Parsed::date).collect(Collectors.toCollection(TreeSet::new));
        return dates.size() > 2 && Frequency.of(dates).periodsBetween(dates.first(), dates.last()) < dates.size();
    }

    /** Empty for a cell that is blank or no date. */
    public Optional<LocalDate> find(int row) {
        return Optional.ofNullable(parsed.get(column.text(row))).map(DateText.Parsed::date);
    }

    /** A date of birth: a two-digit year that would fall after {@code died} belongs to the century before. */
    public Optional<LocalDate> birth(int row, LocalDate died) {
        return find(row)
                .map(born -> born.isAfter(died) && !column.text(row).contains(Integer.toString(born.getYear()))
                        ? born.minusYears(100)
                        : born);
    }

    public LocalDate get(int row) {
        return find(row).orElseThrow(() -> {
            String cell = column.text(row);
            if (column.isMissing(row)) {
                return column.problem(row, "the date is missing", "Fill it in, or remove the row");
            }
            return DateText.isDate(cell)
                    ? column.problem(
                            row,
                            "\"" + cell + "\" has day and month in a different order from the other rows",
                            "Write all the dates the same way")
                    : column.problem(
                            row,
                            "\"" + cell + "\" is not a date from " + Limits.FIRST_YEAR + " to " + Limits.LAST_YEAR,
                            "Write it like 2024-02-01, or 2024-W05 for a week");
        });
    }

    /** The length of the periods that the cells name, or else the spacing of the dates. */
    public Frequency frequency() {
        return frequencyOf(parsed.values().stream().map(DateText.Parsed::date).toList());
    }

    /** The same for some of the column's dates, which may be spaced more widely than all of them. */
    public Frequency frequencyOf(Collection<LocalDate> some) {
        return some.isEmpty()
                ? named
                : Collections.max(List.of(named, named == Frequency.WEEKLY ? named : Frequency.of(some)));
    }
}
