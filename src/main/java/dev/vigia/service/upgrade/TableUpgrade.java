package dev.vigia.service.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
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
record TableUpgrade(TableKind kind, String path, Content own, Content newDefault) {
    /** Returns nothing if the table needs no change. {@code oldDefault} is the text that the table came from, if known. */
    Optional<FileChange> from(Optional<String> oldDefault) {
        try {
            Grid mine = Grid.read(kind, own.named(path));
            Grid theirs = Grid.read(kind, newDefault.named("default.csv"));
            if (mine.equals(theirs)) {
                return Optional.empty();
            }
            return Optional.of(oldDefault
                    .map(text ->
                            merge(Grid.read(kind, Source.ofBytes("default.csv", text.getBytes(UTF_8))), mine, theirs))
                    .orElseGet(() -> keep("There is no record of the default that it came from.")));
        } catch (InputException unreadable) {
            return Optional.of(keep("It cannot be merged: " + unreadable.text()));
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
            return keep("Several rows are named \"" + repeated.get()
                    + "\", so they cannot be matched with the release's rows.");
        }
        // If the release renamed a column, the owner's cell and the release's cell would both become conditions.
        Optional<Difference> stranded = Difference.between(base, mine).stream()
                .filter(edit -> base.headings().contains(edit.column())
                        && !theirs.headings().contains(edit.column()))
                .findFirst();
        if (stranded.isPresent()) {
            return keep(
                    "You edited the column \"" + stranded.get().column() + "\", which the new default does not have.");
        }
        Merge merge = Merge.of(base, mine, theirs);
        Content merged = Difference.between(mine, merge.grid()).isEmpty() ? own : saved(merge.grid());
        if (!path.startsWith("rules/cases/")) {
            List<Problem> problems =
                    DecisionTable.read(kind, merged.named(path)).problems();
            if (!problems.isEmpty()) {
                return keep("The merged table would not be valid: "
                        + problems.get(0).message());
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

    private FileChange keep(String reason) {
        return new FileChange(FileChange.Action.KEEP, path, newDefault, List.of(reason));
    }

    private static Stream<String> describe(Grid before, Grid after) {
        return Difference.between(before, after).stream().map(change -> switch (change.kind()) {
            case ADDED -> "New row: " + quoted(change.rule()) + ".";
            case REMOVED -> "Removed row: " + quoted(change.rule()) + ".";
            case CHANGED ->
                cell(change.rule(), change.column()) + quoted(change.before()) + " becomes " + quoted(change.after())
                        + ".";
            case REORDERED -> "The rows have a new order.";
        });
    }

    private static String describe(Merge.Conflict conflict) {
        if (!conflict.column().isEmpty()) {
            return cell(conflict.rule(), conflict.column()) + "your " + quoted(conflict.mine())
                    + " stays. The new default is " + quoted(conflict.theirs()) + ".";
        }
        return "Row " + quoted(conflict.rule())
                + (conflict.mine().isEmpty()
                        ? " stays deleted, although the release changed it."
                        : " stays because you edited it, although the release removed it.");
    }

    private static String cell(String row, String column) {
        return "Row " + quoted(row) + ", column " + quoted(column) + ": ";
    }

    private static String quoted(String text) {
        return "\"" + text + "\"";
    }
}
