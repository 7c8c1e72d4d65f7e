package dev.vigia.cli.rules;

import dev.vigia.InputException;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.Problem;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Reports every problem in the rules at once. Exits with 2 if any is more than a warning.")
final class RulesCheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private WorkspaceOption home;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        ConfigurationSnapshot snapshot = home.snapshot();
        List<Problem> problems = RuleCheck.problems(snapshot.workspace(), snapshot.addressed());
        problems.forEach(problem ->
                err.println((problem.level() == Problem.Level.WARNING ? "warning: " : "vigia: ") + problem.text()));
        Set<String> said =
                problems.stream().flatMap(problem -> problem.text().lines()).collect(Collectors.toSet());
        List<String> others = snapshot.problems().stream()
                .map(InputException::text)
                .filter(text -> said.stream().noneMatch(text::endsWith))
                .toList();
        others.forEach(text -> err.println("vigia: " + text));
        if (snapshot.recipients().isEmpty()) {
            err.println("note: config/recipients.csv lists no one, so no audience has recipients yet.");
        }
        long faults = others.size()
                + problems.stream()
                        .filter(problem -> problem.level() != Problem.Level.WARNING)
                        .count();
        command.commandLine()
                .getOut()
                .println(Rulebook.TABLES.size() + " tables checked. Problems: " + faults + ". Warnings: "
                        + (others.size() + problems.size() - faults) + ".");
        return faults == 0 ? 0 : 2;
    }
}
