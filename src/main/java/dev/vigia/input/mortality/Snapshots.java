package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.Message;
import dev.vigia.input.DatedRows;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Dated copies of one table that keeps being updated; the reports are the differences between successive copies. A day
 * that a copy leaves blank, or no longer lists, keeps the count it had.
 */
final class Snapshots {
    private record Cell(Stratum stratum, LocalDate date) {}

    private final Feed.Builder feed = new Feed.Builder();
    private final Map<Cell, Integer> known = new HashMap<>();

    private Snapshots() {}

    static MortalityInput read(Table file, DatedFiles files) {
        file.options().refuse(Message.of("data.copies"), ReadOption.PER);
        DatedRows rows = DatedRows.of(file, DeathDates::ofDeath, DatedRows.Kind.PERIODS)
                .finest()
                .logSpan();
        Table table = rows.table();
        Findings findings = new Findings(table);
        Dimensions dimensions = CountTable.dimensions(
                table, Codes.of(table.size(), table::file).and(Codes.of(table.size(), rows::date)));
        PlainCounts counts = new PlainCounts(rows, CountTable.of(dimensions, CountColumns.choose(table)), findings);
        table.log().detail("reading.copies");
        Snapshots snapshots = new Snapshots();
        int first = 0;
        for (int row = 1; row <= table.size(); row++) {
            if (row == table.size() || !table.file(row).equals(table.file(first))) {
                LocalDate copied = files.dateOf(table.file(first));
                Map<Stratum, TimeSeries> copy = counts.series(first, row, Optional.empty());
                copy.forEach((stratum, series) -> snapshots.compare(stratum, series, copied));
                TimeSeries total = requireNonNull(copy.get(Stratum.TOTAL));
                IntStream.range(first, row)
                        .filter(each -> counts.start(each).isAfter(copied) && total.valueOn(counts.start(each)) > 0)
                        .forEach(each -> findings.setAside(table, each, SetAside.Cause.REPORTED_BEFORE_DEATH, copied));
                first = row;
            }
        }
        return findings.of(snapshots.feed, counts.frequency());
    }

    private void compare(Stratum stratum, TimeSeries copy, LocalDate copied) {
        for (int i = 0; i < copy.size() && !copy.date(i).isAfter(copied); i++) {
            if (!Double.isNaN(copy.value(i))) {
                int count = (int) Math.round(copy.value(i));
                Integer before = known.put(new Cell(stratum, copy.date(i)), count);
                int change = count - requireNonNullElse(before, 0);
                // A new row that says zero is no delivery: a stalled table gains one each day.
                if (change != 0 || (before == null && !stratum.isTotal())) {
                    feed.add(stratum, copy.date(i), copied, change);
                }
            }
        }
    }
}
