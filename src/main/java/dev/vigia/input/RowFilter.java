package dev.vigia.input;

import dev.vigia.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Applies {@code --where}. A table may change shape while it is read, so each condition is applied as soon as its
 * column exists.
 */
final class RowFilter {
    /** A column with more different cells is not one of labels, and could hold personal records. */
    private static final int MOST_TO_LIST = 500;

    private final List<ColumnText> pending;

    RowFilter(ReadOptions options) {
        pending = new ArrayList<>(options.all(ReadOption.WHERE));
    }

    Table apply(Table table) {
        Table kept = table;
        for (ColumnText condition : List.copyOf(pending)) {
            if (pending.contains(condition)
                    && kept.find(List.of(condition.column())).isPresent()) {
                List<ColumnText> alternatives = pending.stream()
                        .filter(other -> Names.sameLabel(other.column(), condition.column()))
                        .toList();
                pending.removeAll(alternatives);
                kept = matching(
                        kept.column(condition.column()),
                        alternatives.stream().map(ColumnText::text).toList());
            }
        }
        return kept;
    }

    private static Table matching(Column column, List<String> wanted) {
        Table table = column.table();
        Set<String> keys = wanted.stream().map(Names::labelKey).collect(Collectors.toSet());
        Map<String, Boolean> matches = new HashMap<>();
        Table kept = table.only(
                row -> matches.computeIfAbsent(column.text(row), cell -> keys.contains(Names.labelKey(cell))));
        for (String text : wanted) {
            if (matches.entrySet().stream()
                    .noneMatch(cell -> cell.getValue() && Names.sameLabel(cell.getKey(), text))) {
                throw matches.size() > MOST_TO_LIST
                        ? column.error("error.where-matches-nothing", text)
                        : column.error("error.where-matches-other-labels", text, Names.choices(text, cells(column)));
            }
        }
        table.log().detail("reading.where", column.name(), ReadingLog.quoted(wanted), table.size() - kept.size());
        return kept;
    }

    private static Set<String> cells(Column column) {
        return IntStream.range(0, column.table().size())
                .mapToObj(column::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Refuses a condition whose column never appeared. */
    void requireAllApplied(Table table) {
        if (!pending.isEmpty()) {
            String name = pending.get(0).column();
            throw table.error("error.where-unknown-column", name, Names.choices(name, table.columnNames()));
        }
    }
}
