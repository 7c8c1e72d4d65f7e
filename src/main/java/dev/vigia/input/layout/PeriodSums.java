package dev.vigia.input.layout;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateText;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.input.WeekNumbering;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds finer rows up to the periods that {@code --per} names. A period that lacks some of its rows gets no sum. */
public final class PeriodSums {
    private static final int DAYS_TO_SEE_CLOSED_WEEKDAYS = 20;

    private final DatedRows rows;
    private final Table table;
    private final PeriodUnit unit;
    private final PeriodUnit fine;
    private final DayOfWeek weekStart;
    private final NavigableSet<LocalDate> days;
    private final Set<DayOfWeek> open;

    /** The rows that a series has in one of the finer periods; 0 if that varies, as in a list of sales. */
    private final int usualRows;

    private final Set<LocalDate> incomplete = new TreeSet<>();

    private PeriodSums(DatedRows rows, Codes series, PeriodUnit unit) {
        this.rows = rows;
        this.unit = unit;
        table = rows.table();
        fine = PeriodUnit.of(rows.frequency());
        weekStart =
                table.options().get(ReadOption.WEEKS).orElse(WeekNumbering.ISO).firstDay();
        days = rows.dates().distinct();
        open = days.size() < DAYS_TO_SEE_CLOSED_WEEKDAYS || fine != PeriodUnit.DAY
                ? Set.of(DayOfWeek.values())
                : days.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        int[][] cells = series.and(Codes.of(table.size(), rows::date)).groups();
        Map.Entry<Integer, Long> mode = Stream.of(cells)
                .collect(Collectors.groupingBy(cell -> cell.length, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow();
        usualRows = mode.getValue() >= 0.6 * cells.length ? mode.getKey() : 0;
    }

    /** Groups the rows by the moment that they name, which is finer than a day in a table that has times or hours. */
    public static Codes moments(DatedRows rows) {
        Table table = rows.table();
        Codes moments = DateText.hasTimeOfDay(rows.column().text(table.size() / 2))
                ? Codes.of(table.size(), rows.column()::text)
                : rows.dates().units().size() == 1
                        ? Codes.of(table.size(), rows::date)
                        : Codes.of(
                                table.size(),
                                row -> List.of(rows.date(row), rows.dates().unit(row)));
        for (Column hours : table.freeColumns()) {
            if (!moments.isUnique()
                    && (TimeHeadings.isHour(hours.name())
                            || hours.mostly(cell -> cell.matches("\\d\\d?:\\d\\d(:\\d\\d)?")))) {
                table.log().use(hours, Role.PERIOD);
                return moments.and(Codes.of(table.size(), hours::text));
            }
        }
        return moments;
    }

    /**
     * Returns a table with the period, the labels and the sums, or nothing if {@code --per} is not given.
     *
     * @param summed the columns to add up; running totals take their last value instead
     * @param averaged the columns that take their mean
     * @throws InputException if the rows are finer than a day and {@code --per} is not given, or if they do not fit
     *     into its periods
     */
    public static Optional<DatedRows> of(
            DatedRows rows, Dimensions dimensions, List<Numbers> summed, List<Numbers> averaged) {
        Optional<PeriodUnit> unit = rows.table().options().get(ReadOption.PER);
        if (unit.isEmpty()) {
            requireDaysOrLonger(rows, dimensions);
        }
        return unit.map(wanted -> new PeriodSums(rows, dimensions.series(), wanted).sums(dimensions, summed, averaged));
    }

    private static void requireDaysOrLonger(DatedRows rows, Dimensions dimensions) {
        if (dimensions.periods().count() > rows.dates().distinct().size()
                && rows.dates().units().equals(List.of(PeriodUnit.DAY))) {
            Codes series = dimensions.series();
            if (series.and(dimensions.periods()).count()
                    > series.and(Codes.of(series.rows(), rows::date)).count()) {
                throw Doubts.about(ReadOption.PER, Message.of("doubt.times-of-day"), List.of("day", "week", "month"))
                        .at(rows.table().name());
            }
        }
    }

    private DatedRows sums(Dimensions dimensions, List<Numbers> summed, List<Numbers> averaged) {
        if (fine.compareTo(unit) > 0 || (fine == PeriodUnit.WEEK && unit != PeriodUnit.WEEK)) {
            throw table.error("error.periods-do-not-fit", fine.noun(), unit.noun());
        }
        int[][] cells = dimensions
                .series()
                .and(Codes.of(table.size(), row -> start(rows.date(row))))
                .groups();
        int[] firstRows = Stream.of(cells).mapToInt(cell -> cell[0]).toArray();
        List<Table.Content> columns = new ArrayList<>();
        columns.add(rows.column()
                .content()
                .at(firstRows)
                .with(i -> start(rows.date(firstRows[i])).toString()));
        Stream.concat(dimensions.all().stream(), dimensions.groupings().stream())
                .forEach(labels -> columns.add(
                        labels.column().content().with(labels::label).at(firstRows)));
        for (Numbers numbers : Stream.concat(summed.stream(), averaged.stream()).toList()) {
            List<String> sums = Stream.of(cells)
                    .map(cell -> averaged.contains(numbers) ? mean(numbers, cell) : sum(numbers, cell))
                    .map(sum -> sum.map(this::written).orElse(""))
                    .toList();
            columns.add(new Table.Content(
                    numbers.column().name(),
                    numbers.column().unit(),
                    sums::get,
                    numbers.column().content().at(firstRows).place(),
                    row -> false));
        }
        table.log().detail("reading.per-" + Names.of(unit));
        if (!incomplete.isEmpty()) {
            table.log().assume("reading.incomplete-periods", ReadingLog.few(incomplete));
        }
        Table sums = table.reshaped(firstRows, columns);
        return DatedRows.ofSums(sums, sums.columns().get(0), unit);
    }

    private LocalDate start(LocalDate date) {
        return fine == PeriodUnit.WEEK ? date : unit.startOf(date, weekStart);
    }

    private Optional<BigDecimal> sum(Numbers numbers, int[] cell) {
        int[] valued = IntStream.of(cell)
                .filter(row -> !numbers.column().isMissing(row))
                .toArray();
        if (valued.length == 0) {
            return Optional.empty();
        }
        if (!isComplete(valued)) {
            incomplete.add(start(rows.date(cell[0])));
            return Optional.empty();
        }
        Stream<BigDecimal> figures =
                IntStream.of(valued).mapToObj(numbers::exact).flatMap(Optional::stream);
        return table.options().is(ReadOption.CUMULATIVE, true)
                ? numbers.exact(IntStream.of(valued)
                        .boxed()
                        .max(Comparator.comparing(rows::date).thenComparingDouble(numbers::value))
                        .orElseThrow())
                : figures.reduce(BigDecimal::add);
    }

    private static Optional<BigDecimal> mean(Numbers numbers, int[] cell) {
        List<BigDecimal> figures = IntStream.of(cell)
                .mapToObj(numbers::exact)
                .flatMap(Optional::stream)
                .toList();
        return figures.stream()
                .reduce(BigDecimal::add)
                .map(sum -> sum.divide(BigDecimal.valueOf(figures.size()), MathContext.DECIMAL64));
    }

    private boolean isComplete(int[] valued) {
        LocalDate start = start(rows.date(valued[0]));
        Map<LocalDate, Long> present = IntStream.of(valued)
                .mapToObj(row ->
                        fine.compareTo(PeriodUnit.WEEK) > 0 ? fine.startOf(rows.date(row), weekStart) : rows.date(row))
                .collect(Collectors.groupingBy(date -> date, Collectors.counting()));
        boolean absentIsZero = usualRows == 0 || table.options().is(ReadOption.ABSENT, ReadOption.Absent.ZERO);
        return Stream.iterate(start, date -> fine.frequency().plus(date, 1))
                .takeWhile(unit.frequency().plus(start, 1)::isAfter)
                .filter(date -> open.contains(date.getDayOfWeek()))
                .allMatch(date -> present.getOrDefault(date, 0L) >= Math.max(1, fewestRowsOn(date))
                        || (absentIsZero && !date.isBefore(days.first()) && !date.isAfter(days.last())));
    }

    /** The Sunday on which the clocks go forward has 23 hours. */
    private int fewestRowsOn(LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.SUNDAY && date.isAfter(days.first()) && date.isBefore(days.last())
                ? usualRows - usualRows / 24
                : usualRows;
    }

    /** Writes a sum so that it is read back the same: with the file's decimal mark, and never like 1.234. */
    private String written(BigDecimal sum) {
        String text = (sum.scale() == 3 ? sum.setScale(4) : sum).toPlainString();
        return table.options().is(ReadOption.DECIMAL, ReadOption.DecimalMark.COMMA) ? text.replace('.', ',') : text;
    }
}
