package dev.vigia.cli.operate;

import dev.vigia.Message;
import dev.vigia.cli.common.Logging;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.Service;
import dev.vigia.web.Console;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the scheduler, delivery and the web console until it is stopped.")
public final class ServeCommand extends WorkspaceCommand implements Callable<Integer> {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Of the console (default: 8080); 0 takes any that is free.")
    private @Nullable String port;

    @Override
    public Integer call() throws InterruptedException {
        Optional<Integer> chosen = Optional.ofNullable(port).map(text -> Settings.wholeNumber(text, 0, 65_535));
        Logging.forService();
        Service service = Service.open(Workspace.openOrCreate(home.root()), WorkspaceOption.system());
        Console console;
        try {
            console = Console.start(
                    service,
                    chosen.orElse(service.activeConfiguration().settings().port()));
        } catch (RuntimeException e) {
            service.close();
            throw e;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            console.close();
            service.close();
            LoggerFactory.getLogger(ServeCommand.class).info("Stopped.");
        }));
        service.start();
        InstalledDefaults.notice(service.activeConfiguration().lastKnown().workspace())
                .map(Message::toString)
                .ifPresent(LoggerFactory.getLogger(ServeCommand.class)::info);
        out().println(console.url());
        out().flush();
        console.firstAdminLink().ifPresent(link -> terminal().tell("cli.first-account", link));
        new CountDownLatch(1).await();
        return 0;
    }
}
