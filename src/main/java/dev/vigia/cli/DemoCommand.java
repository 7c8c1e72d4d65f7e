package dev.vigia.cli;

import dev.vigia.simulation.ExampleData;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Writes every kind of report from simulated data and prints the paths.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: demo.")
    private Path out = Path.of("demo");

    @Override
    public Integer call() throws IOException {
        Path scratch = Files.createTempDirectory("vigia-demo");
        try {
            Workspace workspace = Workspace.create(scratch);
            ExampleData.write(workspace);
            return RunCommand.run(workspace, List.of(), null, out, command.commandLine());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
