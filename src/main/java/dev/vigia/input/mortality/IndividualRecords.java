package dev.vigia.input.mortality;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row for each death, reduced to counts at once. A repeated id is one death: a new version moves it, from the day
 * that version arrives. No message quotes a cell.
 */
final class IndividualRecords {
    private record Death(LocalDate date, List<Stratum> strata) {}

    private static final Stratum UNKNOWN_AGE = new Stratum(Stratum.AGE, Stratum.UNKNOWN, Stratum.UNKNOWN);

    private final Table table;
    private final Findings findings;
    private final List<Stratum> groupByAge;
    private final Column deathColumn;
    private final Dates deaths;
    private final FeedPeriods periods;
    private final Optional<LatestById<Death>> byId;
    private final Optional<Dates> births;
    private final Optional<Numbers> ages;
    private final List<Labels> labels;
    private final Feed.Builder feed = new Feed.Builder();
    private final Map<Death, Death> alike = new HashMap<>();
    private final Map<List<Stratum>, List<Stratum>> memberships = new HashMap<>();

    IndividualRecords(Table table, List<AgeGroup> ageGroups) {
        this.table = table;
        table.options()
                .refuse(
                        Message.of("data.records"),
                        ReadOption.VALUE,
                        ReadOption.TOTAL,
                        ReadOption.CUMULATIVE,
                        ReadOption.MISSING);
        findings = new Findings(table);
        groupByAge = IntStream.rangeClosed(0, AgeGroup.OLDEST)
                .mapToObj(age -> ageGroups.stream()
                        .filter(group -> group.contains(age))
                        .findFirst()
                        .map(group -> new Stratum(Stratum.AGE, group.label(), group.label()))
                        .orElse(UNKNOWN_AGE))
                .toList();
        DateColumn time = DeathDates.ofDeath(table);
        time.parts().forEach(part -> table.log().use(part, Role.PERIOD));
        table.log().settle(ReadOption.DATE, time.parts().get(0).name());
        deathColumn = time.column();
        deaths = deathColumn.dates().logged();
        periods = FeedPeriods.of(table, deaths);
        Optional<Column> ids = table.withRole("id", Headings.ID);
        ids.ifPresent(column -> table.log().use(column, Role.ID));
        byId = ids.map(column -> new LatestById<>(column, table.size()));
        if (ids.isPresent()) {
            table.log().detail("reading.records");
        } else {
            table.log().assume(ReadOption.ROWS, "reading.records-no-id");
            RecordChecks.requireNoCopy(table, deaths);
        }
        table.log().settle(ReadOption.ROWS, ReadOption.Rows.DEATHS);
        births = table.columns().stream()
                .filter(column -> table.log().roleOf(column).equals(Optional.of(Role.BIRTH_DATE)))
                .findFirst()
                .map(Column::dates);
        List<Column> known = table.freeColumns().stream()
                .filter(column -> Headings.knownDimension(column.key()).isPresent())
                .toList();
        Optional<Column> years = table.withRole("age", Headings.AGE)
                .filter(Column::holdsNumbers)
                .or(() -> known.stream()
                        .filter(column -> Headings.dimension(column).equals(Stratum.AGE) && column.holdsNumbers())
                        .findFirst());
        years.ifPresent(column -> table.log().use(column, Role.AGE));
        ages = years.map(Column::counts);
        Map<String, Labels> byDimension = new LinkedHashMap<>();
        (table.options().has(ReadOption.BY) ? table.columns(ReadOption.BY) : known)
                .stream()
                        .filter(column ->
                                !hasAges() || !Headings.dimension(column).equals(Stratum.AGE))
                        .forEach(column -> byDimension.computeIfAbsent(Headings.dimension(column), unused -> {
                            table.log().use(column, Role.LABEL);
                            return Labels.of(column);
                        }));
        labels = List.copyOf(byDimension.values());
        RecordChecks.requireOnlyDeaths(table, deaths);
    }

    /** Whether each row is one death: no column counts deaths, and the rows have ids, births or no other numbers. */
    static boolean areIn(Table table) {
        Optional<ReadOption.Rows> stated = table.options().get(ReadOption.ROWS);
        if (stated.isPresent()) {
            return stated.get() == ReadOption.Rows.DEATHS;
        }
        if (table.options().has(ReadOption.VALUE)
                || table.find(Headings.COUNT).isPresent()
                || CountColumns.named(table).isPresent()
                || table.columns().stream().anyMatch(column -> Headings.isTotal(column.name()))) {
            return false;
        }
        if (table.columns().stream()
                        .anyMatch(column -> table.log().roleOf(column).equals(Optional.of(Role.BIRTH_DATE)))
                || (table.withRole("id", Headings.ID).isPresent()
                        && table.find(Headings.EVENT_DATE).isPresent())) {
            return true;
        }
        DateColumn time = DeathDates.ofDeath(table);
        Optional<Column> id = table.withRole("id", Headings.ID);
        Optional<Column> age = table.withRole("age", Headings.AGE);
        boolean couldCount = table.freeColumns().stream()
                .filter(column -> !time.parts().contains(column)
                        && !id.equals(Optional.of(column))
                        && !age.equals(Optional.of(column)))
                .anyMatch(column -> column.holdsNumbers()
                        && !TimeHeadings.isTime(column.name())
                        && (Headings.knownDimension(column.key()).isEmpty()
                                || Headings.ofColumn(column).isPresent()));
        // A table with one row for each date is a series whose counts cannot be read, and not a list of deaths.
        return !couldCount
                && time.column().dates().distinct().size() < table.size()
                && (id.isPresent() || age.isPresent() || !RecordChecks.isGrid(table, time));
    }

    private boolean hasAges() {
        return ages.isPresent() || births.isPresent();
    }

    /** Each file covers the day in its name and arrives the next. */
    MortalityInput datedBy(DatedFiles files) {
        for (int row = 0; row < table.size(); row++) {
            add(row, files.dateOf(table.file(row)).plusDays(1), true);
        }
        return findings.of(feed, periods.frequency());
    }

    /** A report date is the day of arrival; a registration arrives the next day, as in the daily files. */
    MortalityInput datedBy(Optional<Column> reports) {
        return reports.map(this::datedBy).orElseGet(this::finalCounts);
    }

    private MortalityInput finalCounts() {
        for (int row = 0; row < table.size(); row++) {
            add(row, deaths.find(row).orElse(LocalDate.EPOCH), false);
        }
        table.log().detail("reading.no-report-dates");
        Feed all = findings.build(feed, periods.frequency());
        // Only a period that has ended by the last date of death is known to be whole.
        LocalDate last = deaths.distinct().last();
        LocalDate end = periods.unit() == periods.ofRows()
                ? last
                : periods.start(last.plusDays(1)).minusDays(1);
        int first = all.triangle(Stratum.TOTAL).eventDays().min().orElseThrow();
        Map<Stratum, TimeSeries> counts = new TreeMap<>(Stratum.ORDER);
        all.strata()
                .forEach(stratum -> counts.put(
                        stratum,
                        new TimeSeries(
                                all.periods().start(first),
                                all.frequency(),
                                IntStream.rangeClosed(first, all.periods().number(end))
                                        .mapToDouble(all.triangle(stratum)::reported)
                                        .toArray())));
        return findings.of(counts);
    }

    private MortalityInput datedBy(Column column) {
        Findings.logReports(deathColumn, column);
        boolean nextDay = column.key().contains("regist");
        if (nextDay) {
            table.log().detail("reading.registered");
        }
        Dates reports = column.dates();
        // The day in the high half and the row in the low one: sorting these needs no object for each record.
        IntStream.range(0, table.size())
                .mapToLong(row -> (reports.find(row).map(LocalDate::toEpochDay).orElse(0L) << Integer.SIZE) | row)
                .sorted()
                .mapToInt(key -> (int) key)
                .forEach(row -> reports.find(row)
                        .ifPresentOrElse(
                                report -> add(row, periods.reported(column, row).plusDays(nextDay ? 1 : 0), nextDay),
                                () -> findings.setAside(
                                        table,
                                        row,
                                        SetAside.Cause.NO_REPORT_DATE,
                                        deaths.find(row).orElse(LocalDate.MIN))));
        return findings.of(feed, periods.frequency());
    }

    private void add(int row, LocalDate arrival, boolean nextDay) {
        LocalDate died = deaths.find(row).orElse(null);
        if (died == null) {
            findings.setAside(table, row, SetAside.Cause.NO_DATE_OF_DEATH, arrival);
            return;
        }
        LocalDate born = births.isEmpty() ? null : births.get().birth(row, died).orElse(null);
        double age = born != null
                ? (double) ChronoUnit.YEARS.between(born, died)
                : ages.map(years -> years.valueOrNaN(row)).orElse(Double.NaN);
        SetAside.Cause fault = died.isAfter(arrival)
                ? SetAside.Cause.REPORTED_BEFORE_DEATH
                : nextDay && died.equals(arrival)
                        ? SetAside.Cause.SAME_DAY_IN_NEXT_DAY_FEED
                        : faultOfAge(died, born, age);
        if (fault != null) {
            findings.setAside(table, row, fault, arrival);
            return;
        }
        if (!periods.isWhole(died)) {
            return;
        }
        Death death = alike.computeIfAbsent(new Death(periods.start(died), strata(row, age)), same -> same);
        Death earlier = byId.map(latest -> latest.put(row, death)).orElse(null);
        if (death.equals(earlier)) {
            return;
        }
        if (earlier != null) {
            feed.add(earlier.strata, earlier.date, arrival, -1);
        }
        feed.add(death.strata, death.date, arrival, 1);
    }

    private static SetAside.@Nullable Cause faultOfAge(LocalDate died, @Nullable LocalDate born, double age) {
        if (born != null && born.isAfter(died)) {
            return SetAside.Cause.BORN_AFTER_DEATH;
        }
        return age < 0 || age >= AgeGroup.OLDEST + 1 ? SetAside.Cause.IMPOSSIBLE_AGE : null;
    }

    /** {@code age} is NaN when unknown. */
    private List<Stratum> strata(int row, double age) {
        List<Stratum> own = new ArrayList<>(labels.size() + 1);
        for (Labels column : labels) {
            own.add(column.at(row));
        }
        if (hasAges()) {
            own.add(Double.isNaN(age) ? UNKNOWN_AGE : groupByAge.get((int) age));
        }
        return memberships.computeIfAbsent(
                own,
                all -> Labels.memberships(
                        all.stream().filter(label -> !label.isTotal()).toList()));
    }
}
