package dev.vigia.cli;

import dev.vigia.simulation.ExampleData;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Makes a workspace that runs as it is, on simulated data.")
final class InitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public void run() {
        ExampleData.write(Workspace.create(folder));
        command.commandLine().getOut().println(folder);
        command.commandLine().getErr().println("Try it with: vigia run --workspace " + folder);
        command.commandLine()
                .getErr()
                .println("Then name your own files in "
                        + folder.resolve("config").resolve("reports"));
    }
}
