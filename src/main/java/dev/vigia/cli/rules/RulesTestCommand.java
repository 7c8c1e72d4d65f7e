package dev.vigia.cli.rules;

import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.review.Cases;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description =
                "Runs the cases in rules/cases, and lists the rules that no case reaches. Exits with 2 if any case fails.")
final class RulesTestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private WorkspaceOption home;

    @Override
    public Integer call() {
        Workspace workspace = home.frozen();
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        workspace
                .unusedRuleFiles()
                .forEach(file -> err.println("warning: " + file + " is not one of the rule files and was not loaded"));
        Problem.refuseAny(Rulebook.TABLES.stream()
                .flatMap(table -> Rulebook.read(table, workspace).problems().stream())
                .toList());
        List<Cases> results = Rulebook.TABLES.stream()
                .map(table -> RuleCheck.cases(table, workspace, WorkspaceOption.today()))
                .toList();
        List<Problem> failures =
                results.stream().flatMap(result -> result.failures().stream()).toList();
        List<RuleRow> unreached =
                results.stream().flatMap(result -> result.unreached().stream()).toList();
        failures.forEach(failure -> err.println("vigia: " + failure.text()));
        unreached.forEach(row -> out.println(
                "No case reaches \"" + row.name() + "\" (" + row.file() + ", row " + row.rowNumber() + ")."));
        out.println(results.stream().mapToInt(Cases::count).sum() + " cases run. Failures: " + failures.size()
                + ". Rules that no case reaches: " + unreached.size() + ".");
        return failures.isEmpty() ? 0 : 2;
    }
}
