package dev.vigia.service.upgrade;

import dev.vigia.Languages;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an upgrade would do to a workspace.
 *
 * @param before the definitions as they are
 * @param after the definitions once upgraded, with the new record of the installed defaults
 */
public record UpgradePlan(FileSet before, FileSet after, List<FileChange> changes) {
    public static UpgradePlan of(Workspace workspace) {
        FileSet before = workspace.definitions();
        InstalledDefaults installed = InstalledDefaults.in(workspace);
        InstalledDefaults current = InstalledDefaults.of(Defaults.all());
        if (installed.equals(current)) {
            return new UpgradePlan(before, before, List.of());
        }
        List<FileChange> changes = new ArrayList<>();
        Defaults.all().only(Definitions::isRuleOrTemplate).files().forEach((path, newDefault) -> {
            boolean isUpToDate = installed.matches(path, newDefault)
                    || before.find(path)
                            .filter(own -> current.matches(path, own))
                            .isPresent();
            if (!isUpToDate) {
                change(path, Defaults.asInstalled(path, newDefault), before, installed, workspace.languages())
                        .ifPresent(changes::add);
            }
        });
        FileSet after = before.with(InstalledDefaults.FILE, Optional.of(current.content()));
        for (FileChange change : changes) {
            if (change.action() != FileChange.Action.KEEP) {
                after = after.with(change.path(), Optional.of(change.content()));
            }
        }
        return new UpgradePlan(before, after, List.copyOf(changes));
    }

    private static Optional<FileChange> change(
            String path, Content newDefault, FileSet files, InstalledDefaults installed, Languages languages) {
        String ownPath = files.find(path).isPresent() ? path : path.replaceFirst("\\.csv$", ".xlsx");
        Content own = files.find(ownPath).orElse(null);
        if (own == null) {
            // A file that the owner deleted already follows the defaults, so only a file that is new is added.
            return installed.find(path).isPresent()
                    ? Optional.empty()
                    : Optional.of(new FileChange(FileChange.Action.ADD, path, newDefault, List.of()));
        }
        return Rulebook.find(path.replaceFirst("^rules/(?:cases/)?(.+)\\.csv$", "$1"))
                .map(kind -> new TableUpgrade(kind, ownPath, own, newDefault, languages)
                        .from(installed.find(path).map(InstalledDefaults.Entry::table)))
                .orElseGet(() -> Optional.of(new FileChange(
                        installed.matches(path, own) ? FileChange.Action.REPLACE : FileChange.Action.KEEP,
                        ownPath,
                        newDefault,
                        List.of())));
    }

    public boolean isEmpty() {
        return before.digest().equals(after.digest());
    }

    /** Returns the edited files that stay as they are, although their defaults have changed. */
    public List<FileChange> kept() {
        return changes.stream()
                .filter(change -> change.action() == FileChange.Action.KEEP)
                .toList();
    }
}
