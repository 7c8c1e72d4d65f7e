package dev.vigia.cli;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.Office;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs configured reports now and prints the paths of what they wrote.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "REPORT", description = "The name of a file in config/reports, less .yaml (default: all).")
    private List<String> reports = new ArrayList<>();

    @Option(names = "--workspace", paramLabel = "DIR", description = "Default: the current folder.")
    private Path workspace = Path.of(".");

    @Option(names = "--as-of", paramLabel = "DATE", description = "See only what was known then (default: today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: the workspace's output folder.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        return run(Workspace.at(workspace), reports, asOf, out, command.commandLine());
    }

    /** A report that fails is named, and does not stop the others. Returns the exit code. */
    static int run(
            Workspace workspace,
            List<String> reports,
            @Nullable LocalDate asOf,
            @Nullable Path out,
            CommandLine console) {
        Office office = Office.of(workspace);
        Catalogue catalogue = new Catalogue(office);
        workspace
                .unusedRuleFiles()
                .forEach(file -> console.getErr()
                        .println("warning: " + file + " is not one of the rule files and was not loaded"));
        int code = 0;
        Map<String, Bulletin> opened = new LinkedHashMap<>();
        for (String name : reports.isEmpty() ? catalogue.names() : reports) {
            code = Math.max(code, attempt(name, console, () -> opened.put(name, catalogue.open(name))));
        }
        // Once a workspace has real data, its leftover examples would only be in the way.
        boolean skipExamples = reports.isEmpty() && !opened.values().stream().allMatch(Bulletin::isSimulated);
        for (Map.Entry<String, Bulletin> report : opened.entrySet()) {
            String name = report.getKey();
            if (skipExamples && report.getValue().isSimulated()) {
                console.getErr()
                        .println("warning: " + name + " reads simulated data and was skipped; name it to run it");
            } else {
                code = Math.max(
                        code,
                        attempt(
                                name,
                                console,
                                () -> publish(
                                        name,
                                        report.getValue().run(asOf, LocalDate.now(ZoneId.systemDefault())),
                                        requireNonNullElse(out, office.output()),
                                        console)));
            }
        }
        return code;
    }

    private static int attempt(String name, CommandLine console, Runnable step) {
        try {
            step.run();
            return 0;
        } catch (InputException problem) {
            int code = Main.failed(problem, console.getErr());
            console.getErr().println("vigia: the report \"" + name + "\" was not written.");
            return code;
        }
    }

    private static void publish(String name, Bulletin.Issue issue, Path folder, CommandLine console) {
        issue.warnings().forEach(warning -> console.getErr().println("warning: " + name + ": " + warning));
        issue.outputs()
                .forEach(output -> console.getOut()
                        .println(Outputs.write(
                                folder.resolve(name + "-" + issue.asOf() + output.suffix()), output.content())));
        console.getOut().flush();
    }
}
