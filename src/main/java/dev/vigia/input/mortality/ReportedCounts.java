package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.Growth;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts by period of death and date of report. They are new reports, where a negative one is a correction, or running
 * totals.
 */
final class ReportedCounts {
    static final int LARGEST_COUNT = 100_000_000;

    private static final int RISES_TO_SEE_GROWTH = 4;
    private static final int MOST_SEQUENCES = 5_000;
    private static final Pattern SAYS_RUNNING = Pattern.compile("(.*_)?(cum|acum|accum|kum|running|to_date).*");
    private static final Pattern SAYS_NEW =
            Pattern.compile("(.*_)?(new|nov[oa]s|nuev[oa]s|neue?|increment|change)(_.*)?");

    /** With more repeated dates than this share of the rows, a column of numbers may not be counts at all. */
    private static final double MANY_REPEATS = 0.3;

    private final DatedRows deaths;
    private final Table table;
    private final Column reports;
    private final FeedPeriods periods;
    private final CountTable counts;
    private final Findings findings;

    /** The rows of each line and period of death. */
    private final Codes sequences;

    private final Codes cells;

    private ReportedCounts(Table file, Column reportColumn) {
        deaths = DatedRows.of(file, DeathDates::ofDeath, DatedRows.Kind.PERIODS).finest();
        table = deaths.table();
        reports = table.column(reportColumn.name());
        findings = new Findings(table);
        periods = FeedPeriods.of(table, deaths.dates());
        reports.dates().logged();
        Codes died = Codes.of(table.size(), deaths::date);
        Codes reported = Codes.of(table.size(), reports.dates()::get);
        Dimensions dimensions = CountTable.dimensions(table, died.and(reported));
        boolean isNamed = table.options().has(ReadOption.VALUE)
                || CountColumns.named(table).isPresent();
        counts = CountTable.of(dimensions, CountColumns.choose(table));
        sequences = counts.rows().lines().and(died);
        cells = sequences.and(reported);
        if (!isNamed && !table.options().has(ReadOption.ROWS) && cells.count() < (1 - MANY_REPEATS) * table.size()) {
            throw Doubts.about(
                            ReadOption.ROWS,
                            Message.of(
                                    "doubt.counts-or-records",
                                    counts.columns().main().column().name()),
                            ReadOption.ROWS.choices())
                    .at(table.name());
        }
    }

    static MortalityInput read(Table table, Column reports) {
        return new ReportedCounts(table, reports).read();
    }

    private MortalityInput read() {
        deaths.logSpan();
        Findings.logReports(deaths.column(), reports);
        boolean areRunning = areRunningTotals();
        table.log().settle(ReadOption.CUMULATIVE, areRunning ? "yes" : "no");
        checkRepeats(areRunning);
        int[] previous = areRunning ? previousRows() : new int[0];
        Feed.Builder feed = new Feed.Builder();
        List<List<List<Stratum>>> targets = targets();
        List<CountColumns.Counts> columns = counts.columns().all();
        for (int row = 0; row < table.size(); row++) {
            LocalDate died = deaths.date(row);
            LocalDate reported = periods.reported(reports, row);
            if (reported.isBefore(periods.ofRows() == PeriodUnit.DAY ? died : periods.start(died))) {
                findings.setAside(table, row, SetAside.Cause.REPORTED_BEFORE_DEATH, reported);
                continue;
            }
            for (int i = 0; i < columns.size() && periods.isWhole(died); i++) {
                Numbers column = columns.get(i).numbers();
                double count = column.value(row);
                if (Double.isNaN(count) && columns.size() > 1) {
                    continue;
                }
                if (count != Math.rint(count) || Math.abs(count) > LARGEST_COUNT) {
                    throw notACount(column.column(), row);
                }
                feed.add(targets.get(counts.rows().lines().at(row)).get(i), periods.start(died), reported, (int)
                        (count - (areRunning ? earlierTotal(column, previous, row) : 0)));
            }
        }
        return findings.of(feed, periods.frequency());
    }

    /** Returns the strata that each line adds to, for each column of counts. */
    private List<List<List<Stratum>>> targets() {
        List<CountColumns.Counts> columns = counts.columns().all();
        List<List<List<Stratum>>> targets = Stream.generate(() -> columns.stream()
                        .<List<Stratum>>map(unused -> new ArrayList<>())
                        .toList())
                .limit(counts.rows().lines().count())
                .toList();
        for (Map.Entry<Stratum, CountTable.Sources> sources : counts.sources().entrySet()) {
            for (int line : counts.rows().cover(sources.getValue().lines())) {
                sources.getValue()
                        .columns()
                        .forEach(column ->
                                targets.get(line).get(columns.indexOf(column)).add(sources.getKey()));
            }
        }
        return targets;
    }

    private int[] inOrderOfReport(int[] rows) {
        return IntStream.of(rows)
                .boxed()
                .sorted(Comparator.comparing(reports.dates()::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean areRunningTotals() {
        Numbers main = counts.columns().main();
        boolean areRunning = table.options().get(ReadOption.CUMULATIVE).orElseGet(() -> provenRunning(main));
        if (areRunning) {
            table.log().assume(ReadOption.CUMULATIVE, "reading.cumulative-reports");
        } else {
            table.log().detail("reading.new-reports");
        }
        return areRunning;
    }

    private boolean provenRunning(Numbers main) {
        Growth growth = new Growth();
        int[][] all = sequences.groups();
        int stride = 1 + all.length / MOST_SEQUENCES;
        IntStream.range(0, all.length)
                .filter(i -> i / 10 % stride == 0)
                .forEach(i -> growth.add(IntStream.of(inOrderOfReport(all[i]))
                        .mapToDouble(main::valueOrNaN)
                        .toArray()));
        String heading = main.column().key();
        boolean saysRunning = SAYS_RUNNING.matcher(heading).matches();
        boolean grows = growth.onlyGrows(RISES_TO_SEE_GROWTH) || growth.growsDespiteCorrections(RISES_TO_SEE_GROWTH);
        if (saysRunning && (grows || growth.onlyGrows(0) || growth.staysLevel())) {
            return true;
        }
        if (SAYS_NEW.matcher(heading).matches() || !(grows || growth.staysLevel() || saysRunning)) {
            return false;
        }
        if (grows && growth.levelsOff()) {
            return true;
        }
        throw Doubts.about(
                        ReadOption.CUMULATIVE,
                        Message.of(grows || growth.staysLevel() ? "doubt.running-reports" : "doubt.running-heading"),
                        List.of("yes", "no"))
                .at(table.name());
    }

    private void checkRepeats(boolean areRunning) {
        if (cells.isUnique()) {
            return;
        }
        int[] first = cells.firstRows();
        int[] repeated = IntStream.range(0, table.size())
                .filter(row -> first[cells.at(row)] != row)
                .toArray();
        if (areRunning) {
            throw reports.error(
                    repeated[0],
                    "error.repeated-running-total",
                    String.valueOf(table.rowNumber(first[cells.at(repeated[0])])));
        }
        if (repeated.length == cells.count() && isCopiedWhole(first, repeated)) {
            throw reports.error(repeated[0], "error.rows-doubled");
        }
        table.log().warn("reading.repeats-added", table.rowNumbers(IntStream.of(repeated)));
    }

    /** Whether each repeat has the count of the row that it repeats. A list of single deaths can do so by chance. */
    private boolean isCopiedWhole(int[] first, int[] repeated) {
        Numbers main = counts.columns().main();
        return IntStream.of(repeated).allMatch(row -> main.valueOrNaN(row) == main.valueOrNaN(first[cells.at(row)]))
                && IntStream.of(repeated)
                                .mapToDouble(main::valueOrNaN)
                                .distinct()
                                .count()
                        > 2;
    }

    /** Returns, for each row, the row of the report before it for the same deaths, or -1. */
    private int[] previousRows() {
        int[] previous = new int[table.size()];
        for (int[] rows : sequences.groups()) {
            int before = -1;
            for (int row : inOrderOfReport(rows)) {
                previous[row] = before;
                before = periods.reported(reports, row).isBefore(deaths.date(row)) ? before : row;
            }
        }
        return previous;
    }

    private static double earlierTotal(Numbers column, int[] previous, int row) {
        int earlier = previous[row];
        while (earlier >= 0 && column.column().isMissing(earlier)) {
            earlier = previous[earlier];
        }
        return earlier < 0 ? 0 : column.value(earlier);
    }

    static InputException notACount(Column column, int row) {
        return column.isMissing(row)
                ? column.error(row, "error.missing-count")
                : column.error(row, "error.not-a-count", column.text(row));
    }
}
