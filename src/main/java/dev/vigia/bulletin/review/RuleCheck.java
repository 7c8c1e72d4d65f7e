package dev.vigia.bulletin.review;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Cases;
import dev.vigia.rules.review.Inspection;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks and tests all the rules of a workspace. */
public final class RuleCheck {

    private RuleCheck() {}

    /** Returns every error and warning. {@code addressed} are the audiences that have recipients. */
    public static List<Problem> problems(Workspace workspace, Set<String> addressed) {
        return Stream.of(
                        Rulebook.TABLES.stream()
                                .flatMap(table -> Inspection.of(Rulebook.read(table, workspace), addressed).stream()),
                        Rulebook.logicProblems(workspace, Workspace.DEFAULTS).stream(),
                        unusedFiles(workspace).stream())
                .flatMap(problems -> problems)
                .toList();
    }

    /** Returns a warning for each file in {@code rules/} that Vigia does not read. */
    public static List<Problem> unusedFiles(Workspace workspace) {
        List<String> known = Defaults.all().files().keySet().stream()
                .filter(path -> path.matches("rules/[^/]+"))
                .map(path -> path.substring("rules/".length()))
                .toList();
        return workspace.unusedRuleFiles().stream()
                .map(file -> new Problem(
                        file.toString(),
                        0,
                        "",
                        Message.of(
                                "rules.not-loaded",
                                Names.nearest(String.valueOf(file.getFileName()), known)
                                        .map(name -> Message.of("rules.rename-to", name))
                                        .orElse(Message.of("rules.move-out"))),
                        Problem.Level.WARNING))
                .toList();
    }

    public static Cases cases(TableKind table, Workspace workspace, LocalDate today) {
        return Cases.run(table, workspace, workspace.findTable("rules/cases/" + table.name()), today);
    }
}
