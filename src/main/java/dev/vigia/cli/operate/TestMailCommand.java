package dev.vigia.cli.operate;

import dev.vigia.Message;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.delivery.MailSettings;
import dev.vigia.delivery.TestMail;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.workspace.Workspace;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "test-mail",
        description = "Sends one message through the mail server, and says why if it is not accepted.")
public final class TestMailCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ADDRESS", description = "The mail address to send it to.")
    private String address;

    @Mixin
    private WorkspaceOption home;

    @Override
    public Integer call() throws InterruptedException {
        Workspace workspace = home.open();
        SystemEnvironment system = WorkspaceOption.system();
        MailSettings mail = ServiceSettings.of(workspace, system).mail();
        Optional<Message> refusal =
                TestMail.send(address, mail, WorkspaceSettings.of(workspace), system.environment(), system.now());
        String server = mail.host() + ":" + mail.port();
        if (refusal.isPresent()) {
            Terminal.of(command).fail(Message.of("cli.mail-refused", server, refusal.get()));
            return 1;
        }
        Terminal.of(command).print("cli.mail-accepted", server, address);
        return 0;
    }
}
