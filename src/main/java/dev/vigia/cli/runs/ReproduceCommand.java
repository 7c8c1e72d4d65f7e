package dev.vigia.cli.runs;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.Digests;
import dev.vigia.Message;
import dev.vigia.Release;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.cli.common.ExitCodes;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.workspace.Outputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Rebuilds a run from its archived inputs, and checks that each PDF is the same to the byte.")
public final class ReproduceCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RUN", description = "The id at the foot of the PDF, or its start.")
    private String id;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: reproduced/RUN in the workspace.")
    private @Nullable Path out;

    @Option(names = "--as-sent", description = "Write the archived files themselves, without rebuilding them.")
    private boolean asSent;

    @Override
    public Integer call() {
        try (Store store = home.store()) {
            Run run = store.read(transaction -> transaction.runs().named(id));
            List<Run.Output> archived =
                    store.read(transaction -> transaction.runs().outputs(run.id()));
            Path folder =
                    requireNonNullElse(out, home.open().resolve("reproduced").resolve(run.id()));
            if (asSent) {
                archived.forEach(output -> out().println(Outputs.write(
                        folder.resolve(output.name()),
                        store.read(transaction -> transaction.contents().get(output.content()))
                                .bytes())));
                return 0;
            }
            Bulletin.Result result = RunBuilder.remake(store, run);
            RunCommand.write(run.report(), result, folder, terminal());
            Set<String> rebuilt = result.outputs().stream()
                    .map(output -> Digests.of(output.content()))
                    .collect(Collectors.toSet());
            List<String> different = archived.stream()
                    .filter(output -> output.isPdf() && !rebuilt.contains(output.content()))
                    .map(Run.Output::name)
                    .toList();
            if (different.isEmpty()) {
                terminal().tell("cli.identical");
                return 0;
            }
            terminal().fail(Message.of("cli.not-identical", different, run.version(), Release.VERSION));
            return ExitCodes.FAILED;
        }
    }
}
