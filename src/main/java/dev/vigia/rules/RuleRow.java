package dev.vigia.rules;

import java.util.List;
import java.util.Map;

/**
 * One row of a decision table.
 *
 * @param table the name of its {@link TableKind}
 * @param position its place among the table's rules, from 0
 * @param rowNumber its row as a spreadsheet shows it
 */
public record RuleRow(
        String table,
        int position,
        String name,
        String file,
        int rowNumber,
        List<Condition> conditions,
        Map<String, String> results) {
    public RuleRow {
        conditions = List.copyOf(conditions);
        results = Map.copyOf(results);
    }

    /** Called by the compiled rule, once for each of its conditions. */
    public boolean holds(int condition, Object actual) {
        return conditions.get(condition).holds(actual);
    }

    /** Empty when the cell is. */
    public String result(String column) {
        return results.getOrDefault(column, "");
    }
}
