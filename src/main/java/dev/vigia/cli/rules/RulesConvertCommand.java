package dev.vigia.cli.rules;

import dev.vigia.Names;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.definitions.DiskCopy;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Saves the tables as .xlsx, which opens the same under any regional setting, or as CSV.")
final class RulesConvertCommand extends WorkspaceCommand implements Callable<Integer> {
    private enum Format {
        XLSX,
        CSV
    }

    @Parameters(paramLabel = "FORMAT", description = "xlsx or csv.")
    private String typed;

    /** The files that are replaced go to the workspace's archive, with any title or comment that they held. */
    @Override
    public Integer call() {
        String format = Names.of(Names.choose(Format.class, typed, "format"));
        Workspace workspace = home.frozen();
        Problem.refuseAny(Rulebook.TABLES.stream()
                .flatMap(table -> Rulebook.read(table, workspace).problems().stream())
                .toList());
        DiskCopy disk = new DiskCopy(workspace);
        for (TableKind table : Rulebook.TABLES) {
            String old = "rules/" + table.name() + (format.equals("csv") ? ".xlsx" : ".csv");
            workspace.definitions().find(old).ifPresent(content -> {
                Grid grid = Grid.read(table, content.named(old), workspace.languages());
                disk.setAside(old, content);
                out().println(Outputs.write(
                        workspace.resolve("rules/" + table.name() + "." + format),
                        format.equals("csv") ? GridFiles.csv(grid) : GridFiles.excel(table, grid)));
                disk.put(old, Optional.empty());
            });
        }
        return 0;
    }
}
