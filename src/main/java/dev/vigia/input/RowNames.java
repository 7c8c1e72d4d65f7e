package dev.vigia.input;

import dev.vigia.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Names the rows of a table that is laid out for people. A name that is used twice, as ages are under "Males" and under
 * "Females", gains the heading of its section.
 */
record RowNames(Table table, List<Column> labels, IntPredicate hasFigures) {
    /** Returns the name of each row that has figures, in order. */
    Map<Integer, String> byRow() {
        int[] rows = IntStream.range(0, table.size()).filter(hasFigures).toArray();
        Map<String, Long> uses = IntStream.of(rows)
                .mapToObj(row -> Names.labelKey(ownName(row)))
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        Map<Integer, String> names = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<String> section = new ArrayList<>();
        int previous = -1;
        for (int row : rows) {
            if (row > previous + 1) {
                section = IntStream.range(previous + 1, row)
                        .mapToObj(this::ownName)
                        .toList();
            }
            List<String> parts = new ArrayList<>();
            if (uses.getOrDefault(Names.labelKey(ownName(row)), 0L) > 1) {
                parts.addAll(section);
                parts.addAll(cells(row));
            } else {
                parts.add(ownName(row));
            }
            String name = String.join(" / ", parts);
            if (ownName(row).isEmpty() || !seen.add(Names.labelKey(name))) {
                throw labels.get(0).error(row, "error.unnamed-row");
            }
            names.put(row, name);
            previous = row;
        }
        if (rows.length < table.size()) {
            table.log()
                    .detail(
                            "reading.no-figures",
                            table.rowNumbers(IntStream.range(0, table.size()).filter(hasFigures.negate())));
        }
        return names;
    }

    /** A code usually stands to the left of its name. */
    private String ownName(int row) {
        List<String> cells = cells(row);
        return cells.isEmpty() ? "" : cells.get(cells.size() - 1);
    }

    private List<String> cells(int row) {
        return labels.stream()
                .map(label -> label.text(row).replaceAll("\\s+", " "))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
