package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ReadOption.WeekDate;
import dev.vigia.input.Reading.Role;
import dev.vigia.series.Frequency;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table in which every row has a period. All three kinds of data find their periods through this class.
 *
 * @param column the cells that name the periods, for messages
 * @param byLastDay whether the file dates each week by its last day; {@code dates} still gives the first
 */
public record DatedRows(Table table, Column column, Dates dates, boolean byLastDay) {
    /** What the dates of a table stand for. */
    public enum Kind {
        /** Each row covers a period of a series, and its date may be any day of that period. */
        PERIODS,
        /** Each row is something that happened on its date, such as a shipment. */
        EVENTS
    }

    private static final int FEWEST_TO_SEE_SPACING = 6;

    /**
     * Dates the rows, and leaves out those that have no period of their own.
     *
     * @param finder finds the column of dates; it is asked again after rows have been left out
     * @throws InputException if a row's period cannot be read
     */
    public static DatedRows of(Table table, Function<Table, DateColumn> finder, Kind kind) {
        Table dated = UndatedRows.resolve(table, finder, kind).requireRows();
        DateColumn time = finder.apply(dated);
        Dates dates = time.column().dates();
        IntStream.range(0, dated.size()).forEach(dates::get);
        dates.logged();
        time.parts().forEach(part -> dated.log().use(part, Role.PERIOD));
        dated.log().settle(ReadOption.DATE, time.parts().get(0).name());
        DatedRows rows = new DatedRows(dated, time.column(), dates, false).ofStatedUnit();
        rows.logWeekNumbering();
        DatedRows placed = kind == Kind.EVENTS ? rows : rows.evenlySpaced().withWeekDates(time);
        rows.logColumnsThatRepeatThePeriod();
        return placed;
    }

    /** Keeps the rows of the unit that {@code --period} names, where the file has several. */
    private DatedRows ofStatedUnit() {
        Optional<PeriodUnit> stated = table.options().get(ReadOption.PERIOD);
        if (stated.isEmpty() || dates.units().equals(List.of(PeriodUnit.DAY))) {
            return this;
        }
        if (!dates.units().contains(stated.get())) {
            throw column.error(
                    "error.period-contradicted",
                    stated.get(),
                    dates.units().get(0).pluralNoun());
        }
        return only(stated.get());
    }

    /** Keeps only the shortest periods, for data in which a year beside its months would be counted twice. */
    public DatedRows finest() {
        return only(dates.units().get(0));
    }

    private DatedRows only(PeriodUnit unit) {
        if (dates.units().size() == 1) {
            return this;
        }
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> dates.unit(row) == unit)
                .toArray();
        table.log()
                .assume(
                        ReadOption.PERIOD,
                        "reading.other-periods",
                        table.rowNumbers(IntStream.range(0, table.size()).filter(row -> dates.unit(row) != unit)));
        Table kept = table.only(row -> dates.unit(row) == unit);
        Column periods = new Column(kept, column.content().at(rows));
        return new DatedRows(kept, periods, dates.of(periods), byLastDay);
    }

    private void logWeekNumbering() {
        if (dates.units().contains(PeriodUnit.WEEK)) {
            dates.logWeeks();
        } else if (table.options().has(ReadOption.WEEKS) && !table.options().is(ReadOption.PER, PeriodUnit.WEEK)) {
            table.log().warn("reading.option-unused", ReadOption.WEEKS.name());
        }
    }

    /** Recognises one row a week, month or year that is dated by a day that varies, such as the last working day. */
    private DatedRows evenlySpaced() {
        Optional<PeriodUnit> stated = table.options().get(ReadOption.PERIOD);
        NavigableSet<LocalDate> days = dates.distinct();
        if (!dates.units().equals(List.of(PeriodUnit.DAY))
                || stated.equals(Optional.of(PeriodUnit.DAY))
                || (stated.isEmpty() && (dates.frequency() != Frequency.DAILY || days.size() < FEWEST_TO_SEE_SPACING))
                || stated.equals(Optional.of(PeriodUnit.of(dates.frequency())))) {
            return this;
        }
        DayOfWeek usual = days.stream()
                .collect(Collectors.groupingBy(LocalDate::getDayOfWeek, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Function<PeriodUnit, UnaryOperator<LocalDate>> start = unit ->
                date -> unit == PeriodUnit.WEEK ? unit.startOf(date.plusDays(3), usual) : unit.startOf(date, usual);
        Optional<PeriodUnit> unit = stated.or(() -> Stream.of(PeriodUnit.values())
                .filter(each -> each != PeriodUnit.DAY && hasOneInEach(each, days, start.apply(each)))
                .findFirst());
        unit.ifPresent(found -> table.log().assume(ReadOption.PERIOD, "reading.one-a-" + Names.of(found)));
        // Weeks stay days, so that the next step can still say which day of its week each one is.
        return unit.map(found -> new DatedRows(
                        table,
                        column,
                        dates.moved(found == PeriodUnit.WEEK ? PeriodUnit.DAY : found, start.apply(found)),
                        false))
                .orElse(this);
    }

    private static boolean hasOneInEach(PeriodUnit unit, NavigableSet<LocalDate> days, UnaryOperator<LocalDate> start) {
        Frequency frequency = unit.frequency();
        List<LocalDate> ordered = new ArrayList<>(days);
        long length = ChronoUnit.DAYS.between(days.first(), frequency.plus(days.first(), 1));
        long regular = IntStream.range(1, ordered.size())
                .filter(i ->
                        Math.abs(ChronoUnit.DAYS.between(ordered.get(i - 1), ordered.get(i)) - length) <= length / 5)
                .count();
        return regular >= 0.8 * (days.size() - 1)
                && days.stream().map(start).distinct().count() == days.size();
    }

    private DatedRows withWeekDates(DateColumn time) {
        Optional<WeekDate> stated = table.options().get(ReadOption.WEEK_DATE);
        if (!dates.units().equals(List.of(PeriodUnit.DAY)) || dates.frequency() != Frequency.WEEKLY) {
            stated.ifPresent(unused -> table.log().warn("reading.option-unused", ReadOption.WEEK_DATE.name()));
            return this;
        }
        boolean hasBothEnds = time.parts().size() > 1 || column.mostly(DateText::isRange);
        boolean isEnd = stated.map(WeekDate.END::equals)
                .orElseGet(() -> !hasBothEnds && (TimeHeadings.isEnd(column.name()) || weekNumbersShowEnds()));
        table.log().settle(ReadOption.WEEK_DATE, isEnd ? WeekDate.END : WeekDate.START);
        LocalDate first = dates.distinct().first();
        if (isEnd) {
            table.log().assume(ReadOption.WEEK_DATE, "reading.week-end", first, first.minusDays(6));
            return new DatedRows(table, column, dates.moved(PeriodUnit.WEEK, last -> last.minusDays(6)), true);
        }
        if (hasBothEnds || TimeHeadings.isStart(column.name())) {
            table.log().detail("reading.week-start", first, first.plusDays(6));
        } else {
            table.log().assume(ReadOption.WEEK_DATE, "reading.week-start", first, first.plusDays(6));
        }
        return this;
    }

    /** Whether a column of week numbers fits the dates as last days, and does not fit them as first days. */
    private boolean weekNumbersShowEnds() {
        DayOfWeek day = dates.get(0).getDayOfWeek();
        return Stream.of(WeekNumbering.values())
                .filter(weeks -> weeks.firstDay() == day.plus(1))
                .anyMatch(weeks -> table.columns().stream()
                        .filter(other -> TimeHeadings.unit(other.name()).equals(Optional.of(PeriodUnit.WEEK)))
                        .anyMatch(numbers -> follows(numbers, weeks::numberOf, 0)
                                && (day != DayOfWeek.SUNDAY || !follows(numbers, WeekNumbering.SUNDAY::numberOf, 0))));
    }

    /** A year, week or month beside a full date would otherwise be taken for a series of figures. */
    private void logColumnsThatRepeatThePeriod() {
        for (Column other : table.freeColumns()) {
            Optional<PeriodUnit> unit = TimeHeadings.unit(other.name());
            boolean repeats = other.holdsNumbers()
                    ? (PeriodParts.holdsYears(other) && !other.isConstant() && follows(other, LocalDate::getYear, 0))
                            || (unit.isPresent() && repeats(other, unit.get()))
                    : (unit.isPresent() && !other.holdsDates() && namesFollowDates(other))
                            || other.key().matches("weekday|day_of_week|dia_da_semana");
            if (repeats) {
                table.log().use(other, Role.REPEATS);
            }
        }
    }

    private boolean repeats(Column numbers, PeriodUnit unit) {
        return switch (unit) {
            case YEAR -> follows(numbers, LocalDate::getYear, 1);
            case HALF_YEAR -> follows(numbers, date -> (date.getMonthValue() + 5) / 6, 0);
            case QUARTER -> follows(numbers, date -> (date.getMonthValue() + 2) / 3, 0);
            case MONTH -> follows(numbers, LocalDate::getMonthValue, 1);
            case WEEK -> follows(numbers, WeekNumbering.ISO::numberOf, 1);
            case DAY ->
                follows(numbers, LocalDate::getDayOfMonth, 0)
                        || follows(numbers, date -> date.getDayOfWeek().getValue(), 1);
        };
    }

    /** Whether nearly every row's number is within {@code tolerance} of the one that its date gives. */
    private boolean follows(Column numbers, ToIntFunction<LocalDate> expected, int tolerance) {
        int step = 1 + table.size() / 2000;
        int[] rows = IntStream.iterate(0, row -> row < table.size(), row -> row + step)
                .toArray();
        long agreeing = IntStream.of(rows)
                .filter(row -> numbers.text(row).matches("\\d{1,4}")
                        && Math.abs(Integer.parseInt(numbers.text(row)) - expected.applyAsInt(dates.get(row)))
                                <= tolerance)
                .count();
        return agreeing >= (tolerance == 0 ? 1 : 0.8) * rows.length;
    }

    private boolean namesFollowDates(Column names) {
        return IntStream.range(0, table.size())
                        .mapToObj(row -> dates.get(row) + " " + names.text(row))
                        .distinct()
                        .count()
                == dates.distinct().size();
    }

    public LocalDate date(int row) {
        return dates.get(row);
    }

    /** The spacing of the whole table's periods. */
    public Frequency frequency() {
        return table.options().is(ReadOption.PERIOD, PeriodUnit.DAY) ? Frequency.DAILY : dates.frequency();
    }

    /** Returns a table whose rows are the periods of {@code unit} that start on {@code starts}. */
    public static DatedRows ofSums(Table table, Column column, PeriodUnit unit) {
        return new DatedRows(table, column, column.dates().moved(unit, start -> start), false);
    }

    /** Records in the reading which periods the table covers. */
    public DatedRows logSpan() {
        NavigableSet<LocalDate> periods = dates.distinct();
        if (dates.units().size() > 1) {
            table.log().assume(ReadOption.PERIOD, "reading.several-periods");
        } else {
            table.log().detail("reading.each-" + Names.of(PeriodUnit.of(frequency())));
            table.log()
                    .overview(
                            "reading.span-" + Names.of(PeriodUnit.of(frequency())),
                            periods.size(),
                            periods.first(),
                            periods.last());
        }
        return this;
    }
}
