package dev.vigia.service.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.Source;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Difference;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.grid.Merge;
import dev.vigia.workspace.Content;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Upgrades one table of rules or cases by comparing cells, so that it does not matter which program saved the table.
 *
 * @param path the path of the workspace's table, in CSV or Excel
 * @param newDefault this release's table, in CSV
 */
record TableUpgrade(TableKind kind, String path, Content own, Content newDefault, Languages languages) {
    /** Returns nothing if the table needs no change. {@code oldDefault} is the text that the table came from, if known. */
    Optional<FileChange> from(Optional<String> oldDefault) {
        try {
            Grid mine = Grid.read(kind, own.named(path), languages);
            Grid theirs = Grid.read(kind, newDefault.named("default.csv"), languages);
            if (mine.equals(theirs)) {
                return Optional.empty();
            }
            return Optional.of(oldDefault
                    .map(text -> merge(
                            Grid.read(kind, Source.ofBytes("default.csv", text.getBytes(UTF_8)), languages),
                            mine,
                            theirs))
                    .orElseGet(() -> keep(Message.of("upgrade.unknown-origin"))));
        } catch (InputException unreadable) {
            return Optional.of(keep(Message.of("upgrade.unreadable", unreadable.reason())));
        }
    }

    private FileChange merge(Grid base, Grid mine, Grid theirs) {
        if (Difference.between(base, mine).isEmpty()) {
            return new FileChange(
                    FileChange.Action.REPLACE,
                    path,
                    isExcel() ? saved(theirs) : newDefault,
                    describe(mine, theirs).toList());
        }
        Optional<String> repeated = Merge.unmatchableName(base, mine, theirs);
        if (repeated.isPresent()) {
            return keep(Message.of("upgrade.repeated-name", repeated.get()));
        }
        // If the release renamed a column, the owner's cell and the release's cell would both become conditions.
        Optional<Difference> stranded = Difference.between(base, mine).stream()
                .filter(edit -> base.headings().contains(edit.column())
                        && !theirs.headings().contains(edit.column()))
                .findFirst();
        if (stranded.isPresent()) {
            return keep(Message.of("upgrade.column-gone", stranded.get().column()));
        }
        Merge merge = Merge.of(base, mine, theirs);
        Content merged = Difference.between(mine, merge.grid()).isEmpty() ? own : saved(merge.grid());
        if (!path.startsWith("rules/cases/")) {
            List<Problem> problems =
                    DecisionTable.read(kind, merged.named(path), languages).problems();
            if (!problems.isEmpty()) {
                return keep(Message.of("upgrade.invalid", problems.get(0).message()));
            }
        }
        return new FileChange(
                FileChange.Action.MERGE,
                path,
                merged,
                Stream.concat(
                                describe(mine, merge.grid()),
                                merge.conflicts().stream().map(TableUpgrade::describe))
                        .toList());
    }

    private boolean isExcel() {
        return path.endsWith(".xlsx");
    }

    private Content saved(Grid grid) {
        return Content.of(isExcel() ? GridFiles.excel(kind, grid) : GridFiles.csv(grid));
    }

    private FileChange keep(Message reason) {
        return new FileChange(FileChange.Action.KEEP, path, newDefault, List.of(reason));
    }

    private static Stream<Message> describe(Grid before, Grid after) {
        return Difference.between(before, after).stream().map(change -> switch (change.kind()) {
            case ADDED -> Message.of("upgrade.row-added", change.rule());
            case REMOVED -> Message.of("upgrade.row-removed", change.rule());
            case CHANGED ->
                Message.of("upgrade.cell-changed", change.rule(), change.column(), change.before(), change.after());
            case REORDERED -> Message.of("upgrade.reordered");
        });
    }

    private static Message describe(Merge.Conflict conflict) {
        if (!conflict.column().isEmpty()) {
            return Message.of(
                    "upgrade.cell-kept", conflict.rule(), conflict.column(), conflict.mine(), conflict.theirs());
        }
        return Message.of(
                conflict.mine().isEmpty() ? "upgrade.row-stays-deleted" : "upgrade.row-kept", conflict.rule());
    }
}
