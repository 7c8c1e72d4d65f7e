package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Table;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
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

    static Feed.Builder read(Table table, DatedFiles files, ColumnChoice choice, Findings findings) {
        DateColumn date = DateColumn.require(table, choice.date());
        Dates dates = date.column().dates();
        if (dates.frequency() != Frequency.DAILY) {
            throw new InputException(
                    table.name(),
                    "the copies hold " + Names.of(dates.frequency()) + " counts, and late reports are modelled by day",
                    "Name the latest copy in place of the folder");
        }
        PlainCounts counts =
                new PlainCounts(table, date, CountColumns.of(table, date.parts(), choice, findings), findings);
        Snapshots snapshots = new Snapshots();
        int first = 0;
        for (int row = 1; row <= table.size(); row++) {
            if (row == table.size() || !table.file(row).equals(table.file(first))) {
                LocalDate copied = files.dateOf(table.file(first));
                Map<Stratum, TimeSeries> copy = counts.series(first, row);
                copy.forEach((stratum, series) -> snapshots.compare(stratum, series, copied));
                TimeSeries total = requireNonNull(copy.get(Stratum.TOTAL));
                IntStream.range(first, row)
                        .filter(each -> dates.get(each).isAfter(copied) && total.valueOn(dates.get(each)) > 0)
                        .forEach(each -> findings.setAside(each, SetAside.Cause.REPORTED_BEFORE_DEATH, copied));
                first = row;
            }
        }
        return snapshots.feed;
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
