package dev.vigia.cli.operate;

import dev.vigia.Message;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.delivery.MailSettings;
import dev.vigia.delivery.TestMail;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.workspace.Workspace;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "test-mail",
        description = "Sends one message through the mail server, and says why if it is not accepted.")
public final class TestMailCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ADDRESS", description = "The mail address to send it to.")
    private String address;

    @Override
    public Integer call() throws InterruptedException {
        Workspace workspace = home.open();
        SystemEnvironment system = WorkspaceOption.system();
        MailSettings mail = ServiceSettings.of(workspace, system).mail();
        Optional<Message> refusal =
                TestMail.send(address, mail, WorkspaceSettings.of(workspace), system.environment(), system.now());
        String server = mail.host() + ":" + mail.port();
        if (refusal.isPresent()) {
            terminal().fail(Message.of("cli.mail-refused", server, refusal.get()));
            return 1;
        }
        terminal().print("cli.mail-accepted", server, address);
        return 0;
    }
}
