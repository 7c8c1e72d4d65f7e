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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Dates deaths;
    private final Optional<LatestById<Death>> byId;
    private final Optional<Dates> births;
    private final Optional<Numbers> ages;
    private final List<Labels> labels;
    private final Feed.Builder feed = new Feed.Builder();
    private final Map<Death, Death> alike = new HashMap<>();
    private final Map<List<Stratum>, List<Stratum>> memberships = new HashMap<>();

    IndividualRecords(Table table, MortalityReader reader, Findings findings) {
        this.table = table;
        this.findings = findings;
        groupByAge = IntStream.rangeClosed(0, AgeGroup.OLDEST)
                .mapToObj(age -> reader.ageGroups().stream()
                        .filter(group -> group.contains(age))
                        .findFirst()
                        .map(group -> new Stratum(Stratum.AGE, group.label(), group.label()))
                        .orElse(UNKNOWN_AGE))
                .toList();
        deaths = Optional.ofNullable(reader.columns().date())
                .map(table::column)
                .or(() -> table.find(Headings.EVENT_DATE))
                .orElseThrow()
                .dates();
        byId = table.find(Headings.ID).map(column -> new LatestById<>(column, table.size()));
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
        // The day in the high half and the row in the low one: sorting these needs no object for each record.
        IntStream.range(0, table.size())
                .mapToLong(row -> (reports.find(row).map(LocalDate::toEpochDay).orElse(0L) << Integer.SIZE) | row)
                .sorted()
                .mapToInt(key -> (int) key)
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
        LocalDate died = deaths.find(row).orElse(null);
        if (died == null) {
            findings.setAside(row, SetAside.Cause.NO_DATE_OF_DEATH, arrival);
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
            findings.setAside(row, fault, arrival);
            return;
        }
        Death death = alike.computeIfAbsent(new Death(died, strata(row, age)), same -> same);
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
