package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Table;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Quantiles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Daily or weekly counts with no report dates. A missing day stays missing. */
final class PlainCounts {
    /** One line of the table through time: a column, and the labels of its rows. */
    private record Line(List<Stratum> labels, CountColumns.Counts column) {}

    private static final int LONGEST_SPAN_YEARS = 150;

    private final Table table;
    private final Column dateColumn;
    private final Dates dates;
    private final Frequency frequency;
    private final CountColumns columns;
    private final Findings findings;

    PlainCounts(Table table, DateColumn date, CountColumns columns, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
        dateColumn = date.column();
        dates = dateColumn.dates();
        frequency = dates.frequency();
        if (frequency.compareTo(Frequency.WEEKLY) > 0) {
            throw new InputException(
                    table.name(), "these are " + Names.of(frequency) + " counts", "Supply daily or weekly counts");
        }
    }

    /** The counts in the rows from {@code from} up to {@code until}. */
    Map<Stratum, TimeSeries> series(int from, int until) {
        List<LocalDate> days = IntStream.range(from, until).mapToObj(dates::get).toList();
        LocalDate start = Collections.min(days);
        LocalDate end = Collections.max(days);
        if (end.isAfter(start.plusYears(LONGEST_SPAN_YEARS))) {
            throw new InputException(
                    table.name(),
                    "the dates run from " + start + " to " + end + ", over " + LONGEST_SPAN_YEARS + " years",
                    "Correct the mistyped year");
        }
        int length = frequency.periodsBetween(start, end) + 1;
        BitSet listed = new BitSet();
        Map<Line, int[]> rowsByLine = new LinkedHashMap<>();
        for (int row = from; row < until; row++) {
            int period = frequency.periodsBetween(start, days.get(row - from));
            listed.set(period);
            for (CountColumns.Counts column : columns.counts()) {
                int[] rows = rowsByLine.computeIfAbsent(
                        new Line(columns.labelsAt(row), column),
                        unused -> IntStream.generate(() -> -1).limit(length).toArray());
                if (rows[period] >= 0) {
                    throw dateColumn.problem(
                            row,
                            "\"" + dateColumn.text(row) + "\" was already given in row "
                                    + table.rowNumber(rows[period]),
                            "Keep one of the rows, or name the column that tells them apart with the by option");
                }
                rows[period] = row;
            }
        }
        Map<Stratum, double[]> sums = new TreeMap<>(Stratum.ORDER);
        rowsByLine.forEach((line, rows) -> {
            double[] values = values(line.column, rows, listed);
            for (Stratum target : columns.targets(Arrays.stream(rows).max().orElseThrow(), line.column)) {
                double[] sum = sums.computeIfAbsent(target, unused -> new double[length]);
                Arrays.setAll(sum, period -> sum[period] + values[period]);
            }
        });
        if (!sums.containsKey(Stratum.TOTAL)) {
            throw new InputException(
                    table.name(),
                    "there are rows of subtotals but none for the whole population",
                    "Add those rows, or remove the subtotals");
        }
        Map<Stratum, TimeSeries> series = new TreeMap<>(Stratum.ORDER);
        sums.forEach((stratum, sum) -> series.put(stratum, new TimeSeries(start, frequency, sum)));
        return series;
    }

    /** Long tables often leave out their zeros: on a listed date, a small line that never says zero has none. */
    private double[] values(CountColumns.Counts column, int[] rows, BitSet listed) {
        double[] values = Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : count(column, row))
                .toArray();
        double[] given = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (Quantiles.median(given) < Feed.ZERO_IS_IMPLAUSIBLE
                && Arrays.stream(given).noneMatch(count -> count == 0)) {
            listed.stream().filter(period -> rows[period] < 0).forEach(period -> values[period] = 0);
        }
        return values;
    }

    private double count(CountColumns.Counts column, int row) {
        double count = column.numbers().value(row);
        if (count > ReportedCounts.LARGEST_COUNT) {
            throw ReportedCounts.notACount(column.column(), row);
        }
        if (count < 0) {
            findings.setAside(row, SetAside.Cause.NEGATIVE_COUNT, dates.get(row));
            return Double.NaN;
        }
        return count;
    }
}
