package dev.vigia.cli;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.schedule.Timing;
import dev.vigia.service.RunBuilder;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description =
                "Runs configured reports now, archives them, and prints the paths of what they wrote. Nothing is sent.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "REPORT", description = "The name of a file in config/reports, less .yaml (default: all).")
    private List<String> reports = new ArrayList<>();

    @Mixin
    private WorkspaceOption home;

    @Option(names = "--as-of", paramLabel = "DATE", description = "See only what was known then (default: today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: the workspace's output folder.")
    private @Nullable Path out;

    @Option(
            names = "--no-archive",
            description = "Keep no record of the run, as in a workspace that cannot be written.")
    private boolean unarchived;

    /** A report that fails is named, and does not stop the others. */
    @Override
    public Integer call() {
        Workspace workspace = home.frozen();
        WorkspaceSettings office = WorkspaceSettings.of(workspace);
        Catalogue catalogue = new Catalogue(office);
        workspace
                .unusedRuleFiles()
                .forEach(
                        file -> err().println("warning: " + file + " is not one of the rule files and was not loaded"));
        Optional<Supplier<Store>> store = unarchived ? Optional.empty() : Optional.of(Background.start(home::store));
        int code = 0;
        Map<String, Bulletin> opened = new LinkedHashMap<>();
        for (String name : reports.isEmpty() ? catalogue.names() : reports) {
            code = Math.max(code, attempt(name, () -> opened.put(name, catalogue.open(name))));
        }
        // Once a workspace has real data, its leftover examples would only be in the way.
        boolean skipExamples = reports.isEmpty() && !opened.values().stream().allMatch(Bulletin::isSimulated);
        for (Map.Entry<String, Bulletin> report : opened.entrySet()) {
            String name = report.getKey();
            if (skipExamples && report.getValue().isSimulated()) {
                err().println("warning: " + name + " reads simulated data and was skipped; name it to run it");
                continue;
            }
            code = Math.max(code, attempt(name, () -> {
                Instant now = WorkspaceOption.machine().now();
                LocalDate today = Timing.of(catalogue.settings(name), office, ZoneId.systemDefault())
                        .dayOf(now);
                Bulletin.Issue issue = store.map(archive -> archived(
                                archive, RunBuilder.make(workspace, new RunBuilder.Order(name, asOf, today, false), now)))
                        .orElseGet(() -> report.getValue().run(asOf, today));
                write(name, issue, requireNonNullElse(out, office.output()), command.commandLine());
            }));
        }
        store.ifPresent(archive -> archive.get().close());
        return code;
    }

    private Bulletin.Issue archived(Supplier<Store> store, RunBuilder.Product product) {
        Run run = product.run();
        store.get().change(transaction -> {
            product.archive(transaction);
            DueRun entry = transaction.dueRuns().add(run.report(), DueRun.Cause.COMMAND, run.madeAt(), asOf, false);
            transaction
                    .dueRuns()
                    .save(entry.startedOn("").done(WorkspaceOption.machine().now(), run.id(), ""));
        });
        return product.issue();
    }

    private int attempt(String name, Runnable step) {
        try {
            step.run();
            return 0;
        } catch (InputException problem) {
            int code = Main.failed(problem, err());
            err().println("vigia: the report \"" + name + "\" was not written.");
            return code;
        }
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }

    static void write(String name, Bulletin.Issue issue, Path folder, CommandLine console) {
        issue.warnings().forEach(warning -> console.getErr().println("warning: " + name + ": " + warning));
        issue.outputs()
                .forEach(output -> console.getOut()
                        .println(Outputs.write(folder.resolve(RunBuilder.fileName(name, issue, output)), output.content())));
        console.getOut().flush();
    }
}
