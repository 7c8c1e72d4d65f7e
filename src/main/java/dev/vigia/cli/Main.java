package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Message;
import dev.vigia.Release;
import dev.vigia.cli.analysis.DescribeCommand;
import dev.vigia.cli.analysis.EvaluateCommand;
import dev.vigia.cli.analysis.ExcessCommand;
import dev.vigia.cli.analysis.ForecastCommand;
import dev.vigia.cli.analysis.NowcastCommand;
import dev.vigia.cli.analysis.PricesCommand;
import dev.vigia.cli.analysis.SimulateCommand;
import dev.vigia.cli.common.Converters;
import dev.vigia.cli.common.ExitCodes;
import dev.vigia.cli.common.Logging;
import dev.vigia.cli.common.Misuse;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.operate.BackupCommand;
import dev.vigia.cli.operate.FetchCommand;
import dev.vigia.cli.operate.ResendCommand;
import dev.vigia.cli.operate.RestoreCommand;
import dev.vigia.cli.operate.ScheduleCommand;
import dev.vigia.cli.operate.ServeCommand;
import dev.vigia.cli.operate.TestMailCommand;
import dev.vigia.cli.operate.UnsubscribeCommand;
import dev.vigia.cli.operate.UpgradeCommand;
import dev.vigia.cli.operate.UsersCommand;
import dev.vigia.cli.rules.RulesCommand;
import dev.vigia.cli.runs.BulletinCommand;
import dev.vigia.cli.runs.DemoCommand;
import dev.vigia.cli.runs.ReproduceCommand;
import dev.vigia.cli.runs.RunCommand;
import dev.vigia.cli.runs.RunsCommand;
import dev.vigia.cli.runs.UploadsCommand;
import dev.vigia.cli.setup.InitCommand;
import dev.vigia.cli.setup.InspectCommand;
import dev.vigia.cli.setup.MessagesCommand;
import dev.vigia.input.DateText;
import dev.vigia.input.Typed;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit 0: done, alerts included; 2: bad input, configuration or rules; 1: anything else. */
@Command(
        name = "vigia",
        description = "PDF bulletins that ministries and companies can act on.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false)
public final class Main {

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            InitCommand.class,
            RunCommand.class,
            FetchCommand.class,
            ServeCommand.class,
            ScheduleCommand.class,
            RunsCommand.class,
            ReproduceCommand.class,
            UploadsCommand.class,
            BulletinCommand.Sign.class,
            BulletinCommand.Withdraw.class,
            BulletinCommand.Correct.class,
            TestMailCommand.class,
            ResendCommand.class,
            UnsubscribeCommand.class,
            RulesCommand.class,
            UsersCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            UpgradeCommand.class,
            MessagesCommand.class,
            InspectCommand.class,
            NowcastCommand.class,
            ExcessCommand.class,
            EvaluateCommand.class,
            ForecastCommand.class,
            DescribeCommand.class,
            PricesCommand.class,
            SimulateCommand.class,
            CompletionCommand.class);

    @Mixin(name = Terminal.MIXIN)
    private Terminal terminal;

    private Main() {}

    /** Describing a command's options takes time, so the commands that are not {@code wanted} get only a name and a summary. */
    static CommandLine commandLine(Predicate<String> wanted) {
        CommandLine line = new CommandLine(new Main());
        for (Class<?> type : COMMANDS) {
            Command command = type.getAnnotation(Command.class);
            if (wanted.test(command.name())) {
                line.addSubcommand(type);
            } else {
                CommandSpec summary = CommandSpec.create().name(command.name());
                summary.usageMessage().description(command.description());
                line.addSubcommand(summary);
            }
        }
        return line;
    }

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new StandardOutput(), false, UTF_8);
        System.exit(run(out, new PrintWriter(System.err, true, UTF_8), arguments));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Logging.quiet();
        CommandLine command = commandLine(List.of(arguments)::contains)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false);
        Terminal terminal = command.<Main>getCommand().terminal;
        terminal.follow(List.of(arguments));
        command.setParameterExceptionHandler((problem, typed) -> Misuse.explain(problem, terminal))
                .setExecutionExceptionHandler((problem, line, parsed) -> ExitCodes.failed(problem, terminal));
        command.registerConverter(LocalDate.class, Converters.of(DateText::unambiguous));
        command.registerConverter(BigDecimal.class, Converters.of(Typed::number));
        Converters.registerEnums(command);
        try {
            int code = command.execute(arguments);
            if (out.checkError() && code == 0) {
                terminal.fail(Message.of("error.output-cut"));
                return ExitCodes.FAILED;
            }
            return code;
        } catch (OutOfMemoryError e) {
            terminal.fail(Message.of("error.out-of-memory"));
            return ExitCodes.FAILED;
        } finally {
            err.flush();
        }
    }

    /** Standard output, which raises no error when its reader, such as {@code head}, has had enough. */
    private static final class StandardOutput extends FileOutputStream {
        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                if (!"Broken pipe".equals(e.getMessage())) {
                    throw e;
                }
            }
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"vigia " + Release.VERSION};
        }
    }
}
