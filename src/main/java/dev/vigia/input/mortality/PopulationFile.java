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
                throw counts.problem(row, "the population is missing or negative", "Give the number of people");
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
            throw new InputException(
                    table.name(),
                    "it is not clear which column holds the population",
                    "Head that column \"population\", with a row for each year and stratum");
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
                throw new InputException(
                        table.place(row),
                        "it is about the same people and year as row " + table.rowNumber(earlier),
                        "Keep one row for each year and stratum");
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
            throw years.problem(row, "the year is missing", "Give the year of each row");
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
                    throw new InputException(
                            table.name(),
                            "there is no row for "
                                    + cell.labels.stream().map(Stratum::name).collect(Collectors.joining(", ")) + " in "
                                    + each,
                            "Give every stratum in every year, or leave that year out");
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
