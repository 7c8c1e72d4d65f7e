package dev.vigia.input.forecast;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Table;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** A table's series. Each is built only when asked for, so one that is faulty fails alone and memory holds only the table. */
public final class IndicatorTable {
    /**
     * How to read the series.
     *
     * @param season null for the one that goes with the dates
     * @param until rows dated after it are unseen, except for their regressors
     */
    public record Options(
            ColumnChoice columns,
            List<String> regressors,
            @Nullable Integer season,
            boolean cumulative,
            @Nullable LocalDate until) {}

    /** One series, not yet read. */
    public record Entry(String name, Supplier<Indicator> reader) {}

    private record Values(Column column, Numbers numbers) {}

    private static final List<String> INDEX = List.of(
            "t", "index", "time", "date", "data", "period", "periodo", "year", "ano", "step", "day", "dia", "week",
            "semana", "month", "mes", "quarter");
    private static final List<String> VALUE = List.of("value", "valor", "y");
    private static final List<String> SERIES = List.of("series", "serie", "unique_id");
    private static final int MOST_STEPS = 1_000_000;

    private final Table table;
    private final Options options;
    private final Optional<Column> time;
    private final Optional<Dates> dates;
    private final Optional<Numbers> index;
    private final List<Values> regressors;
    private final List<Entry> entries = new ArrayList<>();

    public IndicatorTable(Table table, Options options) {
        this.table = table.requireRows();
        this.options = options;
        Optional<DateColumn> found = DateColumn.find(table, options.columns.date());
        time = found.map(DateColumn::column)
                .or(() -> table.find(INDEX)
                        .filter(column -> table.columns().size() > 1
                                && !options.columns.values().contains(column.name())));
        dates = time.filter(column -> column.holdsDates() || !column.holdsNumbers())
                .map(Column::dates);
        index = time.filter(column -> dates.isEmpty()).map(Column::numbers);
        time.filter(column -> dates.isEmpty()
                        && column.key().matches("dat[ae]")
                        && column.text(0).matches("[2-6]\\d{4}"))
                .ifPresent(column -> {
                    throw column.problem(
                            0,
                            "\"" + column.text(0) + "\" may be a spreadsheet's number for a date",
                            "Format the column as dates and save it again or, if these are step numbers, call it t");
                });
        regressors = options.regressors.stream()
                .map(table::column)
                .map(column -> new Values(column, column.numbers()))
                .toList();
        List<Column> others = new ArrayList<>(table.columns());
        others.removeAll(found.map(DateColumn::parts).orElse(time.stream().toList()));
        others.removeAll(regressors.stream().map(Values::column).toList());
        List<Column> by = options.columns.by().isEmpty()
                ? table.find(SERIES).map(List::of).orElseGet(() -> labelsIfNeeded(others))
                : options.columns.by().stream().map(table::column).toList();
        others.removeAll(by);
        List<Values> values = valueColumns(others).stream()
                .map(column -> new Values(column, column.numbers()))
                .toList();
        groups(by)
                .forEach((label, rows) -> values.forEach(column -> {
                    String name = by.isEmpty()
                            ? column.column.name()
                            : values.size() == 1 ? label : label + " / " + column.column.name();
                    entries.add(new Entry(name, () -> read(name, rows, column)));
                }));
    }

    /** The only column of words that varies tells series apart when dates repeat. */
    private List<Column> labelsIfNeeded(List<Column> others) {
        List<Column> words = others.stream()
                .filter(column -> !column.isEmpty()
                        && !column.holdsNumbers()
                        && !column.holdsDates()
                        && !VALUE.contains(column.key()))
                .toList();
        boolean repeats = time.filter(column -> 3
                                * IntStream.range(0, table.size())
                                        .mapToObj(column::text)
                                        .distinct()
                                        .count()
                        <= 2L * table.size())
                .isPresent();
        if (!repeats) {
            return List.of();
        }
        List<Column> varying = words.size() == 1
                ? words
                : words.stream()
                        .filter(column -> IntStream.range(0, table.size())
                                .anyMatch(row -> !column.text(row).equals(column.text(0))))
                        .toList();
        return varying.size() == 1 ? varying : List.of();
    }

    private List<Column> valueColumns(List<Column> others) {
        List<Column> chosen = !options.columns.values().isEmpty()
                ? options.columns.values().stream()
                        .map(table::column)
                        .distinct()
                        .toList()
                : table.find(VALUE)
                        .filter(others::contains)
                        .map(List::of)
                        .orElseGet(() -> others.stream()
                                .filter(column ->
                                        column.holdsNumbers() && !column.name().isEmpty())
                                .toList());
        if (chosen.isEmpty()) {
            throw new InputException(
                    table.name(),
                    "no column holds numbers to forecast",
                    "Give the table a header row, or name the column with the value option");
        }
        if (chosen.size() == 1 && time.isEmpty() && chosen.get(0).name().matches("-?[\\d.,]+")) {
            throw new InputException(table.name(), "the header row is missing", "Put a name above the first value");
        }
        return chosen;
    }

    private Map<String, int[]> groups(List<Column> by) {
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            StringJoiner label = new StringJoiner(" / ");
            for (Column column : by) {
                label.add(column.text(row));
            }
            rows.computeIfAbsent(label.toString(), unused -> IntStream.builder())
                    .add(row);
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        rows.forEach((label, own) -> groups.put(label, own.build().toArray()));
        return groups;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    private Indicator read(String name, int[] rows, Values column) {
        LocalDate until = options.until;
        int[] valued = Arrays.stream(rows)
                .filter(row -> !column.column.isMissing(row)
                        && (until == null
                                || dates.filter(all -> all.get(row).isAfter(until))
                                        .isEmpty()))
                .toArray();
        if (valued.length == 0) {
            throw new InputException(
                    table.name(),
                    "there are no values" + (until == null ? "" : " up to " + until),
                    "Fill them in, or leave the series out");
        }
        Timeline timeline = time.isEmpty() ? new Timeline.Numbered(number(valued[0], rows), 1) : timeline(valued);
        IntUnaryOperator step = row -> timeline instanceof Timeline.Dated dated
                ? dated.stepOf(dates.orElseThrow().get(row))
                : (int) Math.min(
                        MOST_STEPS,
                        (number(row, rows) - (long) timeline.position(0)) / ((Timeline.Numbered) timeline).stride());
        double[] values = place(valued, step, column);
        List<History.Regressor> known = regressors.stream()
                .map(regressor -> regressor(regressor, rows, step, values))
                .toList();
        return new Indicator(
                name,
                timeline,
                new History(values, requireNonNullElse(options.season, timeline.usualSeason()), known),
                options.cumulative);
    }

    private Timeline timeline(int[] rows) {
        if (dates.isPresent()) {
            NavigableSet<LocalDate> own =
                    Arrays.stream(rows).mapToObj(dates.get()::get).collect(Collectors.toCollection(TreeSet::new));
            return Timeline.Dated.of(own, dates.get().frequencyOf(own));
        }
        long[] numbers = Arrays.stream(rows).mapToLong(row -> number(row, rows)).toArray();
        long first = Arrays.stream(numbers).min().orElseThrow();
        return new Timeline.Numbered(
                first,
                Math.max(
                        1,
                        Arrays.stream(numbers)
                                .reduce(0, (stride, number) -> ArithmeticUtils.gcd(stride, number - first))));
    }

    /** With no column of dates or numbers, the rows are the steps. */
    private long number(int row, int[] rows) {
        if (index.isEmpty()) {
            return Arrays.binarySearch(rows, row) + 1L;
        }
        double number = index.get().value(row);
        if (number != Math.rint(number) || Math.abs(number) > 1e15) {
            throw time.orElseThrow()
                    .problem(
                            row,
                            "\"" + time.orElseThrow().text(row) + "\" is neither a date nor a whole number",
                            "Write dates like 2024-02-01, or number the steps");
        }
        return (long) number;
    }

    /** A step given twice must have one value. */
    private double[] place(int[] rows, IntUnaryOperator step, Values column) {
        int[] steps = Arrays.stream(rows).map(step).toArray();
        int last = Arrays.stream(steps).max().orElse(-1);
        if (last >= MOST_STEPS) {
            throw new InputException(
                    table.name(),
                    "the series spans over " + MOST_STEPS + " steps",
                    "Correct the mistyped date or number");
        }
        double[] values = Vectors.of(Math.max(0, last + 1), t -> Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            double value = column.numbers.value(rows[i]);
            if (Math.abs(value) > 1e100) {
                throw column.column.problem(rows[i], "the value is too large to model", "Use a larger unit");
            }
            if (steps[i] >= 0) {
                if (!Double.isNaN(values[steps[i]]) && values[steps[i]] != value) {
                    throw time.orElseThrow()
                            .problem(
                                    rows[i],
                                    "\"" + time.orElseThrow().text(rows[i]) + "\" is repeated with another value",
                                    "Keep one of the rows, or name the column that tells them apart with the by option");
                }
                values[steps[i]] = value;
            }
        }
        return values;
    }

    private History.Regressor regressor(Values column, int[] rows, IntUnaryOperator step, double[] target) {
        double[] values = place(
                Arrays.stream(rows).filter(row -> !column.column.isMissing(row)).toArray(), step, column);
        for (int t = 0; t < target.length; t++) {
            if (!Double.isNaN(target[t]) && (t >= values.length || Double.isNaN(values[t]))) {
                int missing = t;
                throw column.column.problem(
                        Arrays.stream(rows)
                                .filter(row -> step.applyAsInt(row) == missing)
                                .findFirst()
                                .orElseThrow(),
                        "the regressor has no value",
                        "Fill it in");
            }
        }
        // Where the series itself is missing the regressor has no effect, so any value will do.
        return new History.Regressor(
                column.column.name(),
                Vectors.of(values.length, t -> t < target.length && Double.isNaN(values[t]) ? 0 : values[t]));
    }
}
