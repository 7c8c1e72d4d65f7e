package dev.vigia.input.forecast;

import dev.vigia.Names;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimension;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.Figures;
import dev.vigia.input.layout.Totals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides a table into series, names them, and finds those that add up to others. */
final class SeriesNames {
    /** A sum among more series than this is not looked for, since nobody reads them as parts of a whole. */
    private static final int MOST_FOR_SUMS = 5_000;

    private final Dimensions dimensions;
    private final List<Numbers> values;

    /** Present if the table mixes periods of different lengths, each of which makes its own series. */
    private final Optional<Dates> mixed;

    private final Codes series;

    SeriesNames(TimeAxis time, Dimensions dimensions, List<Numbers> values) {
        this.dimensions = dimensions;
        this.values = values;
        mixed = time instanceof TimeAxis.ByPeriod dated
                ? Optional.of(dated.rows().dates())
                        .filter(dates -> dates.units().size() > 1)
                : Optional.empty();
        Codes labels = dimensions.series();
        series = mixed.map(dates -> labels.and(Codes.of(labels.rows(), dates::unit)))
                .orElse(labels);
        mixed.map(dates -> Codes.of(labels.rows(), dates::unit)).ifPresent(this::logColumnsThatName);
    }

    private void logColumnsThatName(Codes units) {
        Table table = values.get(0).column().table();
        table.freeColumns().stream()
                .filter(column -> !column.isConstant()
                        && units.determines(Dimension.of(column).codes()))
                .forEach(column -> table.log().use(column, Reading.Role.REPEATS));
    }

    Codes series() {
        return series;
    }

    String of(int row, Numbers column) {
        return Stream.concat(
                                dimensions.all().stream().map(dimension -> dimension.label(row)),
                                Stream.of(column.column().name())
                                        .filter(unused -> values.size() > 1
                                                || dimensions.all().isEmpty()))
                        .collect(Collectors.joining(" / "))
                + mixed.map(dates -> " (" + Names.of(dates.unit(row).frequency()) + ")")
                        .orElse("");
    }

    List<IndicatorTable.Sum> sums() {
        Table table = values.get(0).column().table();
        List<IndicatorTable.Sum> sums = new ArrayList<>();
        List<Totals> all = new ArrayList<>();
        int[] firstRows = series.firstRows();
        if ((long) firstRows.length * values.size() <= MOST_FOR_SUMS) {
            for (Dimension dimension : dimensions.all()) {
                for (Numbers column : values) {
                    Totals totals = Totals.of(dimensions, dimension, column::valueOrNaN, label -> false);
                    all.add(totals);
                    sums.addAll(alongRows(totals, dimension, column, firstRows));
                }
            }
            Totals totals = new Totals(
                    table,
                    Totals.COLUMNS,
                    Figures.of(values.stream().map(Numbers::column).toList(), values),
                    label -> false);
            all.add(totals);
            for (int total : accepted(totals)) {
                IntStream.of(firstRows)
                        .forEach(row -> sums.add(new IndicatorTable.Sum(
                                of(row, values.get(total)),
                                totals.partsOf(total).stream()
                                        .mapToObj(part -> of(row, values.get(part)))
                                        .toList())));
            }
            Totals.requireStatedExist(table, all);
        }
        sums.stream()
                .limit(5)
                .forEach(
                        sum -> table.log().detail("reading.series-total", sum.total(), ReadingLog.quoted(sum.parts())));
        return List.copyOf(sums);
    }

    /** A "total" that is not the sum of its parts, as an average price is not, stays an ordinary series. */
    private static List<Integer> accepted(Totals totals) {
        return totals.all().stream()
                .filter(total -> (totals.isProven(total) || totals.isStated())
                        && totals.partsOf(total).cardinality() > 1)
                .toList();
    }

    private List<IndicatorTable.Sum> alongRows(Totals totals, Dimension dimension, Numbers column, int[] firstRows) {
        List<IndicatorTable.Sum> sums = new ArrayList<>();
        for (int total : accepted(totals)) {
            for (int row : firstRows) {
                if (dimension.codes().at(row) == total) {
                    BitSet parts = totals.partsOf(total);
                    sums.add(new IndicatorTable.Sum(
                            of(row, column),
                            IntStream.of(firstRows)
                                    .filter(other -> parts.get(dimension.codes().at(other))
                                            && differOnlyIn(dimension, row, other))
                                    .mapToObj(other -> of(other, column))
                                    .toList()));
                }
            }
        }
        return sums.stream().filter(sum -> sum.parts().size() > 1).toList();
    }

    private boolean differOnlyIn(Dimension dimension, int row, int other) {
        return mixed.filter(dates -> dates.unit(row) != dates.unit(other)).isEmpty()
                && dimensions.all().stream()
                        .allMatch(each -> each.equals(dimension)
                                || each.codes().at(row) == each.codes().at(other));
    }
}
