package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.Totals;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of counts, long or wide, with the strata that each of its cells could add to. */
record CountTable(RowStrata rows, CountColumns columns) {
    /** The lines and columns that count people of one stratum. Some of the lines may count the same people. */
    record Sources(int[] lines, List<CountColumns.Counts> columns) {}

    /** Finds the columns that tell apart the rows of one period. */
    static Dimensions dimensions(Table table, Codes periods) {
        List<Column> stated = table.columns(ReadOption.VALUE);
        Optional<Column> deaths = CountColumns.named(table);
        return Dimensions.find(
                table,
                periods,
                column -> Headings.knownDimension(column.key()).isPresent()
                        && (!column.holdsNumbers() || Headings.ofColumn(column).isEmpty()),
                column -> stated.contains(column)
                        || deaths.equals(Optional.of(column))
                        || column.holdsDates()
                        || (column.holdsNumbers() && TimeHeadings.isTime(column.name())));
    }

    static CountTable of(Dimensions dimensions, List<Column> chosen) {
        CountColumns columns = CountColumns.of(chosen);
        RowStrata rows = new RowStrata(dimensions, columns.main());
        Totals.requireStatedExist(
                chosen.get(0).table(),
                Stream.concat(rows.totals().stream(), Stream.of(columns.totals()))
                        .toList());
        return new CountTable(rows, columns);
    }

    /** Returns the sources of each stratum, the total first. */
    Map<Stratum, Sources> sources() {
        Map<Stratum, IntStream.Builder> lines = new TreeMap<>(Stratum.ORDER);
        Map<Stratum, List<CountColumns.Counts>> counted = new TreeMap<>(Stratum.ORDER);
        for (int line = 0; line < rows.lines().count(); line++) {
            List<Stratum> labels = rows.strataOf(line);
            for (CountColumns.Counts column : columns.all()) {
                List<Stratum> own = Stream.concat(
                                labels.stream(), Stream.of(column.stratum()).filter(stratum -> !stratum.isTotal()))
                        .toList();
                for (Stratum target : Labels.memberships(own)) {
                    if (columns.addsTo(column, target)) {
                        lines.computeIfAbsent(target, unused -> IntStream.builder())
                                .add(line);
                        List<CountColumns.Counts> its = counted.computeIfAbsent(target, unused -> new ArrayList<>());
                        if (!its.contains(column)) {
                            its.add(column);
                        }
                    }
                }
            }
        }
        Map<Stratum, Sources> sources = new TreeMap<>(Stratum.ORDER);
        lines.forEach((target, own) -> sources.put(
                target, new Sources(own.build().distinct().toArray(), counted.getOrDefault(target, List.of()))));
        return sources;
    }
}
