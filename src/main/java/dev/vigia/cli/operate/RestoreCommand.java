package dev.vigia.cli.operate;

import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Puts a backup in a new workspace, or in place of one that may be serving.")
public final class RestoreCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "Made by \"vigia backup\".")
    private Path file;

    @Option(names = "--replace", description = "Replace a database that is not empty, after backing it up.")
    private boolean replace;

    @Override
    public void run() {
        Backup.restore(file, home.root(), replace, WorkspaceOption.system())
                .ifPresent(safety -> terminal().tell("cli.replaced-copy", safety));
        out().println(home.root());
    }
}
