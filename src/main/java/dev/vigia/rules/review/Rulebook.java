package dev.vigia.rules.review;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every table that Vigia reads. */
public final class Rulebook {
    public static final List<TableKind> TABLES = RuleGroup.tablesOf(List.of(RuleGroup.values()));

    private static final List<String> LOGIC = RuleGroup.logicOf(List.of(RuleGroup.values()));

    private Rulebook() {}

    public static Optional<TableKind> find(String name) {
        return TABLES.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public static TableKind table(String name) {
        return find(name.replaceFirst("\\.(csv|xlsx)$", ""))
                .orElseThrow(() -> InputException.of(
                        "rules.no-table",
                        name,
                        Names.choices(name, TABLES.stream().map(TableKind::name).toList())));
    }

    public static DecisionTable read(TableKind kind, RuleFiles files) {
        try {
            return DecisionTable.read(kind, files.table(kind.name()), files.languages());
        } catch (InputException problem) {
            return new DecisionTable(kind, kind.name(), List.of(), List.of(Problem.of(problem)), Map.of());
        }
    }

    /** What keeps the .drl files from compiling. One that is the same as in {@code sound} is taken on trust. */
    public static List<Problem> logicProblems(RuleFiles files, RuleFiles sound) {
        List<Problem> problems = new ArrayList<>();
        for (String name : LOGIC) {
            try {
                if (!files.logic(name).text().equals(sound.logic(name).text())) {
                    RuleSet.load(files, List.of(), List.of(name));
                }
            } catch (InputException problem) {
                problems.add(Problem.of(problem));
            }
        }
        return problems;
    }
}
