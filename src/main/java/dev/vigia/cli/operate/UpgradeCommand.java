package dev.vigia.cli.operate;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Upgrader;
import dev.vigia.service.upgrade.FileChange;
import dev.vigia.service.upgrade.UpgradePlan;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Workspace;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "upgrade",
        description = "Brings the rules, cases and templates up to this release, and keeps your edits.")
public final class UpgradeCommand extends WorkspaceCommand implements Runnable {
    @Option(names = "--dry-run", description = "Print what would change, and write nothing.")
    private boolean dryRun;

    @Option(names = "--roll-back", description = "Put back every file that the last upgrade changed.")
    private boolean rollBack;

    @Override
    public void run() {
        if (dryRun && rollBack) {
            throw InputException.of("error.exclusive-options", Message.allOf(List.of("--dry-run", "--roll-back")));
        }
        Upgrader upgrader = new Upgrader(home.open(), WorkspaceOption.system());
        if (rollBack) {
            upgrader.rollBack().stream()
                    .filter(path -> !path.equals(InstalledDefaults.FILE))
                    .forEach(path -> terminal().print("cli.upgrade.file-rolled-back", path));
            terminal().print("cli.upgrade.rolled-back");
            return;
        }
        UpgradePlan plan = dryRun ? upgrader.plan() : upgrader.upgrade();
        if (plan.changes().isEmpty()) {
            terminal().print("cli.upgrade.none");
            return;
        }
        for (FileChange change : plan.changes()) {
            terminal()
                    .print(
                            (dryRun ? "cli.upgrade.would-" : "cli.upgrade.did-") + Names.of(change.action()),
                            change.path(),
                            change.target());
            change.details().forEach(detail -> terminal().print(Message.joined("", List.of("  ", detail))));
        }
        terminal().print(dryRun ? "cli.upgrade.dry-run" : "cli.upgrade.done");
        out().flush();
        warnOfFailingCases(plan);
    }

    /** The release's cases expect the release's rules, so they can disagree with cells that the owner edited. */
    private void warnOfFailingCases(UpgradePlan plan) {
        for (TableKind table : Rulebook.TABLES) {
            if (plan.changes().stream()
                            .anyMatch(change -> change.action() != FileChange.Action.REPLACE
                                    && change.path().contains("/" + table.name() + "."))
                    && !casesPass(table, home.open().with(plan.after()))) {
                terminal().warn(Message.of("cli.upgrade.cases-fail", table.name()));
            }
        }
    }

    private static boolean casesPass(TableKind table, Workspace workspace) {
        try {
            return RuleCheck.cases(table, workspace, WorkspaceOption.today())
                    .failures()
                    .isEmpty();
        } catch (InputException unreadable) {
            return false;
        }
    }
}
