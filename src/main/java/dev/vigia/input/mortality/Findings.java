package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Collects what the user should hear about a table while it is read. */
final class Findings {
    private static final int OLDEST_CHILD = 14;
    private static final int MIDDLE_AGE = 50;
    private static final int FEWEST_TO_JUDGE = 100;

    private final Table table;
    private final List<SetAside> setAside = new ArrayList<>();

    Findings(Table table) {
        this.table = table;
    }

    /** @param rows this file's table, or one made from it */
    void setAside(Table rows, int row, SetAside.Cause cause, LocalDate delivered) {
        setAside.add(new SetAside(rows.file(row), rows.rowNumber(row), cause, delivered));
    }

    /** Notes which of two dates is the report's. It is an assumption unless a heading or an option says so. */
    static void logReports(Column deaths, Column reports) {
        ReadingLog log = reports.table().log();
        if (Headings.REPORT_DATE.contains(reports.key())) {
            log.detail("reading.report-dates", deaths.name(), reports.name());
        } else {
            log.assume(ReadOption.REPORT_DATE, "reading.report-dates", deaths.name(), reports.name());
        }
        // The column that Vigia makes for a wide triangle is not one that an option could name.
        if (!reports.name().equals(WideTriangle.REPORT_DATE)) {
            log.settle(ReadOption.REPORT_DATE, reports.name());
        }
    }

    Feed build(Feed.Builder feed, Frequency frequency) {
        try {
            return feed.build(frequency);
        } catch (InputException e) {
            if (setAside.size() < table.size()) {
                throw e.at(table.name());
            }
            throw table.error(
                    0, "error.all-rows-impossible", setAside.get(0).cause().words());
        }
    }

    MortalityInput of(Feed.Builder feed, Frequency frequency) {
        return checked(Optional.of(build(feed, frequency)), Map.of());
    }

    MortalityInput of(Map<Stratum, TimeSeries> counts) {
        return checked(Optional.empty(), counts);
    }

    private MortalityInput checked(Optional<Feed> feed, Map<Stratum, TimeSeries> counts) {
        Map<Stratum, TimeSeries> series = MortalityInput.series(feed, counts);
        checkAges(series);
        List<String> strata = series.keySet().stream()
                .filter(stratum -> !stratum.isTotal() && !stratum.isGridCell())
                .map(Stratum::name)
                .toList();
        if (!strata.isEmpty()) {
            table.log().overview("reading.strata", strata.size(), ReadingLog.quoted(strata));
        }
        if (!setAside.isEmpty()) {
            table.log().overview("reading.set-aside", setAside.size());
        }
        TimeSeries total = requireNonNull(series.get(Stratum.TOTAL)).trimmed();
        table.log()
                .showAs(
                        List.of("stratum", "period", "deaths"),
                        IntStream.range(0, Math.min(total.size(), Reading.Sample.ROWS))
                                .mapToObj(t -> List.of(
                                        Stratum.TOTAL.name(),
                                        total.date(t).toString(),
                                        Reading.Sample.figure(total.value(t))))
                                .toList());
        return new MortalityInput(table.log().finish(table), feed, counts, List.copyOf(setAside));
    }

    /** Schoolchildren die far less than the middle-aged anywhere, so the reverse points to shifted headings. */
    private void checkAges(Map<Stratum, TimeSeries> series) {
        Map<AgeGroup, Double> deaths = new LinkedHashMap<>();
        series.forEach((stratum, counts) -> stratum.ages()
                .filter(ages -> !stratum.isGridCell())
                .ifPresent(ages -> deaths.put(
                        ages,
                        Arrays.stream(counts.values()).filter(Double::isFinite).sum())));
        deaths.forEach((young, many) -> deaths.forEach((older, fewer) -> {
            if (young.youngest() > 0
                    && young.oldest() <= OLDEST_CHILD
                    && older.contains(MIDDLE_AGE)
                    && many > Math.max(fewer, FEWEST_TO_JUDGE)) {
                table.log().warn("reading.young-ages", young.label(), older.label());
            }
        }));
    }
}
