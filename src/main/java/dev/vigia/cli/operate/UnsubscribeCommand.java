package dev.vigia.cli.operate;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.delivery.Recipient;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.release.DeliveryControl;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Store;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "unsubscribe",
        description = "Stops one report and its alerts for a mail address, as its recipient can.")
public final class UnsubscribeCommand extends WorkspaceCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "ADDRESS", description = "A mail address in config/recipients.csv.")
    private String address;

    @Parameters(index = "1", paramLabel = "REPORT", description = "The name of a report.")
    private String report;

    @Option(names = "--undo", description = "Send the report to that address again.")
    private boolean undo;

    @Override
    public void run() {
        ConfigurationSnapshot snapshot = home.snapshot();
        if (!snapshot.reports().containsKey(report)) {
            throw InputException.of(
                    "error.unknown-report",
                    report,
                    Names.choices(report, snapshot.reports().keySet()));
        }
        List<String> listed = snapshot.recipients().stream()
                .filter(recipient -> recipient.channel() == OutboxMessage.Channel.MAIL)
                .map(Recipient::address)
                .toList();
        if (listed.stream().noneMatch(address::equalsIgnoreCase)) {
            throw InputException.of("error.not-a-recipient", address);
        }
        try (Store store = home.store()) {
            new DeliveryControl(store, WorkspaceOption.system(), WorkspaceOption.ACTOR)
                    .setStopped(address, report, !undo);
        }
        terminal().print(undo ? "cli.receives" : "cli.no-longer-receives", address, report);
    }
}
