package dev.vigia.cli.operate;

import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.service.Backup;
import dev.vigia.store.Store;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes the database, configuration, rules and templates to one zip file, even while serving.")
public final class BackupCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A new file, such as vigia.zip.")
    private Path file;

    @Override
    public void run() {
        try (Store store = home.store()) {
            Backup.write(home.open(), store, file);
        }
        out().println(file);
    }
}
