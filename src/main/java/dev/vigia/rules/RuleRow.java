package dev.vigia.rules;

import dev.vigia.Message;
import java.util.HashMap;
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

    /** Whether every condition holds. The table's Drools rule calls this. */
    public boolean matches(Fact fact) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).holdsFor(fact)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the cell of a result column, or an empty text if it is blank. */
    public String result(String column) {
        return results.getOrDefault(column, "");
    }

    /** Returns the texts of the columns "{@code name}_LANGUAGE", such as message_en, with their placeholders. */
    public Message worded(String name) {
        Map<String, String> texts = new HashMap<>();
        results.forEach((column, text) -> {
            if (column.startsWith(name + "_")) {
                texts.put(column.substring(name.length() + 1), text);
            }
        });
        return Message.translated(texts);
    }
}
