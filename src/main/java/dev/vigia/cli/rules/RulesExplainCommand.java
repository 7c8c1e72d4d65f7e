package dev.vigia.cli.rules;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.review.RuleExplanation;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Says why a rule fired on a day, or why it did not.")
final class RulesExplainCommand extends WorkspaceCommand implements Runnable {
    private static final int FACTS_SHOWN = 5;

    @Parameters(paramLabel = "RULE", description = "Its name, as in the \"rule\" column.")
    private String rule;

    @Option(
            names = {"--on", "--as-of", "--date"},
            paramLabel = "DATE",
            description = "The day of the report (default: the last with data).")
    private @Nullable LocalDate day;

    @Option(names = "--report", paramLabel = "REPORT", description = "Default: all that read the rule.")
    private List<String> reports = new ArrayList<>();

    @Option(names = "--about", paramLabel = "NAME", description = "One stratum, series, product or day.")
    private @Nullable String subject;

    @Override
    public void run() {
        Workspace workspace = home.frozen();
        List<DecisionTable> tables = Rulebook.TABLES.stream()
                .map(table -> Rulebook.read(table, workspace))
                .toList();
        Problem.refuseAny(
                tables.stream().flatMap(table -> table.problems().stream()).toList());
        List<String> names = tables.stream()
                .flatMap(table -> table.rows().stream())
                .map(RuleRow::name)
                .distinct()
                .toList();
        if (names.stream().noneMatch(name -> RuleNames.isCalled(name, rule, workspace.languages()))) {
            throw InputException.of("error.no-such-rule", rule, Names.choices(rule, names));
        }
        Catalogue catalogue = new Catalogue(WorkspaceSettings.of(workspace));
        Map<String, Bulletin> chosen = catalogue.chosen(reports);
        List<Message> lines = new ArrayList<>();
        for (DecisionTable table : tables) {
            List<RuleRow> rows = table.rows().stream()
                    .filter(row -> RuleNames.isCalled(row.name(), rule, workspace.languages()))
                    .toList();
            chosen.forEach((name, bulletin) -> {
                if (!rows.isEmpty() && catalogue.tables(name).contains(table.kind())) {
                    LocalDate date = day != null ? day : bulletin.newest(WorkspaceOption.today());
                    RuleExplanation.on(date, name, bulletin, workspace, table, rows)
                            .forEach(why -> lines.addAll(
                                    (subject == null ? why : why.about(subject)).lines(date, FACTS_SHOWN)));
                }
            });
        }
        if (lines.isEmpty()) {
            throw InputException.of("error.rule-not-read", rule);
        }
        lines.forEach(terminal()::print);
    }
}
