package dev.vigia.cli.operate;

import dev.vigia.InputException;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.release.DeliveryControl;
import dev.vigia.store.Store;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resend", description = "Queues refused or failing messages again, for the service to send at once.")
public final class ResendCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "RUN", arity = "0..1", description = "Only the messages about this run.")
    private @Nullable String run;

    @Option(names = "--to", paramLabel = "ADDRESS", description = "Only the messages for this recipient.")
    private @Nullable String to;

    @Option(names = "--all", description = "Every refused or failing message.")
    private boolean all;

    @Override
    public void run() {
        if (all == (run != null || to != null)) {
            throw InputException.of("error.which-messages");
        }
        try (Store store = home.store()) {
            Optional<String> id = Optional.ofNullable(run)
                    .map(typed -> store.read(
                            transaction -> transaction.runs().named(typed).id()));
            int count = new DeliveryControl(store, WorkspaceOption.system(), WorkspaceOption.ACTOR)
                    .sendAgain(message -> id.map(message.run()::equals).orElse(true)
                            && (to == null || message.address().equalsIgnoreCase(to)));
            terminal().print("cli.queued-again", count);
        }
    }
}
