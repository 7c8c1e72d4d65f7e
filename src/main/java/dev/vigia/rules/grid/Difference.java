package dev.vigia.rules.grid;

import dev.vigia.rules.RuleHeading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way in which two versions of a table differ. Rows are known by the name of their rule.
 *
 * @param column the cell's heading, for a change
 * @param before the cell, or the whole of a row that was removed
 * @param after the cell, or the whole of a row that was added
 */
public record Difference(Kind kind, String rule, String column, String before, String after) {
    /** What happened. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        REORDERED
    }

    public static List<Difference> between(Grid older, Grid newer) {
        Map<String, Map<String, String>> before = older.byRule();
        Map<String, Map<String, String>> after = newer.byRule();
        List<String> headings = Stream.concat(newer.headings().stream(), older.headings().stream())
                .distinct()
                .toList();
        Function<Map<String, String>, String> whole = row -> headings.stream()
                .filter(heading -> row.containsKey(heading) && !heading.equals(RuleHeading.NAME))
                .map(heading -> heading + ": " + row.get(heading))
                .collect(Collectors.joining("; "));
        List<Difference> differences = new ArrayList<>();
        before.forEach((key, row) -> {
            if (!after.containsKey(key)) {
                differences.add(new Difference(Kind.REMOVED, name(key), "", whole.apply(row), ""));
            }
        });
        after.forEach((key, row) -> {
            Map<String, String> old = before.get(key);
            if (old == null) {
                differences.add(new Difference(Kind.ADDED, name(key), "", "", whole.apply(row)));
            } else {
                headings.stream()
                        .filter(heading -> !Objects.equals(old.get(heading), row.get(heading)))
                        .forEach(heading -> differences.add(new Difference(
                                Kind.CHANGED,
                                name(key),
                                heading,
                                old.getOrDefault(heading, ""),
                                row.getOrDefault(heading, ""))));
            }
        });
        if (isReordered(before, after)) {
            differences.add(new Difference(Kind.REORDERED, "", "", "", ""));
        }
        return differences;
    }

    static boolean isReordered(Map<String, ?> before, Map<String, ?> after) {
        return !before.keySet().stream()
                .filter(after::containsKey)
                .toList()
                .equals(after.keySet().stream().filter(before::containsKey).toList());
    }

    static String name(String key) {
        return key.replaceFirst("\n\\d+$", "");
    }
}
