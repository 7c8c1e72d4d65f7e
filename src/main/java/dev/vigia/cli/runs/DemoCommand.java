package dev.vigia.cli.runs;

import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.workspace.Scratch;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Writes every kind of report from simulated data and prints the paths.")
public final class DemoCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: demo.")
    private Path out = Path.of("demo");

    @Override
    public void run() {
        try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")))) {
            Workspace workspace = Workspace.create(scratch.folder());
            Catalogue.writeExamples(workspace);
            Catalogue catalogue = new Catalogue(WorkspaceSettings.of(workspace));
            catalogue
                    .names()
                    .forEach(name -> RunCommand.write(
                            name, catalogue.open(name).run(null, WorkspaceOption.today()), out, Terminal.of(command)));
        }
    }
}
