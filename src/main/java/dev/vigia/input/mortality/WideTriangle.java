package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DateText;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Dates;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOption.Across;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.TotalWords;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns a reporting triangle that has a column for each delay, or for each date of report, into one row for each count.
 * It also dates the reports of a table that gives only their delays.
 */
final class WideTriangle {
    /** A cell of the triangle. */
    private record Count(int row, Numbers column, LocalDate died, LocalDate reported) {}

    static final String REPORT_DATE = "report_date";
    static final String COUNT = "count";

    private static final String DELAY_WORDS = "d|delay|lag|atraso|retraso|delai|verzug|day|dia|week|semana|w";
    private static final Pattern DELAY = Pattern.compile(
            "(?:value_)?(?<before>" + DELAY_WORDS
                    + "|x)?_?\\+?(?<delay>\\d{1,3})(?:_?(?<after>d|w|days?|dias?|weeks?|semanas?))?(?:_?(?:\\+|plus|or_more|or_later|ou_mais))?");
    private static final List<String> DELAY_COLUMN =
            List.of("delay", "lag", "atraso", "retraso", "delay_days", "delay_weeks", "reporting_delay");
    private static final int FEWEST_COLUMNS = 3;

    private WideTriangle() {}

    /** Returns any other table as it is. */
    static Table unfold(Table table) {
        List<Column> dated = table.columns().stream()
                .filter(column -> DateText.isDate(column.name()))
                .toList();
        if (dated.size() >= FEWEST_COLUMNS) {
            return byReportDates(table, dated);
        }
        List<Column> numbered = table.columns().stream()
                .filter(column -> DELAY.matcher(column.key()).matches() && !table.isIgnored(column))
                .toList();
        if (areDelays(table, numbered)) {
            DatedRows rows = datedBeside(table, numbered);
            table.log()
                    .assume(
                            ReadOption.ACROSS,
                            "reading.delays-across",
                            ReadingLog.quoted(
                                    numbered.stream().map(Column::name).toList()));
            table.log().settle(ReadOption.ACROSS, Across.DELAYS);
            return stacked(
                    rows,
                    counts(rows, numbered, (row, column) -> rows.frequency().plus(rows.date(row), delayOf(column))));
        }
        if (table.options().is(ReadOption.ACROSS, Across.DELAYS)) {
            table.log().warn("reading.option-unused", ReadOption.ACROSS.name());
        }
        return table.withRole("delay", DELAY_COLUMN)
                .filter(column -> column.holdsNumbers()
                        && !table.options().has(ReadOption.REPORT_DATE)
                        && DateColumn.columnsOfDates(table).size() < 2)
                .map(WideTriangle::withReportDates)
                .orElse(table);
    }

    private static int delayOf(Column column) {
        Matcher parts = DELAY.matcher(column.key());
        return parts.matches() ? Integer.parseInt(parts.group("delay")) : -1;
    }

    private static boolean areDelays(Table table, List<Column> numbered) {
        Optional<Across> stated = table.options().get(ReadOption.ACROSS);
        if (stated.isPresent()) {
            return stated.get() == Across.DELAYS && !numbered.isEmpty();
        }
        if (numbered.size() < FEWEST_COLUMNS
                || table.options().has(ReadOption.VALUE)
                || delayOf(numbered.get(0)) > 1
                || IntStream.range(1, numbered.size())
                        .anyMatch(i -> delayOf(numbered.get(i)) != delayOf(numbered.get(i - 1)) + 1)) {
            return false;
        }
        Column longest = numbered.get(numbered.size() - 1);
        // The latest deaths cannot have been reported after the longest delay yet.
        boolean hasStaircase = IntStream.range(0, table.size())
                        .anyMatch(row -> numbered.get(numbered.size() - 2).isMissing(row)
                                && !numbered.get(0).isMissing(row))
                && IntStream.range(0, table.size())
                        .allMatch(row -> IntStream.range(1, numbered.size())
                                .noneMatch(i -> numbered.get(i - 1).isMissing(row)
                                        && !numbered.get(i).isMissing(row)));
        if (hasStaircase || longest.key().matches("(?!x).*[a-z].*")) {
            return true;
        }
        throw Doubts.about(
                        ReadOption.ACROSS,
                        Message.of(
                                "doubt.delays-or-strata",
                                ReadingLog.quoted(
                                        numbered.stream().map(Column::name).toList())),
                        ReadOption.ACROSS.choices())
                .at(table.name());
    }

    private static DatedRows datedBeside(Table table, List<Column> grid) {
        grid.forEach(column -> table.log().use(column, Role.VALUE));
        return DatedRows.of(table, DeathDates::ofDeath, DatedRows.Kind.PERIODS);
    }

    private static List<Count> counts(
            DatedRows rows, List<Column> grid, BiFunction<Integer, Column, LocalDate> reported) {
        Table table = rows.table();
        table.requireRoomToUnfold(grid.size());
        List<Numbers> numbers = grid.stream()
                .map(column -> table.column(column.name()).counts().unmerged())
                .toList();
        return IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> numbers.stream()
                        .filter(each -> !each.column().isMissing(row))
                        .map(each -> new Count(row, each, rows.date(row), reported.apply(row, each.column()))))
                .toList();
    }

    /** The figures lie on one side of the diagonal, which shows whether the deaths or the reports run across. */
    private static Table byReportDates(Table table, List<Column> grid) {
        DatedRows rows = datedBeside(table, grid);
        List<String> headings = grid.stream().map(Column::name).toList();
        Dates across = table.reshaped(
                        new int[grid.size()],
                        List.of(grid.get(0).content().at(new int[grid.size()]).with(headings::get)))
                .columns()
                .get(0)
                .dates();
        Map<String, LocalDate> byHeading = new HashMap<>();
        IntStream.range(0, grid.size()).forEach(i -> byHeading.put(headings.get(i), across.get(i)));
        List<Count> counts = counts(rows, grid, (row, column) -> requireNonNull(byHeading.get(column.name())));
        boolean deathsAcross = counts.stream()
                        .filter(count -> count.column.valueOrNaN(count.row) != 0)
                        .mapToInt(count -> Integer.signum(count.died.compareTo(count.reported)))
                        .sum()
                > 0;
        table.log().detail(deathsAcross ? "reading.deaths-across" : "reading.reports-across");
        return stacked(
                rows,
                deathsAcross
                        ? counts.stream()
                                .map(count -> new Count(
                                        count.row,
                                        count.column,
                                        /* died= */ count.reported,
                                        /* reported= */ count.died))
                                .toList()
                        : counts);
    }

    /** Zeros that only fill out the rectangle, before a death or after the last report, are no reports. */
    private static Table stacked(DatedRows rows, List<Count> all) {
        LocalDate last = IntStream.range(0, all.size())
                .filter(i -> isNews(all, i))
                .mapToObj(i -> all.get(i).reported)
                .max(LocalDate::compareTo)
                .orElse(LocalDate.MAX);
        List<Count> counts = all.stream()
                .filter(count -> !count.reported.isAfter(last)
                        && (!count.reported.isBefore(count.died) || count.column.valueOrNaN(count.row) != 0))
                .toList();
        Table table = rows.table();
        int[] sources = counts.stream().mapToInt(Count::row).toArray();
        IntFunction<Message> place =
                i -> counts.get(i).column.column().content().place().apply(sources[i]);
        List<Table.Content> columns = new ArrayList<>(List.of(
                // The rows keep their own dates, which are read again as they were the first time.
                new Table.Content(
                        table.options()
                                .get(ReadOption.DATE)
                                .orElse(rows.column().name()),
                        i -> counts.get(i).died.equals(rows.date(sources[i]))
                                ? rows.column().text(sources[i])
                                : counts.get(i).died.toString(),
                        place),
                new Table.Content(REPORT_DATE, i -> counts.get(i).reported.toString(), place),
                new Table.Content(COUNT, i -> counts.get(i).column.column().text(sources[i]), place)));
        for (Column other : table.freeColumns()) {
            if (other.holdsNumbers()
                    && (TotalWords.startsWithTotal(other.name()) || Headings.COUNT.contains(other.key()))) {
                table.log().assume("reading.summary-columns", ReadingLog.quoted(List.of(other.name())));
            } else {
                columns.add(other.content().at(sources));
            }
        }
        return table.reshaped(sources, columns);
    }

    /** A figure that repeats the one before it in its row may be a running total that was only copied along. */
    private static boolean isNews(List<Count> all, int i) {
        Count count = all.get(i);
        double figure = count.column.valueOrNaN(count.row);
        return figure != 0
                && (i == 0
                        || all.get(i - 1).row != count.row
                        || all.get(i - 1).column.valueOrNaN(count.row) != figure);
    }

    private static Table withReportDates(Column delays) {
        DatedRows rows = datedBeside(delays.table(), List.of());
        Table table = rows.table();
        Column own = table.column(delays.name());
        Numbers numbers = own.counts();
        boolean inDays = own.key().endsWith("days");
        List<String> reported = IntStream.range(0, table.size())
                .mapToObj(row -> {
                    double delay = numbers.value(row);
                    if (delay != Math.rint(delay) || Math.abs(delay) > 10_000) {
                        throw own.error(row, "error.delay-not-whole");
                    }
                    return (inDays
                                    ? rows.date(row).plusDays((long) delay)
                                    : rows.frequency().plus(rows.date(row), (long) delay))
                            .toString();
                })
                .toList();
        table.log().assume("reading.delay-column", own.name());
        return table.with(table.columns().stream()
                .map(column ->
                        column.equals(own) ? column.content().named(REPORT_DATE).with(reported::get) : column.content())
                .toList());
    }
}
