package dev.vigia.cli.runs;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.cli.common.ExitCodes;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.inputcheck.CheckedRun;
import dev.vigia.service.inputcheck.InputCheck;
import dev.vigia.service.inputcheck.InputStoppedException;
import dev.vigia.service.release.DirectRun;
import dev.vigia.service.release.Person;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.DueRun;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Runs configured reports now, archives them, and prints the paths of what they wrote. Nothing is sent without --send.")
public final class RunCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "REPORT", description = "The name of a file in config/reports, less .yaml (default: all).")
    private List<String> reports = new ArrayList<>();

    @Option(names = "--as-of", paramLabel = "DATE", description = "See only what was known then (default: today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: the workspace's output folder.")
    private @Nullable Path out;

    @Option(
            names = "--no-archive",
            description = "Keep no record of the run, as in a workspace that cannot be written.")
    private boolean unarchived;

    @Option(names = "--accept-input", description = "Accept an input that the input checks stop. This is recorded.")
    private boolean acceptsInput;

    @Option(
            names = "--send",
            description = "Send the reports too, or hold them for sign-off. The running service delivers the messages.")
    private boolean sends;

    /** A report that fails is named, and does not stop the others. */
    @Override
    public Integer call() {
        if (sends && (unarchived || out != null)) {
            throw InputException.of("error.send-unarchived");
        }
        Workspace workspace =
                ServiceSettings.sourcesOf(home.open(), WorkspaceOption.system()).fetching(home.frozen());
        WorkspaceSettings workspaceSettings = WorkspaceSettings.of(workspace);
        Catalogue catalogue = new Catalogue(workspaceSettings);
        workspace.unusedRuleFiles().forEach(file -> terminal().warn(Message.of("cli.not-loaded", file)));
        InstalledDefaults.notice(workspace).ifPresent(terminal()::note);
        Optional<Supplier<Store>> store = unarchived ? Optional.empty() : Optional.of(Background.start(home::store));
        int code = 0;
        Map<String, Bulletin> opened = new LinkedHashMap<>();
        for (String name : reports.isEmpty() ? catalogue.names() : reports) {
            code = Math.max(code, attempt(name, () -> opened.put(name, catalogue.open(name))));
        }
        Collection<Bulletin> wanted =
                reports.isEmpty() ? Catalogue.withoutExamples(opened.values(), Bulletin::isSimulated) : opened.values();
        for (Map.Entry<String, Bulletin> report : opened.entrySet()) {
            String name = report.getKey();
            if (!wanted.contains(report.getValue())) {
                terminal().warn(Message.of("cli.skipped-simulated", name));
                continue;
            }
            code = Math.max(code, attempt(name, () -> {
                if (sends) {
                    send(store.orElseThrow().get(), name);
                    return;
                }
                Instant now = WorkspaceOption.system().now();
                LocalDate today = Timing.of(catalogue.settings(name), workspaceSettings, ZoneId.systemDefault())
                        .dayOf(now);
                RunBuilder.Order order = new RunBuilder.Order(name, asOf, today, false);
                Bulletin.Result result = store.map(archive -> archived(archive, workspace, order, now))
                        .orElseGet(() -> unarchived(workspace, order, report.getValue()));
                write(name, result, requireNonNullElse(out, workspaceSettings.output()), terminal());
            }));
        }
        store.ifPresent(archive -> archive.get().close());
        return code;
    }

    private void send(Store store, String name) {
        DirectRun run = new DirectRun(
                ServiceContext.of(home.open(), store, WorkspaceOption.system()), name, Person.AT_COMMAND_LINE);
        CheckedRun made = run.make(asOf, overrides());
        made.product().run().warnings().lines().forEach(warning -> terminal().warn(warning.at(name)));
        BulletinCommand.printOutcome(run.send(made, "", false), terminal());
    }

    private CheckedRun.Overrides overrides() {
        return new CheckedRun.Overrides(acceptsInput ? WorkspaceOption.ACTOR : "", "");
    }

    private Bulletin.Result archived(Supplier<Store> store, Workspace workspace, RunBuilder.Order order, Instant now) {
        CheckedRun made;
        try {
            made = CheckedRun.make(store, workspace, order, overrides(), now);
        } catch (InputStoppedException stop) {
            store.get()
                    .change(transaction ->
                            stop.record(transaction, enter(transaction, order, now), WorkspaceOption.ACTOR, now));
            throw stop;
        }
        boolean hidden = made.needsSignOff(workspace);
        store.get().change(transaction -> {
            DueRun entry = enter(transaction, order, now);
            made.check().record(transaction, entry.id(), now);
            made.keepUnsent(
                    transaction, entry, hidden, "", WorkspaceOption.system().now());
        });
        warn(made.check());
        return made.product().result();
    }

    private static DueRun enter(Transaction transaction, RunBuilder.Order order, Instant now) {
        return transaction
                .dueRuns()
                .add(order.report(), DueRun.Cause.COMMAND, now, order.asOf(), false)
                .startedOn("");
    }

    /** The inputs are still checked if there is an archive that can be opened. */
    private Bulletin.Result unarchived(Workspace workspace, RunBuilder.Order order, Bulletin bulletin) {
        home.existingStore().ifPresent(archive -> {
            try (archive) {
                warn(CheckedRun.checkOnly(archive, workspace, order, overrides()));
            }
        });
        return bulletin.run(order.asOf(), order.today());
    }

    private void warn(InputCheck check) {
        check.warnings().forEach(warning -> terminal().warn(warning.at(check.report())));
    }

    private int attempt(String name, Runnable step) {
        try {
            step.run();
            return 0;
        } catch (InputException | InputStoppedException problem) {
            int code = ExitCodes.failed(problem, terminal());
            terminal().fail(Message.of("cli.not-written", name));
            return code;
        }
    }

    static void write(String name, Bulletin.Result result, Path folder, Terminal terminal) {
        result.warnings().forEach(warning -> terminal.warn(warning.at(name)));
        for (Bulletin.Output output : result.outputs()) {
            terminal.out()
                    .println(
                            Outputs.write(folder.resolve(RunBuilder.fileName(name, result, output)), output.content()));
        }
        terminal.out().flush();
    }
}
