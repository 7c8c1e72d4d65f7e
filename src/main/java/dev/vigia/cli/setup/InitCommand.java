package dev.vigia.cli.setup;

import dev.vigia.InputException;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.catalogue.FirstReport;
import dev.vigia.cli.common.Terminal;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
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
        if (from == null) {
            withExamples(Terminal.of(command));
        } else {
            withReport(from, Terminal.of(command));
        }
        command.commandLine().getOut().println(folder);
    }

    private void withExamples(Terminal terminal) {
        if (command.commandLine().getParseResult().matchedOptions().stream().anyMatch(option -> !option.inherited())) {
            throw InputException.of("error.no-file-to-read");
        }
        Catalogue.writeExamples(Workspace.create(folder));
        terminal.tell(
                "cli.try-examples", quotedFolder(), folder.resolve("config").resolve("reports"));
    }

    private void withReport(Path file, Terminal terminal) {
        FirstReport report = FirstReport.of(folder, offer.offer(file), offer.kind());
        Workspace.create(folder, report.files());
        terminal.tell("cli.wrote-report", report.kind(), file, folder.resolve(report.file()));
        report.reading().assumptions().forEach(terminal::note);
        report.warnings().forEach(terminal::warn);
        terminal.tell("cli.make-report", quotedFolder());
    }

    private String quotedFolder() {
        return folder.toString().contains(" ") ? "\"" + folder + "\"" : folder.toString();
    }
}
