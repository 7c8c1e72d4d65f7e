package dev.vigia.input.mortality;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Doubts;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.Table;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Tells the date of death from the other dates of a table. Headings are hints, and the order of the dates is the proof:
 * a birth comes years before the death, and a report comes a varying time after it.
 */
final class DeathDates {
    private static final int SAMPLE_ROWS = 2_000;
    private static final int DAYS_OF_A_LIFE = 10 * 365;

    private DeathDates() {}

    /** Gives the columns of births and of reports their roles, and returns the second if there is one. */
    static Optional<Column> findReports(Table table) {
        findBirths(table).ifPresent(column -> table.log().use(column, Role.BIRTH_DATE));
        Optional<String> stated = table.options().get(ReadOption.REPORT_DATE);
        Optional<Column> reports = stated.isPresent()
                ? stated.filter(name -> !name.equals(ReadOption.NONE)).map(table::column)
                : byHeading(table).or(() -> byOrder(table));
        reports.ifPresent(column -> table.log().use(column, Role.REPORT_DATE));
        return reports;
    }

    /** In a folder the files' names date the reports, so only the date of death is needed. */
    static void setAsideOtherDates(Table table) {
        findBirths(table).ifPresent(column -> table.log().use(column, Role.BIRTH_DATE));
        byHeading(table).ifPresent(column -> table.log().use(column, Role.REPEATS));
    }

    private static Optional<Column> findBirths(Table table) {
        return table.withRole("birth-date", Headings.BIRTH_DATE).or(() -> {
            List<Column> dated = DateColumn.columnsOfDates(table);
            return dated.stream()
                    .filter(column ->
                            dated.stream().anyMatch(other -> !other.isConstant() && isLifeBetween(column, other)))
                    .findFirst();
        });
    }

    private static boolean isLifeBetween(Column born, Column died) {
        long[] lags = lags(born, died);
        return !born.isConstant()
                && 2 * LongStream.of(lags).filter(days -> days > DAYS_OF_A_LIFE).count() > lags.length;
    }

    /** Returns the column of the dates of death, once the other dates have their roles. */
    static DateColumn ofDeath(Table table) {
        return table.find(Headings.EVENT_DATE)
                .filter(column -> !table.options().has(ReadOption.DATE) && !table.isIgnored(column))
                .filter(column -> !column.key().matches("dat[ae]") && !isTaken(column))
                .map(DateColumn::new)
                .orElseGet(() -> DateColumn.require(table));
    }

    private static boolean isTaken(Column column) {
        return column.table()
                .log()
                .roleOf(column)
                .filter(role -> role != Role.PERIOD)
                .isPresent();
    }

    /** "reported" may also head a column of counts, and a lone "report_date" is simply the table's date. */
    private static Optional<Column> byHeading(Table table) {
        return table.find(Headings.REPORT_DATE)
                .filter(column -> !table.isIgnored(column)
                        && (column.holdsDates() || !column.holdsNumbers() || holdsSerials(column)))
                .filter(column -> !table.columns(ReadOption.DATE).contains(column))
                .filter(column -> table.find(Headings.EVENT_DATE).isPresent()
                        || table.columns().stream()
                                .anyMatch(other -> !other.equals(column)
                                        && !isTaken(other)
                                        && (other.holdsDates() || DateColumn.namesYears(other))));
    }

    private static boolean holdsSerials(Column column) {
        return column.key().matches(".*(dat[ae]).*|dor") && DateColumn.holdsPeriods(column);
    }

    private static Optional<Column> byOrder(Table table) {
        List<Column> dated = DateColumn.columnsOfDates(table).stream()
                .filter(column -> !column.isConstant())
                .toList();
        List<Column> named = table.columns(ReadOption.DATE).isEmpty()
                ? table
                        .find(Headings.EVENT_DATE)
                        .filter(dated::contains)
                        .filter(column -> !column.key().matches("dat[ae]"))
                        .stream()
                        .toList()
                : table.columns(ReadOption.DATE);
        List<Column> later = dated.stream()
                .filter(column -> (named.isEmpty() ? dated : named)
                        .stream().anyMatch(death -> death.holdsDates() && followsWithDelay(death, column)))
                .toList();
        if (later.size() > 1) {
            throw Doubts.about(
                            ReadOption.REPORT_DATE,
                            Message.of("doubt.several-report-dates"),
                            Stream.concat(later.stream().map(Column::name), Stream.of(ReadOption.NONE))
                                    .toList())
                    .at(table.name());
        }
        return later.stream().findFirst();
    }

    /** A date that always lies inside the other's period, or a fixed time after it, only names the same period again. */
    private static boolean followsWithDelay(Column death, Column report) {
        long[] lags = lags(death, report);
        Dates deaths = death.dates();
        if (lags.length == 0
                || LongStream.of(lags).filter(days -> days < 0).count() > lags.length / 10
                || LongStream.of(lags).distinct().count() == 1
                || DateColumn.endsPeriods(death, report)) {
            return false;
        }
        PeriodUnit unit = PeriodUnit.of(deaths.frequency());
        return sample(death)
                .anyMatch(row -> deaths.find(row)
                        .flatMap(start -> report.dates()
                                .find(row)
                                .filter(date -> !date.isBefore(unit.frequency().plus(start, 1))))
                        .isPresent());
    }

    private static long[] lags(Column earlier, Column later) {
        return sample(earlier)
                .boxed()
                .flatMap(row -> earlier
                        .dates()
                        .find(row)
                        .flatMap(from -> days(from, later.dates().find(row)))
                        .stream())
                .mapToLong(Long::longValue)
                .toArray();
    }

    private static Optional<Long> days(LocalDate from, Optional<LocalDate> to) {
        return to.map(date -> ChronoUnit.DAYS.between(from, date));
    }

    /** Runs of neighbouring rows, since every n-th row of a triangle may have the same delay. */
    private static IntStream sample(Column column) {
        int rows = column.table().size();
        int stride = 1 + rows / SAMPLE_ROWS;
        return IntStream.range(0, rows).filter(row -> row / 20 % stride == 0);
    }
}
