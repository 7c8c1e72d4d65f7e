package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Table;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One row for each death, reduced to counts at once. A repeated id is one death: a new version moves it, from the day
 * that version arrives. No message quotes a cell.
 */
final class IndividualRecords {
    private record Death(LocalDate date, List<Stratum> strata) {}

    private final Table table;
    private final Findings findings;
    private final List<AgeGroup> ageGroups;
    private final Dates deaths;
    private final Optional<Column> ids;
    private final Optional<Dates> births;
    private final Optional<Numbers> ages;
    private final List<Labels> labels;
    private final Feed.Builder feed = new Feed.Builder();
    private final Map<String, Death> byId = new HashMap<>();
    private final Map<List<Stratum>, List<Stratum>> memberships = new HashMap<>();

    IndividualRecords(Table table, MortalityReader reader, Findings findings) {
        this.table = table;
        this.findings = findings;
        ageGroups = reader.ageGroups();
        deaths = Optional.ofNullable(reader.columns().date())
                .map(table::column)
                .or(() -> table.find(Headings.EVENT_DATE))
                .orElseThrow()
                .dates();
        ids = table.find(Headings.ID);
        births = table.find(Headings.BIRTH_DATE).map(Column::dates);
        List<Column> known = table.columns().stream()
                .filter(column -> Headings.knownDimension(column.key()).isPresent() && !column.isEmpty())
                .toList();
        Optional<Column> years = known.stream()
                .filter(column -> Headings.dimension(column).equals(Stratum.AGE) && column.holdsNumbers())
                .findFirst();
        ages = years.map(Column::counts);
        List<Column> chosen = reader.columns().by().isEmpty()
                ? known
                : reader.columns().by().stream().map(table::column).toList();
        Map<String, Labels> byDimension = new LinkedHashMap<>();
        chosen.stream()
                .filter(column -> !hasAges() || !Headings.dimension(column).equals(Stratum.AGE))
                .forEach(column -> byDimension.computeIfAbsent(
                        Headings.dimension(column), unused -> new Labels(column, table.size())));
        labels = List.copyOf(byDimension.values());
    }

    private boolean hasAges() {
        return ages.isPresent() || births.isPresent();
    }

    /** Each file covers the day in its name and arrives the next. */
    Feed.Builder datedByFile(DatedFiles files) {
        for (int row = 0; row < table.size(); row++) {
            add(row, files.dateOf(table.file(row)).plusDays(1), true);
        }
        return feed;
    }

    /** A report date is the day of arrival; a registration arrives the next day, as in the daily files. */
    Feed.Builder datedByColumn() {
        Column column = table.find(Headings.REPORT_DATE)
                .orElseThrow(() -> new InputException(
                        table.name(),
                        "the records do not say when each death became known",
                        "Add a registration_date column, or name the folder that holds each day's file"));
        boolean nextDay = column.key().contains("regist");
        Dates reports = column.dates();
        Comparator<Integer> byArrival =
                Comparator.comparing(row -> reports.find(row).orElse(LocalDate.MIN));
        IntStream.range(0, table.size())
                .boxed()
                .sorted(byArrival)
                .forEach(row -> reports.find(row)
                        .ifPresentOrElse(
                                report -> add(row, report.plusDays(nextDay ? 1 : 0), nextDay),
                                () -> findings.setAside(
                                        row,
                                        SetAside.Cause.NO_REPORT_DATE,
                                        deaths.find(row).orElse(LocalDate.MIN))));
        return feed;
    }

    private void add(int row, LocalDate arrival, boolean nextDay) {
        Optional<SetAside.Cause> fault = fault(row, arrival, nextDay);
        if (fault.isPresent()) {
            findings.setAside(row, fault.get(), arrival);
            return;
        }
        Death death = new Death(deaths.get(row), strata(row));
        Death earlier = ids.filter(column -> !column.isMissing(row))
                .map(column -> byId.put(column.text(row), death))
                .orElse(null);
        if (death.equals(earlier)) {
            return;
        }
        if (earlier != null) {
            earlier.strata.forEach(stratum -> feed.add(stratum, earlier.date, arrival, -1));
        }
        death.strata.forEach(stratum -> feed.add(stratum, death.date, arrival, 1));
    }

    private Optional<SetAside.Cause> fault(int row, LocalDate arrival, boolean nextDay) {
        if (deaths.find(row).isEmpty()) {
            return Optional.of(SetAside.Cause.NO_DATE_OF_DEATH);
        }
        LocalDate died = deaths.get(row);
        if (died.isAfter(arrival) || (nextDay && died.equals(arrival))) {
            return Optional.of(
                    died.isAfter(arrival)
                            ? SetAside.Cause.REPORTED_BEFORE_DEATH
                            : SetAside.Cause.SAME_DAY_IN_NEXT_DAY_FEED);
        }
        if (births.flatMap(dates -> dates.birth(row, died))
                .filter(died::isBefore)
                .isPresent()) {
            return Optional.of(SetAside.Cause.BORN_AFTER_DEATH);
        }
        double age = age(row);
        return age < 0 || age >= AgeGroup.OLDEST + 1 ? Optional.of(SetAside.Cause.IMPOSSIBLE_AGE) : Optional.empty();
    }

    /** NaN when unknown. */
    private double age(int row) {
        LocalDate died = deaths.get(row);
        return births.flatMap(dates -> dates.birth(row, died))
                .map(born -> (double) ChronoUnit.YEARS.between(born, died))
                .or(() -> ages.map(years -> years.valueOrNaN(row)))
                .orElse(Double.NaN);
    }

    private List<Stratum> strata(int row) {
        List<Stratum> own = new ArrayList<>();
        labels.stream()
                .map(column -> column.at(row))
                .filter(label -> !label.isTotal())
                .forEach(own::add);
        if (hasAges()) {
            double age = age(row);
            String group = ageGroups.stream()
                    .filter(ages -> !Double.isNaN(age) && ages.contains((int) age))
                    .findFirst()
                    .map(AgeGroup::label)
                    .orElse(Stratum.UNKNOWN);
            own.add(new Stratum(Stratum.AGE, group, group));
        }
        return memberships.computeIfAbsent(own, Labels::memberships);
    }
}
