package dev.vigia.cli.operate;

import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.Backup;
import dev.vigia.store.Store;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Writes the database, configuration, rules and templates to one zip file, even while serving.")
public final class BackupCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A new file, such as vigia.zip.")
    private Path file;

    @Mixin
    private WorkspaceOption home;

    @Override
    public void run() {
        try (Store store = home.store()) {
            Backup.write(home.open(), store, file);
        }
        command.commandLine().getOut().println(file);
    }
}
