package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The column that dates a table's rows.
 *
 * @param parts the table's columns that it uses, starting with the one that {@code --date} would name
 */
public record DateColumn(Column column, List<Column> parts) {
    private static final List<String> NEVER_DATES = List.of("series", "serie", "unique_id", "id");
    private static final int ROWS_TO_SEE_ORDER = 500;
    private static final int MOST_NUMBERED_PERIODS = 60_000;

    public DateColumn(Column column) {
        this(column, List.of(column));
    }

    /**
     * Returns the column that {@code --date} names, or the only one that can be meant.
     *
     * @throws InputException if several could be meant
     */
    public static Optional<DateColumn> find(Table table) {
        Optional<String> named = table.options().get(ReadOption.DATE);
        if (named.isPresent()) {
            return named.filter(name -> !name.equals(ReadOption.NONE)).map(name -> named(table.column(name)));
        }
        List<Column> dated = columnsOfDates(table);
        List<Column> varying =
                dated.stream().filter(column -> !column.isConstant()).toList();
        List<Column> finer = varying.stream()
                .filter(column -> !PeriodParts.holdsYears(column))
                .toList();
        if (!finer.isEmpty()) {
            DateColumn chosen = chooseAmong(finer);
            return PeriodParts.joinSplitYears(chosen.column).or(() -> Optional.of(chosen));
        }
        return PeriodParts.join(table)
                .or(() -> varying.stream().findFirst().map(DateColumn::new))
                .or(() -> numbered(table).map(DateColumn::new))
                .or(() -> Optional.of(dated).filter(all -> !all.isEmpty()).map(DateColumn::chooseAmong));
    }

    /**
     * Returns the column that dates the rows.
     *
     * @throws InputException if no column, or more than one, could be meant
     */
    public static DateColumn require(Table table) {
        return find(table)
                .or(() -> table.columns().stream()
                        .filter(column -> TimeHeadings.isTime(column.name()))
                        .findFirst()
                        .map(DateColumn::new))
                .orElseThrow(() -> table.error("error.no-date-column", ReadingLog.quoted(table.columnNames())));
    }

    /** Returns the columns whose cells are dates or named periods, less those that an option gives another use. */
    public static List<Column> columnsOfDates(Table table) {
        return candidates(table).filter(Column::holdsDates).toList();
    }

    /** Returns the columns that have been given no other use. */
    public static Stream<Column> candidates(Table table) {
        List<Column> taken = Stream.of(ReadOption.VALUE, ReadOption.BY, ReadOption.IGNORE)
                .flatMap(option -> table.columns(option).stream())
                .toList();
        return table.columns().stream()
                .filter(column -> !taken.contains(column)
                        && table.log().roleOf(column).orElse(Reading.Role.PERIOD) == Reading.Role.PERIOD
                        && !NEVER_DATES.contains(column.key()));
    }

    private static DateColumn named(Column column) {
        return column.holdsDates() && !PeriodParts.holdsYears(column)
                ? PeriodParts.joinSplitYears(column)
                        .or(() -> withEnd(column, columnsOfDates(column.table())))
                        .orElse(new DateColumn(column))
                : PeriodParts.join(column.table())
                        .filter(joined -> joined.parts.contains(column))
                        .orElse(new DateColumn(column));
    }

    private static DateColumn chooseAmong(List<Column> dated) {
        if (dated.size() == 1) {
            return new DateColumn(dated.get(0));
        }
        return dated.stream()
                .flatMap(start -> withEnd(start, dated).stream())
                .findFirst()
                .filter(pair -> dated.size() == 2)
                .or(() -> dated.stream()
                        .filter(column -> TimeHeadings.isTime(column.name()))
                        .min(Comparator.comparing(
                                        (Column column) -> !column.key().matches("dat[ae]"))
                                .thenComparing(column -> column.dates().units().get(0)))
                        .map(DateColumn::new))
                .orElseThrow(() -> Doubts.about(
                                ReadOption.DATE,
                                Message.of("doubt.several-date-columns"),
                                dated.stream().map(Column::name).toList())
                        .at(dated.get(0).table().name()));
    }

    /** Pairs the first day of each period with a column that holds its last day. */
    private static Optional<DateColumn> withEnd(Column start, List<Column> dated) {
        return dated.stream()
                .filter(end -> !end.equals(start) && endsPeriods(start, end))
                .findFirst()
                .map(end -> new DateColumn(start, List.of(start, end)));
    }

    /** Whether each row's {@code end} is the last day of the period that begins on its {@code start}. */
    public static boolean endsPeriods(Column start, Column end) {
        Frequency frequency = start.dates().frequency();
        return IntStream.range(0, start.table().size()).allMatch(row -> {
            Optional<LocalDate> first = start.dates().find(row);
            Optional<LocalDate> last = end.dates().find(row);
            return first.isEmpty()
                    || last.isEmpty()
                    || ChronoUnit.DAYS.between(last.get(), frequency.plus(first.get(), 1)) == 1;
        });
    }

    /** Finds periods that are written as numbers: 2023, 202312, 2020.01, or a spreadsheet's 45292. */
    private static Optional<Column> numbered(Table table) {
        if (table.columns().size() < 2 || table.columns().stream().anyMatch(DateColumn::countsSteps)) {
            return Optional.empty();
        }
        return candidates(table)
                .filter(column -> TimeHeadings.isDate(column.name())
                        && (column.mostly(DateText::couldBePeriod) || column.mostly(DateText::isSerial)))
                .findFirst()
                .or(() -> candidates(table).filter(DateColumn::runsLikePeriods).findFirst());
    }

    /** The heading alone does not show it, because "T" also heads totals and temperatures. */
    private static boolean countsSteps(Column column) {
        if (!TimeHeadings.isStep(column.name()) || !column.holdsNumbers()) {
            return false;
        }
        Numbers numbers = column.counts();
        int[] directions = IntStream.range(1, Math.min(column.table().size(), ROWS_TO_SEE_ORDER))
                .map(row -> Double.compare(numbers.valueOrNaN(row), numbers.valueOrNaN(row - 1)))
                .toArray();
        return IntStream.of(-1, 1)
                .anyMatch(wrong ->
                        IntStream.of(directions).filter(each -> each == wrong).count() <= directions.length / 5);
    }

    /** Whether numbers under any heading are periods: they leave few gaps, and each is used about equally often. */
    static boolean runsLikePeriods(Column column) {
        if (!column.mostly(DateText::couldBePeriod)
                || column.present().distinct().limit(MOST_NUMBERED_PERIODS).count() == MOST_NUMBERED_PERIODS) {
            return false;
        }
        Map<String, Long> uses = column.present().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        if (uses.size() < 3
                || uses.keySet().stream()
                                .filter(cell -> !DateText.couldBePeriod(cell))
                                .count()
                        > uses.size() / 10) {
            return false;
        }
        Dates dates = column.dates();
        NavigableSet<LocalDate> periods = dates.distinct();
        int span = dates.frequency().periodsBetween(periods.first(), periods.last()) + 1;
        return periods.size() >= 0.9 * span && (isBalanced(uses.values()) || isOrdered(column, periods));
    }

    private static boolean isBalanced(Collection<Long> uses) {
        return Collections.max(uses) <= 1.5 * Collections.min(uses);
    }

    /** Whether nearly every row is in the same period as the row before it, or in a neighbouring one. */
    private static boolean isOrdered(Column column, NavigableSet<LocalDate> periods) {
        List<LocalDate> dates = IntStream.range(0, column.table().size())
                .mapToObj(column.dates()::find)
                .flatMap(Optional::stream)
                .toList();
        return IntStream.range(1, dates.size())
                        .filter(i -> dates.get(i).equals(dates.get(i - 1))
                                || dates.get(i).equals(periods.higher(dates.get(i - 1)))
                                || dates.get(i).equals(periods.lower(dates.get(i - 1))))
                        .count()
                >= 0.8 * (dates.size() - 1);
    }

    /** Whether the column holds years under a heading that says so. */
    public static boolean namesYears(Column column) {
        return TimeHeadings.isTime(column.name()) && PeriodParts.holdsYears(column);
    }

    /** Whether a column of numbers holds periods, such as 2023 or 202312, and not the numbers of steps. */
    public static boolean holdsPeriods(Column numbers) {
        return numbers.mostly(DateText::couldBePeriod)
                || numbers.holdsYearLastDigits()
                || (numbers.mostly(DateText::isSerial) && !TimeHeadings.isStep(numbers.name()));
    }

    /** Whether the cells look like periods, although Vigia cannot read them as such. */
    public static boolean looksLikePeriods(Column column) {
        if (column.isConstant() || column.isRemarks()) {
            return false;
        }
        if (column.holdsNumbers()) {
            // Serial numbers, or years with a fraction, that rise or fall in steady steps.
            return (column.mostly(cell -> DateText.isSerial(cell) || cell.matches("(19|20)\\d\\d([.,]\\d+|\\d{1,4})"))
                            && hasSteadySteps(column))
                    || isDayOrMonthThenYear(column)
                    || isUnixTime(column);
        }
        return TimeHeadings.isDate(column.name())
                || column.mostly(cell -> cell.matches(".*\\d.*") || YearPart.month(Names.fold(cell)) > 0)
                || column.present().distinct().count() == column.table().size();
    }

    /** Whether the numbers are like 122022 or 31122022. Figures that merely lie near 12,000 all start alike. */
    private static boolean isDayOrMonthThenYear(Column column) {
        return column.present().allMatch(cell -> cell.matches("\\d{1,4}(19|20)\\d\\d"))
                && column.present()
                                .map(cell -> cell.substring(0, cell.length() - 4))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Whether the numbers are whole quarters of an hour since 1970, in seconds or milliseconds. */
    private static boolean isUnixTime(Column column) {
        return column.present().allMatch(cell -> cell.matches("\\d{9,13}") && Long.parseLong(cell) % 900 == 0);
    }

    private static boolean hasSteadySteps(Column column) {
        double[] values = column.present()
                .flatMap(cell -> NumberText.parse(cell.replace(',', '.'), ReadOption.DecimalMark.POINT).stream())
                .mapToDouble(Number::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        return steps.length >= 3
                && steps[steps.length / 2] <= 31
                && steps[steps.length * 3 / 4] <= 1.15 * steps[steps.length / 4];
    }
}
