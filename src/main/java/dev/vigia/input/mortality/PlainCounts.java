package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Doubts;
import dev.vigia.input.MissingCodes;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOption.Absent;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.Growth;
import dev.vigia.input.layout.PeriodSums;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Daily, weekly or monthly counts with no report dates. A missing period stays missing. */
final class PlainCounts {
    private static final int LONGEST_SPAN_YEARS = 150;
    private static final int STEPS_TO_SEE_GROWTH = 15;

    /** Running totals end up many times their first value, which deaths that merely drift upwards do not. */
    private static final double GROWTH_OF_RUNNING_TOTALS = 5;

    private final DatedRows rows;
    private final Table table;
    private final Frequency frequency;
    private final CountTable counts;
    private final Map<Stratum, CountTable.Sources> sources;
    private final Findings findings;

    PlainCounts(DatedRows rows, CountTable counts, Findings findings) {
        this.rows = rows;
        this.counts = counts;
        this.findings = findings;
        table = rows.table();
        frequency = requireMonthsOrShorter(table, rows.frequency());
        sources = counts.sources();
    }

    static Frequency requireMonthsOrShorter(Table table, Frequency frequency) {
        if (frequency.compareTo(Frequency.MONTHLY) > 0) {
            throw table.error("error.period-too-long", frequency.adjective());
        }
        return frequency;
    }

    static MortalityInput read(Table file) {
        DatedRows given =
                DatedRows.of(file, DeathDates::ofDeath, DatedRows.Kind.PERIODS).finest();
        Table table = given.table();
        Dimensions found = CountTable.dimensions(table, PeriodSums.moments(given));
        List<Column> chosen = CountColumns.choose(table);
        List<Numbers> figures =
                chosen.stream().map(Column::counts).map(MissingCodes::apply).toList();
        Optional<DatedRows> sums = PeriodSums.of(given, found, figures, List.of());
        DatedRows rows = sums.orElse(given).logSpan();
        CountTable counts = CountTable.of(
                sums.map(each -> found.in(each.table(), PeriodSums.moments(each)))
                        .orElse(found),
                chosen.stream()
                        .map(column -> rows.table().column(column.name()))
                        .toList());
        Findings findings = new Findings(table);
        Map<Stratum, TimeSeries> series =
                new PlainCounts(rows, counts, findings).series(0, rows.table().size(), Optional.of(table.log()));
        table.log().detail("reading.no-report-dates");
        checkTotal(table, requireNonNull(series.get(Stratum.TOTAL)));
        return findings.of(series);
    }

    private static void checkTotal(Table table, TimeSeries total) {
        double[] known = Vectors.present(total.values());
        Growth growth = new Growth();
        growth.add(known);
        if (!table.options().has(ReadOption.CUMULATIVE)
                && growth.neverDips(STEPS_TO_SEE_GROWTH)
                && Arrays.stream(known).max().orElse(0)
                        >= GROWTH_OF_RUNNING_TOTALS * Arrays.stream(known).min().orElse(0)) {
            throw Doubts.about(ReadOption.CUMULATIVE, Message.of("doubt.running-totals"), List.of("yes", "no"))
                    .at(table.name());
        }
        TimeSeries inner = total.trimmed();
        List<LocalDate> missing = IntStream.range(0, inner.size())
                .filter(t -> Double.isNaN(inner.value(t)))
                .mapToObj(inner::date)
                .toList();
        if (!missing.isEmpty()) {
            table.log().assume(ReadOption.ABSENT, "reading.missing-periods", missing.size(), ReadingLog.few(missing));
        }
    }

    /** Returns the counts in the rows from {@code from} up to {@code until}. With a log, it notes changes of strata. */
    Map<Stratum, TimeSeries> series(int from, int until, Optional<ReadingLog> log) {
        List<LocalDate> days =
                IntStream.range(from, until).mapToObj(this::start).toList();
        LocalDate start = Collections.min(days);
        LocalDate end = Collections.max(days);
        if (end.isAfter(start.plusYears(LONGEST_SPAN_YEARS))) {
            throw table.error("error.dates-span-too-long", start, end, LONGEST_SPAN_YEARS);
        }
        TimeSeries periods = new TimeSeries(start, frequency, new double[frequency.periodsBetween(start, end) + 1]);
        BitSet listed = new BitSet();
        int[][] rowsByLine = new int[counts.rows().lines().count()][];
        Arrays.setAll(
                rowsByLine,
                line -> IntStream.generate(() -> -1).limit(periods.size()).toArray());
        for (int row = from; row < until; row++) {
            int period = frequency.periodsBetween(start, days.get(row - from));
            int[] own = rowsByLine[counts.rows().lines().at(row)];
            if (own[period] >= 0) {
                throw rows.column()
                        .error(
                                row,
                                "error.repeated-period",
                                rows.column().text(row),
                                String.valueOf(table.rowNumber(own[period])),
                                remedyForRepeat(own[period], row));
            }
            listed.set(period);
            own[period] = row;
        }
        Map<CountColumns.Counts, double[][]> values = new HashMap<>();
        Map<Stratum, TimeSeries> series = new TreeMap<>(Stratum.ORDER);
        sources.forEach((stratum, own) -> {
            double[] sum = new double[periods.size()];
            for (CountColumns.Counts column : own.columns()) {
                double[][] byLine = values.computeIfAbsent(
                        column,
                        unused -> Arrays.stream(rowsByLine)
                                .map(line -> values(column.numbers(), line, listed))
                                .toArray(double[][]::new));
                double[] part = new StratumSum(counts.rows(), own.lines(), line -> byLine[line], periods)
                        .checked(log.filter(unused -> stratum.isTotal()));
                Arrays.setAll(sum, t -> sum[t] + part[t]);
            }
            series.put(stratum, new TimeSeries(start, frequency, sum));
        });
        return series;
    }

    /** A month may be dated by any of its days. */
    LocalDate start(int row) {
        return frequency == Frequency.MONTHLY ? rows.date(row).withDayOfMonth(1) : rows.date(row);
    }

    Frequency frequency() {
        return frequency;
    }

    /** Long tables often leave out their zeros: on a listed date, a small line that never says zero has none. */
    private double[] values(Numbers column, int[] own, BitSet listed) {
        double[] values = Arrays.stream(own)
                .mapToDouble(row -> row < 0 ? Double.NaN : count(column, row))
                .toArray();
        if (table.options().is(ReadOption.CUMULATIVE, true)) {
            table.log().detail("reading.running-totals");
            return changes(values);
        }
        double[] given = Vectors.present(values);
        if (table.options().is(ReadOption.ABSENT, Absent.ZERO)) {
            table.log().detail("reading.absent-zero");
            IntStream.range(0, own.length).filter(period -> own[period] < 0).forEach(period -> values[period] = 0);
        } else if (!table.options().has(ReadOption.ABSENT)
                && given.length > 0
                && Quantiles.median(given) < Feed.ZERO_IS_IMPLAUSIBLE
                && Arrays.stream(given).noneMatch(count -> count == 0)) {
            listed.stream().filter(period -> own[period] < 0).forEach(period -> {
                values[period] = 0;
                table.log().assume("reading.zeros-left-out");
            });
        }
        return values;
    }

    /** A running total that falls by over half has started again, as in January. A smaller fall gives no count. */
    private static double[] changes(double[] totals) {
        return Vectors.of(
                totals.length,
                t -> t == 0
                        ? Double.NaN
                        : totals[t] >= totals[t - 1]
                                ? totals[t] - totals[t - 1]
                                : 2 * totals[t] < totals[t - 1] ? totals[t] : Double.NaN);
    }

    private double count(Numbers column, int row) {
        double count = column.value(row);
        if (count > ReportedCounts.LARGEST_COUNT) {
            throw ReportedCounts.notACount(column.column(), row);
        }
        if (count < 0) {
            findings.setAside(table, row, SetAside.Cause.NEGATIVE_COUNT, rows.date(row));
            return Double.NaN;
        }
        return count;
    }

    private Message remedyForRepeat(int one, int other) {
        return table.freeColumns().stream()
                .filter(column -> !column.holdsNumbers() && !column.text(one).equals(column.text(other)))
                .findFirst()
                .map(column -> Message.of(
                        "remedy.rows-differ",
                        column.name(),
                        ReadOption.WHERE.typed(column.name() + "=" + column.text(one)),
                        ReadOption.BY.typed(column.name())))
                .orElse(Message.of("remedy.rows-repeat"));
    }
}
