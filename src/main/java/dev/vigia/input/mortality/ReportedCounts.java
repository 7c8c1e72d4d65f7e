package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.Dates;
import dev.vigia.input.Table;
import dev.vigia.mortality.Feed;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Counts by day of death and day of report. Rows for the same two days add up; a negative count is a correction. */
final class ReportedCounts {
    static final int LARGEST_COUNT = 100_000_000;

    private ReportedCounts() {}

    static Feed.Builder read(Table table, Column reportColumn, ColumnChoice choice, Findings findings) {
        Column eventColumn = Optional.ofNullable(choice.date())
                .map(table::column)
                .or(() -> table.find(Headings.EVENT_DATE))
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> !column.equals(reportColumn) && column.holdsDates())
                        .findFirst()
                        .orElseThrow());
        Dates events = eventColumn.dates();
        Dates reports = reportColumn.dates();
        if (events.frequency() != Frequency.DAILY && table.size() > 2) {
            throw new InputException(
                    table.name(),
                    "the deaths are " + Names.of(events.frequency()) + ", and late reports are modelled by day",
                    "Supply counts by day of death");
        }
        CountColumns columns = CountColumns.of(table, List.of(eventColumn, reportColumn), choice, findings);
        Feed.Builder feed = new Feed.Builder();
        for (int row = 0; row < table.size(); row++) {
            LocalDate event = events.get(row);
            LocalDate report = reports.get(row);
            if (report.isBefore(event)) {
                findings.setAside(row, SetAside.Cause.REPORTED_BEFORE_DEATH, report);
                continue;
            }
            for (CountColumns.Counts column : columns.counts()) {
                double count = column.numbers().value(row);
                if (Double.isNaN(count) && columns.counts().size() > 1) {
                    continue;
                }
                if (count != Math.rint(count) || Math.abs(count) > LARGEST_COUNT) {
                    throw notACount(column.column(), row);
                }
                feed.add(columns.targets(row, column), event, report, (int) count);
            }
        }
        return feed;
    }

    static InputException notACount(Column column, int row) {
        return column.problem(
                row,
                column.isMissing(row)
                        ? "the count is missing"
                        : "\"" + column.text(row) + "\" is not a count of deaths",
                "Give a whole number below a hundred million, or remove the row");
    }
}
