package dev.vigia.cli;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.FirstReport;
import dev.vigia.simulation.ExampleData;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Makes a workspace that runs as it is: on simulated data, or on a file of your own.")
final class InitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Deaths, fuel prices or any indicators: writes the report that suits them.")
    private @Nullable Path from;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Earlier daily deaths, for a feed that is under a year old.")
    private @Nullable Path history;

    @Option(names = "--real", paramLabel = "COL", description = "The column of real prices, if it is not clear.")
    private @Nullable String real;

    @Option(names = "--selling", paramLabel = "COL", description = "The column of selling prices, if it is not clear.")
    private @Nullable String selling;

    @Mixin
    private ReadingOptions reading;

    @Override
    public void run() {
        List<String> advice = from == null ? withExamples() : withReport(from);
        command.commandLine().getOut().println(folder);
        advice.forEach(command.commandLine().getErr()::println);
    }

    private List<String> withExamples() {
        if (command.commandLine().getParseResult().matchedOptions().size() > 0) {
            throw new InputException("these options say how to read a file, and none is named", "Add --from FILE");
        }
        ExampleData.write(Workspace.create(folder));
        return List.of(
                "Try it with: vigia run --workspace " + quotedFolder(),
                "Then name your own files in " + folder.resolve("config").resolve("reports"));
    }

    private List<String> withReport(Path file) {
        FirstReport report = FirstReport.of(
                folder,
                reading.of(file),
                new FirstReport.Hints(
                        Optional.ofNullable(history), Optional.ofNullable(real), Optional.ofNullable(selling)),
                WorkspaceOption.today());
        Workspace.create(folder, report.files());
        return Stream.of(
                        Stream.of("Wrote a " + Names.of(report.kind()) + " report on " + file + " in "
                                + folder.resolve(report.file())),
                        report.warnings().stream().map(warning -> "warning: " + warning),
                        Stream.of(
                                "Make it now with: vigia run --workspace " + quotedFolder(),
                                "Or each time that the file changes: vigia serve --workspace " + quotedFolder()))
                .flatMap(lines -> lines)
                .toList();
    }

    private String quotedFolder() {
        return folder.toString().contains(" ") ? "\"" + folder + "\"" : folder.toString();
    }
}
