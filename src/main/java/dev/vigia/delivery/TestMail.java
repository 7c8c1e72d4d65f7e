package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Texts;
import dev.vigia.store.Outbox;
import dev.vigia.store.OutboxMessage;
import dev.vigia.workspace.FileSet;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sends one message straight to the mail server, to try the settings. It does not pass through the outbox. */
public final class TestMail {
    private TestMail() {}

    /**
     * Sends the message, and returns the server's reason if it was not accepted.
     *
     * @throws InputException if {@code address} is not a mail address, or no server is configured
     */
    public static Optional<Message> send(
            String address,
            MailSettings mail,
            WorkspaceSettings workspaceSettings,
            UnaryOperator<@Nullable String> environment,
            Instant now)
            throws InterruptedException {
        String to = Recipient.mailAddress(address).getAddress();
        if (mail.host().isEmpty()) {
            throw InputException.of("error.no-mail-server");
        }
        Texts texts = new Texts(workspaceSettings.languages().get(0));
        OutboxMessage message = new Outbox.Entry(
                        Digests.ofParts("test", to, now),
                        OutboxMessage.Topic.OPERATOR,
                        OutboxMessage.Channel.MAIL,
                        to,
                        texts.say("mail.test.subject"),
                        texts.say("mail.test", mail.host()) + "\n",
                        "",
                        List.of(),
                        List.of())
                .queued(0, now);
        try {
            new Mailer(environment, Mailer.TO_GREET)
                    .send(
                            mail,
                            new MimeMail(message, FileSet.EMPTY, Optional.empty()),
                            workspaceSettings.output(),
                            now);
            return Optional.empty();
        } catch (DeliveryException refusal) {
            return Optional.of(refusal.reason());
        }
    }
}
