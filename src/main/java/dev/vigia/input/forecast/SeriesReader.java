package dev.vigia.input.forecast;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Builds one series from its rows. */
final class SeriesReader {
    private final Table table;
    private final TimeAxis time;
    private final List<Numbers> regressors;
    private final IndicatorTable.Options options;

    /** The first and last rows in time, between which an absent row is zero; none unless the user has said so. */
    private final int[] ends;

    SeriesReader(Table table, TimeAxis time, List<Numbers> regressors, IndicatorTable.Options options) {
        this.table = table;
        this.time = time;
        this.regressors = regressors;
        this.options = options;
        ends = table.options().is(ReadOption.ABSENT, ReadOption.Absent.ZERO) ? ends() : new int[0];
    }

    private int[] ends() {
        int[] all = IntStream.range(0, table.size()).toArray();
        int[] seen = Arrays.stream(all).filter(this::isSeen).toArray();
        if (seen.length == 0) {
            return seen;
        }
        IntUnaryOperator step = time.place(all, seen).step();
        return IntStream.of(-1, 1)
                .map(side -> Arrays.stream(seen)
                        .reduce((one, other) ->
                                side * step.applyAsInt(other) > side * step.applyAsInt(one) ? other : one)
                        .orElseThrow())
                .toArray();
    }

    private boolean isSeen(int row) {
        LocalDate until = options.until();
        return until == null || !time.isAfter(row, until);
    }

    Indicator read(String name, int[] rows, Numbers numbers) {
        int[] valued = Arrays.stream(rows)
                .filter(row -> !numbers.column().isMissing(row) && isSeen(row))
                .toArray();
        if (valued.length == 0) {
            throw options.until() == null
                    ? table.error("error.series-without-values")
                    : table.error("error.series-without-values-until", options.until());
        }
        TimeAxis.Placement placement = time.place(
                rows,
                IntStream.concat(Arrays.stream(valued), Arrays.stream(ends)).toArray());
        double[] given = values(valued, placement.step(), numbers);
        double[] values = ends.length == 0 ? given : withZeros(given, rows, placement.step());
        List<History.Regressor> known = regressors.stream()
                .map(regressor -> regressor(regressor, rows, placement.step(), values))
                .toList();
        return new Indicator(
                name,
                placement.timeline(),
                new History(
                        values,
                        requireNonNullElse(
                                options.season(), placement.timeline().usualSeason()),
                        known),
                table.options().is(ReadOption.CUMULATIVE, true));
    }

    /** A row that is there with a blank cell stays unknown, except at either end, where a series needs a value. */
    private double[] withZeros(double[] given, int[] rows, IntUnaryOperator step) {
        double[] values = Vectors.of(
                Math.max(given.length, step.applyAsInt(ends[1]) + 1),
                t -> t < given.length && !Double.isNaN(given[t]) ? given[t] : 0);
        Arrays.stream(rows)
                .map(step)
                .filter(t -> t > 0 && t < values.length && (t >= given.length || Double.isNaN(given[t])))
                .forEach(t -> values[t] = Double.NaN);
        int size = values.length;
        while (Double.isNaN(values[size - 1])) {
            size--;
        }
        return Arrays.copyOf(values, size);
    }

    /** A step that is given twice must have one value. */
    private double[] values(int[] rows, IntUnaryOperator step, Numbers numbers) {
        int[] steps = Arrays.stream(rows).map(step).toArray();
        int last = Arrays.stream(steps).max().orElse(-1);
        if (last >= TimeAxis.MOST_STEPS) {
            throw table.error("error.series-too-long", String.valueOf(TimeAxis.MOST_STEPS));
        }
        double[] values = Vectors.of(Math.max(0, last + 1), t -> Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            double value = numbers.value(rows[i]);
            if (Math.abs(value) > 1e100) {
                throw numbers.column().error(rows[i], "error.value-too-large");
            }
            if (steps[i] >= 0) {
                if (!Double.isNaN(values[steps[i]]) && values[steps[i]] != value) {
                    Column periods = time.column().orElseThrow();
                    throw periods.error(rows[i], "error.period-with-two-values", periods.text(rows[i]));
                }
                values[steps[i]] = value;
            }
        }
        return values;
    }

    private History.Regressor regressor(Numbers numbers, int[] rows, IntUnaryOperator step, double[] target) {
        Column column = numbers.column();
        double[] values =
                values(Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray(), step, numbers);
        for (int t = 0; t < target.length; t++) {
            if (!Double.isNaN(target[t]) && (t >= values.length || Double.isNaN(values[t]))) {
                int missing = t;
                throw Arrays.stream(rows)
                        .filter(row -> step.applyAsInt(row) == missing)
                        .mapToObj(row -> column.error(row, "error.regressor-without-value"))
                        .findFirst()
                        .orElseGet(() -> column.error("error.regressor-without-rows"));
            }
        }
        // Where the series itself is missing the regressor has no effect, so any value will do.
        return new History.Regressor(
                column.name(),
                Vectors.of(values.length, t -> t < target.length && Double.isNaN(values[t]) ? 0 : values[t]));
    }
}
