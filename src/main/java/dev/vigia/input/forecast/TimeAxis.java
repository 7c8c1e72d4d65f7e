package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.Timeline;
import dev.vigia.input.Column;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Places a table's rows in time: by their periods, by a column of step numbers, or in the order of the file. */
sealed interface TimeAxis {
    int MOST_STEPS = 1_000_000;

    /** The timeline of one series, and the step of each of its rows. */
    record Placement(Timeline timeline, IntUnaryOperator step) {}

    /**
     * Places one series.
     *
     * @param rows all the rows of the series, in order
     * @param valued those that the timeline must hold
     */
    Placement place(int[] rows, int[] valued);

    boolean isAfter(int row, LocalDate date);

    /** The column that names the periods or steps, if there is one. */
    Optional<Column> column();

    private static Timeline.Numbered numbered(long[] numbers) {
        long first = Arrays.stream(numbers).min().orElseThrow();
        return new Timeline.Numbered(
                first,
                Math.max(
                        1,
                        Arrays.stream(numbers)
                                .reduce(0, (stride, number) -> ArithmeticUtils.gcd(stride, number - first))));
    }

    /** Rows that have periods. */
    record ByPeriod(DatedRows rows) implements TimeAxis {
        /** A forecast keeps to the file's way of dating a week, so that its rows can be joined to the file's. */
        private LocalDate date(int row) {
            return rows.byLastDay() ? rows.date(row).plusDays(6) : rows.date(row);
        }

        @Override
        public Placement place(int[] all, int[] valued) {
            Dates dates = rows.dates();
            Table table = rows.table();
            PeriodUnit unit = dates.unit(valued[0]);
            if (unit == PeriodUnit.YEAR) {
                Timeline.Numbered years = numbered(Arrays.stream(valued)
                        .mapToLong(row -> date(row).getYear())
                        .toArray());
                return new Placement(
                        dates.isSplitYear(valued[0])
                                ? new Timeline.SplitYears(
                                        years, rows.column().text(valued[0]).matches(".*\\d{4}\\D+\\d{4}.*"))
                                : years,
                        row -> (int) Math.floorDiv(date(row).getYear() - years.first(), years.stride()));
            }
            NavigableSet<LocalDate> own =
                    Arrays.stream(valued).mapToObj(this::date).collect(Collectors.toCollection(TreeSet::new));
            boolean absentIsZero = table.options().is(ReadOption.ABSENT, ReadOption.Absent.ZERO);
            boolean isStated =
                    table.options().has(ReadOption.PERIOD) || table.options().has(ReadOption.PER) || absentIsZero;
            Timeline.Dated timeline = Timeline.Dated.of(
                    own, isStated && dates.units().size() == 1 ? rows.frequency() : Dates.frequencyOf(own, unit));
            Timeline.Dated used = absentIsZero
                    ? new Timeline.Dated(timeline.first(), timeline.frequency(), timeline.monthEnds(), Set.of())
                    : timeline;
            return new Placement(used, row -> used.isOpen(date(row)) ? used.stepOf(date(row)) : -1);
        }

        @Override
        public boolean isAfter(int row, LocalDate date) {
            // A sum holds rows up to the end of its period.
            return rows.table().options().has(ReadOption.PER)
                    ? rows.frequency().plus(date(row), 1).isAfter(date.plusDays(1))
                    : date(row).isAfter(date);
        }

        @Override
        public Optional<Column> column() {
            return Optional.of(rows.column());
        }
    }

    /** Rows that have step numbers. */
    record ByNumber(Numbers numbers) implements TimeAxis {
        @Override
        public Placement place(int[] rows, int[] valued) {
            Timeline.Numbered timeline =
                    numbered(Arrays.stream(valued).mapToLong(this::number).toArray());
            return new Placement(timeline, row ->
                    (int) Math.min(MOST_STEPS, Math.floorDiv(number(row) - timeline.first(), timeline.stride())));
        }

        private long number(int row) {
            double number = numbers.value(row);
            if (number != Math.rint(number) || Math.abs(number) > 1e15) {
                throw notAStep(row);
            }
            return (long) number;
        }

        private InputException notAStep(int row) {
            return numbers.column()
                    .error(row, "error.not-a-step", numbers.column().text(row));
        }

        @Override
        public boolean isAfter(int row, LocalDate date) {
            return false;
        }

        @Override
        public Optional<Column> column() {
            return Optional.of(numbers.column());
        }
    }

    /** Rows that have only their order. */
    record InOrder() implements TimeAxis {
        @Override
        public Placement place(int[] rows, int[] valued) {
            int first = Arrays.binarySearch(rows, valued[0]);
            return new Placement(new Timeline.Numbered(first + 1L, 1), row -> Arrays.binarySearch(rows, row) - first);
        }

        @Override
        public boolean isAfter(int row, LocalDate date) {
            return false;
        }

        @Override
        public Optional<Column> column() {
            return Optional.empty();
        }
    }
}
