package dev.vigia.cli.rules;

import dev.vigia.Message;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.review.Cases;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "test",
        description =
                "Runs the cases in rules/cases, and lists the rules that no case reaches. Exits with 2 if any case fails.")
final class RulesTestCommand extends WorkspaceCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        Workspace workspace = home.frozen();
        workspace.unusedRuleFiles().forEach(file -> terminal().warn(Message.of("cli.not-loaded", file)));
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
        failures.forEach(failure -> terminal().fail(failure.message()));
        unreached.forEach(
                row -> terminal().print("cli.unreached", row.name(), row.file(), String.valueOf(row.rowNumber())));
        terminal()
                .print(
                        "cli.cases-run",
                        results.stream().mapToInt(Cases::count).sum(),
                        failures.size(),
                        unreached.size());
        return failures.isEmpty() ? 0 : 2;
    }
}
