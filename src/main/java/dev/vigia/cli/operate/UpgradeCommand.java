package dev.vigia.cli.operate;

import dev.vigia.InputException;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Upgrader;
import dev.vigia.service.upgrade.FileChange;
import dev.vigia.service.upgrade.UpgradePlan;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "upgrade",
        description = "Brings the rules, cases and templates up to this release, and keeps your edits.")
public final class UpgradeCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private WorkspaceOption home;

    @Option(names = "--dry-run", description = "Print what would change, and write nothing.")
    private boolean dryRun;

    @Option(names = "--roll-back", description = "Put back every file that the last upgrade changed.")
    private boolean rollBack;

    @Override
    public void run() {
        if (dryRun && rollBack) {
            throw new InputException("--dry-run and --roll-back cannot be used together", "Give only one of them");
        }
        PrintWriter out = command.commandLine().getOut();
        Upgrader upgrader = new Upgrader(home.open(), WorkspaceOption.system());
        if (rollBack) {
            upgrader.rollBack().stream()
                    .filter(path -> !path.equals(InstalledDefaults.FILE))
                    .forEach(path -> out.println("Rolled back " + path));
            out.println("The last upgrade has been rolled back.");
            return;
        }
        UpgradePlan plan = dryRun ? upgrader.plan() : upgrader.upgrade();
        if (plan.changes().isEmpty()) {
            out.println("The rules, cases and templates are up to date.");
            return;
        }
        for (FileChange change : plan.changes()) {
            out.println(summary(change));
            change.details().forEach(detail -> out.println("  " + detail));
        }
        out.println(
                dryRun
                        ? "Nothing was written. To upgrade, run this command without --dry-run."
                        : "The upgrade is in force. To undo it, run this command with --roll-back.");
        out.flush();
        warnOfFailingCases(plan);
    }

    private String summary(FileChange change) {
        return switch (change.action()) {
            case ADD -> (dryRun ? "Would add " : "Added ") + change.path();
            case REPLACE -> (dryRun ? "Would replace " : "Replaced ") + change.path();
            case MERGE -> (dryRun ? "Would merge " : "Merged ") + change.path();
            case KEEP ->
                (dryRun ? "Would keep your " : "Kept your ") + change.path() + (dryRun ? " and save" : " and saved")
                        + " the new default as " + change.target();
        };
    }

    /** The release's cases expect the release's rules, so they can disagree with cells that the owner edited. */
    private void warnOfFailingCases(UpgradePlan plan) {
        for (TableKind table : Rulebook.TABLES) {
            if (plan.changes().stream()
                            .anyMatch(change -> change.action() != FileChange.Action.REPLACE
                                    && change.path().contains("/" + table.name() + "."))
                    && !casesPass(table, home.open().with(plan.after()))) {
                command.commandLine()
                        .getErr()
                        .println("warning: some cases of " + table.name()
                                + " fail with the upgraded rules. After the upgrade, \"vigia rules test\" lists them.");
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
