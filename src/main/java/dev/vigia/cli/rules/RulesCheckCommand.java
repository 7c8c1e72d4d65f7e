package dev.vigia.cli.rules;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.review.LanguageCheck;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.rules.Problem;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description =
                "Reports every problem in the rules at once, and what each language lacks. Exits with 2 if any is more than a warning.")
final class RulesCheckCommand extends WorkspaceCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        ConfigurationSnapshot snapshot = home.snapshot();
        List<Problem> problems = new ArrayList<>(RuleCheck.problems(snapshot.workspace(), snapshot.addressed()));
        problems.addAll(LanguageCheck.problems(
                snapshot.workspace(), snapshot.workspaceSettings().languages()));
        for (Problem problem : problems) {
            if (problem.level() == Problem.Level.WARNING) {
                terminal().warn(problem.message());
            } else {
                terminal().fail(problem.message());
            }
        }
        Set<String> said = problems.stream()
                .flatMap(problem -> terminal().language().say(problem.message()).lines())
                .collect(Collectors.toSet());
        List<Message> others = snapshot.problems().stream()
                .map(InputException::reason)
                .filter(reason -> said.stream().noneMatch(terminal().language().say(reason)::endsWith))
                .toList();
        others.forEach(terminal()::fail);
        if (snapshot.recipients().isEmpty()) {
            terminal().note(Message.of("cli.no-recipients"));
        }
        long faults = others.size()
                + problems.stream()
                        .filter(problem -> problem.level() != Problem.Level.WARNING)
                        .count();
        terminal()
                .print("cli.tables-checked", Rulebook.TABLES.size(), faults, others.size() + problems.size() - faults);
        return faults == 0 ? 0 : 2;
    }
}
