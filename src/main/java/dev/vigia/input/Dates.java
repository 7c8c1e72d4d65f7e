package dev.vigia.input;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.input.DateText.Parsed;
import dev.vigia.input.ReadOption.DateOrder;
import dev.vigia.series.Frequency;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A column read as days or periods, each named by its first day. Where a cell has several readings, the one that leaves
 * the whole column without gaps is taken, and if none does the user is asked.
 */
public final class Dates {
    /** One reading beats another when it fills this many times more of the periods that it spans. */
    private static final double CLEARLY_FULLER = 1.5;

    private final Column column;
    private final ReadOptions options;
    private final Set<String> cells;
    private final boolean serials;
    private final boolean yearLastDigits;
    private Optional<DateOrder> order = Optional.empty();
    private Optional<PeriodUnit> chosenUnit = Optional.empty();
    private WeekNumbering weeks;
    private Optional<String> provingWeek = Optional.empty();
    private final Map<String, Parsed> parsed;
    private final Set<PeriodUnit> units = EnumSet.noneOf(PeriodUnit.class);

    Dates(Column column) {
        this.column = column;
        options = column.table().options();
        cells = column.present().collect(Collectors.toCollection(LinkedHashSet::new));
        serials = column.mostly(DateText::isSerial) && !column.mostly(cell -> cell.matches("20\\d\\d[1-4]"));
        yearLastDigits = column.holdsYearLastDigits();
        weeks = options.get(ReadOption.WEEKS)
                .orElse(TimeHeadings.suggestsSundayWeeks(column.name()) ? WeekNumbering.SUNDAY : WeekNumbering.ISO);
        parsed = chooseUnit(readingsWithWeeks(readingsInOrder()));
        parsed.values().forEach(each -> units.add(each.unit()));
    }

    private Dates(Dates source, Column column, UnaryOperator<Parsed> change) {
        this.column = column;
        options = source.options;
        cells = column.equals(source.column)
                ? source.cells
                : column.present().collect(Collectors.toCollection(LinkedHashSet::new));
        serials = source.serials;
        yearLastDigits = source.yearLastDigits;
        order = source.order;
        chosenUnit = source.chosenUnit;
        weeks = source.weeks;
        provingWeek = source.provingWeek;
        parsed = new HashMap<>(source.parsed);
        parsed.keySet().retainAll(cells);
        parsed.replaceAll((cell, period) -> change.apply(period));
        parsed.values().forEach(each -> units.add(each.unit()));
    }

    /** Returns the same reading for a column that has some of this one's cells. */
    Dates of(Column some) {
        return new Dates(this, some, period -> period);
    }

    /** Returns the same cells as periods of {@code unit} that start on other days. */
    Dates moved(PeriodUnit unit, UnaryOperator<LocalDate> start) {
        return new Dates(this, column, period -> new Parsed(start.apply(period.date()), unit, true));
    }

    private Map<String, List<Parsed>> readings(DateOrder dateOrder, WeekNumbering numbering) {
        // A spreadsheet saves the month 2020.10 as 2020.1, beside January's 2020.01.
        boolean lostZeros =
                cells.stream().limit(24).anyMatch(cell -> cell.length() == 7 && cell.matches("\\d{4}[.,]0[1-9]"));
        Map<String, List<Parsed>> readings = new LinkedHashMap<>();
        for (String cell : cells) {
            String text = yearLastDigits
                    ? DateText.separated(cell)
                    : lostZeros && cell.matches("\\d{4}[.,]\\d") ? cell + "0" : cell;
            List<Parsed> found = serials && DateText.isSerial(cell)
                    ? DateText.serial(cell).stream().toList()
                    : DateText.readings(text, dateOrder, numbering);
            if (!found.isEmpty()) {
                readings.put(cell, found);
            }
        }
        return readings;
    }

    /** Takes the order of day and month that reads more cells or, if both read all, the only one that spaces them evenly. */
    private Map<String, List<Parsed>> readingsInOrder() {
        if (!yearLastDigits
                && cells.stream().allMatch(cell -> cell.length() >= 4 && DateText.isYear(cell.substring(0, 4)))) {
            return readings(DateOrder.DAY_FIRST, weeks);
        }
        Map<String, List<Parsed>> dayFirst = readings(DateOrder.DAY_FIRST, weeks);
        Map<String, List<Parsed>> monthFirst = readings(DateOrder.MONTH_FIRST, weeks);
        if (dayFirst.equals(monthFirst)) {
            return dayFirst;
        }
        order = options.get(ReadOption.DATE_ORDER).or(() -> Optional.of(provenOrder(dayFirst, monthFirst)));
        return order.orElseThrow() == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
    }

    private DateOrder provenOrder(Map<String, List<Parsed>> dayFirst, Map<String, List<Parsed>> monthFirst) {
        if (dayFirst.size() != monthFirst.size()) {
            return dayFirst.size() > monthFirst.size() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if (isEven(dayFirst) != isEven(monthFirst)) {
            return isEven(dayFirst) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        String cell = cells.stream()
                .filter(text -> !Objects.equals(dayFirst.get(text), monthFirst.get(text)))
                .findFirst()
                .orElseThrow();
        throw column.error(column.rowOf(cell), "error.ambiguous-date-order")
                .offering(ReadOption.DATE_ORDER.name(), List.of("day-first", "month-first"));
    }

    private static boolean isEven(Map<String, List<Parsed>> readings) {
        NavigableSet<LocalDate> dates = readings.values().stream()
                .map(each -> each.get(0).date())
                .collect(Collectors.toCollection(TreeSet::new));
        return dates.size() > 2 && Frequency.of(dates).periodsBetween(dates.first(), dates.last()) < dates.size();
    }

    /** A week 53 in a year that has one only under the other numbering proves that numbering. */
    private Map<String, List<Parsed>> readingsWithWeeks(Map<String, List<Parsed>> readings) {
        if (options.has(ReadOption.WEEKS)
                || cells.stream().allMatch(cell -> !cell.contains("53") || readings.containsKey(cell))) {
            return readings;
        }
        WeekNumbering other = weeks == WeekNumbering.ISO ? WeekNumbering.SUNDAY : WeekNumbering.ISO;
        Map<String, List<Parsed>> others = readings(order.orElse(DateOrder.DAY_FIRST), other);
        if (others.size() <= readings.size() || !others.keySet().containsAll(readings.keySet())) {
            return readings;
        }
        weeks = other;
        provingWeek = others.keySet().stream()
                .filter(cell -> !readings.containsKey(cell))
                .findFirst();
        return others;
    }

    private Map<String, Parsed> chooseUnit(Map<String, List<Parsed>> readings) {
        List<PeriodUnit> rivals = readings.values().stream()
                .filter(each -> each.size() > 1)
                .flatMap(List::stream)
                .map(Parsed::unit)
                .distinct()
                .toList();
        if (rivals.isEmpty()) {
            return taking(PeriodUnit.DAY, readings);
        }
        chosenUnit = options.get(ReadOption.PERIOD)
                .filter(rivals::contains)
                .or(() -> Optional.of(fullest(rivals, readings)));
        PeriodUnit unit = chosenUnit.orElseThrow();
        Map<String, Parsed> chosen = taking(unit, readings);
        // Among months, "2020-13" is a typing error and not a week.
        chosen.entrySet()
                .removeIf(cell -> cell.getValue().unit() != unit
                        && !cell.getValue().obvious()
                        && !DateText.isYear(cell.getKey()));
        return chosen;
    }

    private static Map<String, Parsed> taking(PeriodUnit unit, Map<String, List<Parsed>> readings) {
        Map<String, Parsed> chosen = new HashMap<>();
        readings.forEach((cell, each) -> chosen.put(
                cell,
                each.size() == 1
                        ? each.get(0)
                        : each.stream()
                                .filter(one -> one.unit() == unit)
                                .findFirst()
                                .orElse(each.get(0))));
        return chosen;
    }

    private PeriodUnit fullest(List<PeriodUnit> rivals, Map<String, List<Parsed>> readings) {
        Map<PeriodUnit, Double> fullness = new EnumMap<>(PeriodUnit.class);
        rivals.forEach(unit -> fullness.put(unit, fullness(unit, readings)));
        double best = Collections.max(fullness.values());
        List<PeriodUnit> close = rivals.stream()
                .filter(unit -> requireNonNull(fullness.get(unit)) * CLEARLY_FULLER > best)
                .toList();
        Optional<PeriodUnit> hinted = TimeHeadings.unit(column.name()).filter(close::contains);
        // Within one year, months and weeks are equally free of gaps, and "2020-03" is usually a month.
        Optional<PeriodUnit> usual = Optional.of(close.get(0))
                .filter(unit -> requireNonNull(fullness.get(unit)) == best)
                .filter(unit -> unit == PeriodUnit.MONTH || readings.size() == 1);
        if (close.size() == 1 || hinted.isPresent() || usual.isPresent()) {
            return hinted.or(() -> usual).orElse(close.get(0));
        }
        List<PeriodUnit> complete = close.stream()
                .filter(unit -> requireNonNull(fullness.get(unit)) == 1)
                .toList();
        if (complete.size() == 1) {
            return complete.get(0);
        }
        String cell = cells.stream()
                .filter(text -> readings.getOrDefault(text, List.of()).size() > 1)
                .findFirst()
                .orElseThrow();
        throw column.error(
                        column.rowOf(cell),
                        "error.ambiguous-period",
                        cell,
                        close.get(0).noun(),
                        close.get(1).noun(),
                        close.get(0),
                        close.get(1))
                .offering(
                        ReadOption.PERIOD.name(), close.stream().map(Names::of).toList());
    }

    /** The share of their span that the cells fill as {@code unit}. It falls steeply if some cannot be read so. */
    private static double fullness(PeriodUnit unit, Map<String, List<Parsed>> readings) {
        List<LocalDate> starts = readings.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.unit() == unit)
                .map(Parsed::date)
                .toList();
        NavigableSet<LocalDate> distinct = new TreeSet<>(starts);
        double span = unit.frequency().periodsBetween(distinct.first(), distinct.last()) + 1;
        return distinct.size() / span * Math.pow((double) starts.size() / readings.size(), 4);
    }

    /** Records in the reading how the cells were understood. */
    public Dates logged() {
        ReadingLog log = column.table().log();
        order.ifPresent(found -> {
            log.detail("reading." + Names.of(found));
            log.settle(ReadOption.DATE_ORDER, found);
        });
        chosenUnit.filter(unit -> units.size() == 1).ifPresent(unit -> log.settle(ReadOption.PERIOD, unit));
        if (!cells.isEmpty() && cells.stream().allMatch(DateText::isLateInUtc)) {
            log.warn("reading.late-in-utc", cells.iterator().next());
        }
        if (serials && !parsed.isEmpty()) {
            String cell = cells.stream().filter(parsed::containsKey).findFirst().orElseThrow();
            log.assume(
                    ReadOption.DATE,
                    "reading.serials",
                    column.name(),
                    cell,
                    requireNonNull(parsed.get(cell)).date());
        }
        return this;
    }

    /** Records how the weeks were numbered, for a column that names weeks by their numbers. */
    void logWeeks() {
        ReadingLog log = column.table().log();
        log.assume(ReadOption.WEEKS, "reading.weeks-" + Names.of(weeks));
        provingWeek.ifPresent(cell -> log.detail("reading.week-53", cell));
        log.settle(ReadOption.WEEKS, weeks);
    }

    /** Returns an empty result for a cell that is blank or is not a date. */
    public Optional<LocalDate> find(int row) {
        return Optional.ofNullable(parsed.get(column.text(row))).map(Parsed::date);
    }

    /** Reads a date of birth. A two-digit year that would fall after {@code died} belongs to the century before. */
    public Optional<LocalDate> birth(int row, LocalDate died) {
        return find(row)
                .map(born -> born.isAfter(died) && !column.text(row).contains(Integer.toString(born.getYear()))
                        ? born.minusYears(100)
                        : born);
    }

    public LocalDate get(int row) {
        return period(row).date();
    }

    /** Returns the length of the period that the cell names. A date names a day, however the dates are spaced. */
    public PeriodUnit unit(int row) {
        return period(row).unit();
    }

    private Parsed period(int row) {
        Parsed period = parsed.get(column.text(row));
        if (period != null) {
            return period;
        }
        String cell = column.text(row);
        if (column.isMissing(row)) {
            throw column.error(row, "error.missing-date");
        }
        if (order.isPresent() && DateText.isDate(cell)) {
            throw column.error(
                    row,
                    order.get() == ReadOption.DateOrder.DAY_FIRST
                            ? "error.date-not-day-first"
                            : "error.date-not-month-first",
                    cell);
        }
        if (units.contains(PeriodUnit.WEEK) && cell.contains("53")) {
            throw column.error(
                    row,
                    weeks.firstDay() == DayOfWeek.MONDAY
                            ? "error.no-week-53-from-monday"
                            : "error.no-week-53-from-sunday",
                    cell);
        }
        throw column.error(
                row,
                "error.date-out-of-range",
                cell,
                String.valueOf(Limits.FIRST_YEAR),
                String.valueOf(Limits.LAST_YEAR));
    }

    /** The lengths of period that the cells name, from the shortest. */
    public List<PeriodUnit> units() {
        return List.copyOf(units);
    }

    /** Whether every cell that is not blank could be read. */
    public boolean isComplete() {
        return parsed.size() == cells.size();
    }

    /** The first day of each period in the column. */
    public NavigableSet<LocalDate> distinct() {
        return parsed.values().stream().map(Parsed::date).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the length of the periods that the cells name, or else the spacing of the dates. */
    public Frequency frequency() {
        return frequencyOf(distinct(), units.isEmpty() ? PeriodUnit.DAY : units().get(0));
    }

    /** Returns the spacing of some periods of length {@code named}, which may be wider than that length. */
    public static Frequency frequencyOf(Collection<LocalDate> some, PeriodUnit named) {
        return some.isEmpty() || named == PeriodUnit.WEEK
                ? named.frequency()
                : Collections.max(List.of(named, PeriodUnit.of(Frequency.of(some))), Comparator.naturalOrder())
                        .frequency();
    }

    /** Whether the cell is a year that spans two calendar years, such as 2023/24. */
    public boolean isSplitYear(int row) {
        return unit(row) == PeriodUnit.YEAR && DateText.isSplitYear(column.text(row));
    }
}
