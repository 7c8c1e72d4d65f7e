package dev.vigia.cli.runs;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.render.ResultTable;
import dev.vigia.store.DueRun;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "runs", description = "Lists past and waiting runs, newest first; or the deliveries of one run.")
public final class RunsCommand extends WorkspaceCommand implements Runnable {
    private record Line(DueRun due, Optional<Run> run, String status, String bulletin, List<OutboxMessage> messages) {
        long count(OutboxMessage.State state) {
            return messages.stream()
                    .filter(message -> message.state() == state
                            && message.topic() != OutboxMessage.Topic.APPROVAL
                            && !message.address().isEmpty())
                    .count();
        }
    }

    @Parameters(paramLabel = "REPORT", arity = "0..1", description = "Default: all.")
    private String report = "";

    @Mixin
    private FormatOption format;

    @Option(names = "--limit", paramLabel = "N", description = "Default: 50.")
    private int limit = 50;

    @Option(names = "--deliveries", paramLabel = "RUN", description = "What became of each message about this run.")
    private @Nullable String deliveries;

    @Override
    public void run() {
        if (limit < 1) {
            throw InputException.of("error.limit-below-one");
        }
        String run = deliveries;
        try (Store store = home.store()) {
            format.print(List.of(store.<ResultTable>read(
                    transaction -> run == null ? dueRuns(transaction) : deliveries(transaction, run))));
        }
    }

    private ResultTable dueRuns(Transaction transaction) {
        List<Line> lines = transaction.dueRuns().list(report, limit, 0).stream()
                .map(due -> {
                    String run = requireNonNullElse(due.run(), "-");
                    return new Line(
                            due,
                            transaction.runs().find(run),
                            transaction.runs().parts(run).stream()
                                    .findFirst()
                                    .map(Run.Part::status)
                                    .orElse(""),
                            transaction
                                    .dispatches()
                                    .of(run)
                                    .filter(dispatch -> dispatch.run().equals(run))
                                    .map(dispatch -> Names.of(dispatch.state()))
                                    .orElse(""),
                            transaction.outbox().about(run));
                })
                .toList();
        return ResultTable.of("runs", lines)
                .column("run", line -> line.run.map(Run::id).orElse(""))
                .column("report", line -> line.due.report())
                .column("as_of", line -> line.run.<Object>map(Run::asOf).orElse(""))
                .column(
                        "due",
                        line -> line.due.dueAt().truncatedTo(ChronoUnit.SECONDS).toString())
                .column("cause", line -> Names.of(line.due.cause()))
                .column("state", line -> Names.of(line.due.state()))
                .column("status", Line::status)
                .column("attempts", line -> line.due.attempts())
                .column("sent", line -> line.count(OutboxMessage.State.SENT))
                .column("pending", line -> line.count(OutboxMessage.State.PENDING))
                .column("refused", line -> line.count(OutboxMessage.State.REFUSED))
                .column("note", line -> line.due.note().toString())
                .column("bulletin", Line::bulletin)
                .build();
    }

    private static ResultTable deliveries(Transaction transaction, String run) {
        return ResultTable.of(
                        "deliveries",
                        transaction.outbox().about(transaction.runs().named(run).id()))
                .column("to", message -> message.address().isEmpty() ? "the output folder" : message.shownAddress())
                .column("channel", message -> Names.of(message.channel()))
                .column("about", message -> Names.of(message.topic()))
                .column("state", message -> Names.of(message.state()))
                .column("attempts", OutboxMessage::attempts)
                .column("note", OutboxMessage::note)
                .build();
    }
}
