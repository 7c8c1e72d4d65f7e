package dev.vigia.cli.operate;

import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Puts a backup in a new workspace, or in place of one that may be serving.")
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "Made by \"vigia backup\".")
    private Path file;

    @Mixin
    private WorkspaceOption home;

    @Option(names = "--replace", description = "Replace a database that is not empty, after backing it up.")
    private boolean replace;

    @Override
    public void run() {
        Backup.restore(file, home.root(), replace, WorkspaceOption.system())
                .ifPresent(safety -> Terminal.of(command).tell("cli.replaced-copy", safety));
        command.commandLine().getOut().println(home.root());
    }
}
