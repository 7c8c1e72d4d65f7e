package dev.vigia.cli.runs;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.accounts.AccountManager;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.render.ResultTable;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.release.Corrections;
import dev.vigia.service.release.Person;
import dev.vigia.service.release.SignOffs;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Transaction;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that decides about a bulletin. It only queues messages, which the running service delivers. */
public abstract class BulletinCommand extends WorkspaceCommand implements Runnable {

    @Option(
            names = "--by",
            paramLabel = "ACCOUNT",
            description = "Act as this account, with its rights. Default: as the operator.")
    private @Nullable String by;

    abstract void decide(ServiceContext context, Person person);

    @Override
    public void run() {
        home.withContext(context -> {
            decide(
                    context,
                    by == null
                            ? Person.AT_COMMAND_LINE
                            : Person.of(new AccountManager(context.store(), context.system(), by).named(by)));
            return true;
        });
    }

    /** Prints the id of the run, and says on standard error whether it goes out or waits. */
    static void printOutcome(DueRun due, Terminal terminal) {
        terminal.print(Message.verbatim(String.valueOf(due.run())));
        terminal.tell(
                due.state() == DueRun.State.HELD ? "cli.held" : "cli.queued", due.report(), String.valueOf(due.run()));
    }

    @Command(
            name = "sign",
            description = "Signs a bulletin that waits, so that it goes out; or rejects it; or lists those that wait.")
    public static final class Sign extends BulletinCommand {
        private record Line(Dispatch dispatch, Dispatch.Hold hold, Run.Part part) {}

        @Parameters(paramLabel = "RUN", arity = "0..1", description = "The id of the run, or its start. Default: list.")
        private @Nullable String run;

        @Option(names = "--comment", paramLabel = "TEXT", description = "Print this on page one.")
        private String comment = "";

        @Option(names = "--reject", paramLabel = "REASON", description = "Do not send the bulletin.")
        private @Nullable String rejection;

        @Mixin
        private FormatOption format;

        @Override
        void decide(ServiceContext context, Person person) {
            if (rejection != null && !comment.isEmpty()) {
                throw InputException.of("error.exclusive-options", Message.allOf(List.of("--comment", "--reject")));
            }
            if (run == null) {
                if (rejection != null || !comment.isEmpty()) {
                    throw InputException.of("error.no-run-named");
                }
                format.print(List.of(context.store().<ResultTable>read(Sign::waiting)));
            } else if (rejection != null) {
                new SignOffs(context).reject(run, person, rejection);
                terminal().tell("cli.rejected");
            } else {
                out().println(new SignOffs(context).sign(run, person, comment).id());
                terminal().tell("cli.signed");
            }
        }

        private static ResultTable waiting(Transaction transaction) {
            List<Line> lines = transaction.dispatches().waiting().stream()
                    .map(dispatch -> new Line(
                            dispatch,
                            transaction.dispatches().hold(dispatch).orElseThrow(),
                            transaction.runs().parts(dispatch.run()).get(0)))
                    .toList();
            return ResultTable.of("waiting", lines)
                    .column("run", line -> line.dispatch.run())
                    .column("report", line -> line.dispatch.report())
                    .column("as_of", line -> line.dispatch.asOf())
                    .column("status", line -> line.part.status())
                    .column("signers", line -> String.join(" | ", line.hold.names()))
                    .column(
                            "deadline",
                            line -> Optional.ofNullable(line.hold.deadline())
                                    .map(time ->
                                            time.truncatedTo(ChronoUnit.SECONDS).toString())
                                    .orElse(""))
                    .column("if_unsigned", line -> Names.of(line.hold.ifUnsigned()))
                    .column("headline", line -> line.part.headline().toString())
                    .build();
        }
    }

    @Command(name = "withdraw", description = "Withdraws a bulletin that was sent, and tells those who received it.")
    public static final class Withdraw extends BulletinCommand {
        @Parameters(paramLabel = "RUN", description = "The id at the foot of the PDF, or its start.")
        private String run;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "The recipients read this.")
        private String reason = "";

        @Override
        void decide(ServiceContext context, Person person) {
            new Corrections(context).withdraw(run, person, reason);
            terminal().tell("cli.withdrawn");
        }
    }

    @Command(
            name = "correct",
            description = "Makes a bulletin again from today's inputs and rules, and sends it as a correction.")
    public static final class Correct extends BulletinCommand {
        @Parameters(paramLabel = "RUN", description = "The id at the foot of the PDF, or its start.")
        private String run;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "It is printed on page one.")
        private String reason = "";

        @Option(names = "--accept-input", description = "Accept an input that the input checks stop. This is recorded.")
        private boolean acceptsInput;

        @Override
        void decide(ServiceContext context, Person person) {
            printOutcome(new Corrections(context).correct(run, person, reason, acceptsInput), terminal());
        }
    }
}
