package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a table of population: a column of people, and optionally a year and columns of region, age, sex or anything
 * else that the deaths are divided by. Labels are matched to the strata of the deaths.
 */
public final class PopulationFile {

    private static final List<String> PEOPLE = List.of(
            "population",
            "pop",
            "people",
            "inhabitants",
            "residents",
            "populacao",
            "habitantes",
            "residentes",
            "obs_value",
            "value",
            "valor");
    private static final List<String> YEAR = List.of("year", "ano", "time_period", "time", "date", "data", "period");

    /** What names one figure. A label is the total for a row that covers the whole of its column. */
    private record Cell(List<Stratum> labels, int year) {}

    private final Table table;
    private final Numbers people;
    private final Optional<Column> year;
    private final List<PopulationLabels> labels;

    private PopulationFile(Table table, Map<Stratum, TimeSeries> deaths) {
        this.table = table;
        year = table.options().get(ReadOption.DATE).map(table::column).or(() -> table.find(YEAR));
        Column counts = table.options().all(ReadOption.VALUE).stream()
                .findFirst()
                .map(table::column)
                .or(() -> table.find(PEOPLE))
                .orElseGet(this::onlyColumnOfNumbers);
        people = counts.counts();
        List<String> by = table.options().all(ReadOption.BY);
        labels = (by.isEmpty() ? table.columns().stream() : by.stream().map(table::column))
                .filter(column -> !column.equals(counts)
                        && !year.equals(Optional.of(column))
                        && !column.isRemarks()
                        && !table.isIgnored(column))
                .flatMap(column -> PopulationLabels.of(column, table.size(), people, deaths).stream())
                .toList();
        for (int row = 0; row < table.size(); row++) {
            if (!(people.value(row) >= 0)) {
                throw counts.error(row, "error.missing-population");
            }
        }
    }

    /**
     * Returns the population of the total and of each stratum of {@code deaths} that the table covers.
     *
     * @throws InputException if a figure is missing or given twice, or if the labels do not match those of the deaths
     */
    public static Population read(Table table, Map<Stratum, TimeSeries> deaths) {
        return new PopulationFile(table.requireRows(), deaths).population();
    }

    private Column onlyColumnOfNumbers() {
        List<Column> numbers = table.columns().stream()
                .filter(column -> column.holdsNumbers()
                        && !year.equals(Optional.of(column))
                        && !PopulationLabels.isAboutAge(column))
                .toList();
        if (numbers.size() != 1) {
            throw table.error("error.unclear-population-column");
        }
        return numbers.get(0);
    }

    private Population population() {
        Optional<Dates> dates = year.filter(column -> !column.present().allMatch(text -> text.matches("\\d{4}")))
                .map(Column::dates);
        Map<Cell, Integer> rows = new HashMap<>();
        Map<Stratum, Map<Integer, Double>> sums = new HashMap<>();
        for (int index = 0; index < table.size(); index++) {
            int row = index;
            Cell cell = new Cell(
                    labels.stream().map(column -> column.at(row)).toList(),
                    dates.map(column -> column.get(row).getYear())
                            .or(() -> year.map(column -> yearAt(column, row)))
                            .orElse(0));
            Integer earlier = rows.put(cell, row);
            if (earlier != null) {
                throw table.error(row, "error.repeated-population", String.valueOf(table.rowNumber(earlier)));
            }
            strataOf(cell)
                    .forEach(stratum -> sums.computeIfAbsent(stratum, unused -> new HashMap<>())
                            .merge(cell.year, people.value(row), Double::sum));
        }
        requireEveryYear(rows.keySet());
        sums.values().forEach(years -> years.values().removeIf(count -> count == 0));
        sums.values().removeIf(Map::isEmpty);
        return new Population(sums);
    }

    private static int yearAt(Column years, int row) {
        if (years.isMissing(row)) {
            throw years.error(row, "error.missing-year");
        }
        return Integer.parseInt(years.text(row));
    }

    /** A row that is absent in one year would make that year's sums too small. */
    private void requireEveryYear(Set<Cell> cells) {
        Set<Integer> years = cells.stream().map(Cell::year).collect(Collectors.toCollection(TreeSet::new));
        for (Cell cell : cells) {
            for (int each : years) {
                if (!cells.contains(new Cell(cell.labels, each))
                        && IntStream.range(0, labels.size())
                                .allMatch(i -> labels.get(i).isUsed(cell.labels.get(i)))) {
                    throw table.error(
                            "error.population-lacks-year",
                            cell.labels.stream().map(Stratum::name).toList(),
                            String.valueOf(each));
                }
            }
        }
    }

    /** Returns the strata whose people a row is a part of: the total, each of its labels, and its cell of region by age. */
    private List<Stratum> strataOf(Cell cell) {
        List<Stratum> strata = new ArrayList<>();
        if (addsToWhole(cell, -1, -1)) {
            strata.add(Stratum.TOTAL);
        }
        for (int i = 0; i < labels.size(); i++) {
            Stratum label = cell.labels.get(i);
            if (label.isTotal() || !labels.get(i).isUsed(label)) {
                continue;
            }
            if (addsToWhole(cell, i, i)) {
                strata.add(label);
            }
            for (int j = 0; j < labels.size() && label.dimension().equals(Stratum.REGION); j++) {
                if (cell.labels.get(j).ages().isPresent() && addsToWhole(cell, i, j)) {
                    strata.add(cell.labels.get(j).within(label));
                }
            }
        }
        return strata;
    }

    /** Returns whether the row counts when every column is summed over, except the two that are named. */
    private boolean addsToWhole(Cell cell, int kept, int alsoKept) {
        return IntStream.range(0, labels.size())
                .allMatch(i -> i == kept || i == alsoKept || labels.get(i).addsToWhole(cell.labels.get(i)));
    }
}
