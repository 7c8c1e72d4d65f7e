package dev.vigia.web.rules;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.TableVersion;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Difference;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Sentences;
import dev.vigia.web.grid.GridColumn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a change does to one rule or test case, in the reader's language.
 *
 * @param sentence the rule once it is changed, or before it is removed; empty for a case, or a rule with an error
 */
public record RuleChange(
        Difference.Kind kind, boolean isCase, Message name, Optional<String> sentence, List<Cell> cells) {
    /** One cell that differs. A value is empty where the cell is. */
    public record Cell(Message label, String before, String after) {}

    static List<RuleChange> between(TableKind kind, TableVersion older, TableVersion newer, Language language) {
        return Stream.of(TableVersion.Sheet.values())
                .filter(sheet -> !older.grid(sheet).equals(newer.grid(sheet)))
                .flatMap(sheet -> between(
                        kind, sheet == TableVersion.Sheet.CASES, older.grid(sheet), newer.grid(sheet), language))
                .toList();
    }

    private static Stream<RuleChange> between(
            TableKind kind, boolean isCase, Grid older, Grid newer, Language language) {
        Map<String, String> old = isCase ? Map.of() : sentences(kind, older, language);
        Map<String, String> now = isCase ? Map.of() : sentences(kind, newer, language);
        Map<String, List<List<String>>> oldRows = rowsByName(older);
        Map<String, List<List<String>>> newRows = rowsByName(newer);
        return Difference.between(older, newer).stream()
                .collect(Collectors.groupingBy(
                        difference -> List.of(difference.kind(), difference.rule()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(differences -> {
                    Difference.Kind what = differences.get(0).kind();
                    String name = differences.get(0).rule();
                    List<Cell> cells =
                            switch (what) {
                                case ADDED ->
                                    whole(
                                            kind,
                                            newer,
                                            newRows.getOrDefault(name, List.of()),
                                            differences.size(),
                                            true,
                                            language);
                                case REMOVED ->
                                    whole(
                                            kind,
                                            older,
                                            oldRows.getOrDefault(name, List.of()),
                                            differences.size(),
                                            false,
                                            language);
                                case CHANGED ->
                                    differences.stream()
                                            .map(each ->
                                                    cell(kind, each.column(), each.before(), each.after(), language))
                                            .toList();
                                case REORDERED -> List.of();
                            };
                    return new RuleChange(
                            what,
                            isCase,
                            RuleNames.ofRule(name),
                            Optional.ofNullable((what == Difference.Kind.REMOVED ? old : now).get(name)),
                            cells);
                });
    }

    private static Map<String, List<List<String>>> rowsByName(Grid grid) {
        String heading = GridColumn.nameHeading(grid);
        return grid.rows().stream().collect(Collectors.groupingBy(row -> grid.cell(row, heading)));
    }

    /** Rows of one name are matched by position, so those that were added or removed are the last {@code count}. */
    private static List<Cell> whole(
            TableKind kind, Grid grid, List<List<String>> rows, int count, boolean isAdded, Language language) {
        return rows.stream()
                .skip(Math.max(0, rows.size() - count))
                .flatMap(row -> grid.headings().stream()
                        .filter(heading -> !heading.equals(GridColumn.nameHeading(grid))
                                && !grid.cell(row, heading).isEmpty())
                        .map(heading -> isAdded
                                ? cell(kind, heading, "", grid.cell(row, heading), language)
                                : cell(kind, heading, grid.cell(row, heading), "", language)))
                .toList();
    }

    private static Cell cell(TableKind kind, String heading, String before, String after, Language language) {
        return new Cell(
                GridColumn.labelOf(kind, heading),
                GridColumn.value(kind, heading, before, language),
                GridColumn.value(kind, heading, after, language));
    }

    /** Returns each rule's sentence by its name. A name that several rows share has none. */
    private static Map<String, String> sentences(TableKind kind, Grid grid, Language language) {
        return CheckedGrid.of(kind, grid, Set.of()).rules().values().stream()
                .collect(Collectors.groupingBy(RuleRow::name))
                .values()
                .stream()
                .filter(rows -> rows.size() == 1)
                .collect(Collectors.toMap(
                        rows -> rows.get(0).name(), rows -> Sentences.of(kind, rows.get(0), language)));
    }
}
