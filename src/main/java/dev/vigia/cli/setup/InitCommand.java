package dev.vigia.cli.setup;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.catalogue.FirstReport;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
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
public final class InitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            order = 1,
            description = "Deaths, fuel prices or any indicators: writes the report that suits them.")
    private @Nullable Path from;

    @Mixin
    private OfferOptions offer;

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
        Catalogue.writeExamples(Workspace.create(folder));
        return List.of(
                "Try it with: vigia run --workspace " + quotedFolder(),
                "Then name your own files in " + folder.resolve("config").resolve("reports"));
    }

    private List<String> withReport(Path file) {
        FirstReport report = FirstReport.of(folder, offer.offer(file), offer.kind());
        Workspace.create(folder, report.files());
        return Stream.of(
                        Stream.of("Wrote a " + Names.of(report.kind()) + " report on " + file + " in "
                                + folder.resolve(report.file())),
                        report.reading().assumptions().stream().map(line -> "note: " + line),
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
