package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.store.Message;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Empties the outbox of one channel. A message is marked as sent only after it has been accepted, so a process that dies
 * between the two sends it again, under the same id; nothing else repeats one.
 */
public final class OutboxSender {
    /** What sending needs from the configuration in force. */
    public record Routes(WorkspaceSettings office, List<Recipient> recipients, MailSettings mail, MessageComposer correspondence) {}

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    private static final Duration PATIENCE = Duration.ofDays(3);
    private static final Duration UNTIL_OPERATOR_IS_TOLD = Duration.ofMinutes(1);

    private final Store store;
    private final Message.Channel channel;
    private final String node;
    private final Clock clock;
    private final UnaryOperator<@Nullable String> environment;
    private final Webhook webhook = new Webhook();

    /** The outcome that the database was not there to hear. */
    private @Nullable Message unrecorded;

    public OutboxSender(
            Store store,
            Message.Channel channel,
            String node,
            Clock clock,
            UnaryOperator<@Nullable String> environment) {
        this.store = store;
        this.channel = channel;
        this.node = node;
        this.clock = clock;
        this.environment = environment;
    }

    /** Tries the next message that is due, and returns whether there was one. One thread at a time may call it. */
    public boolean deliverNext(Routes routes) throws InterruptedException {
        if (unrecorded == null) {
            Optional<Message> next = store.read(
                            transaction -> transaction.outbox().next(channel, node, clock.instant()))
                    .flatMap(seen ->
                            store.write(transaction -> transaction.outbox().take(channel, node, clock.instant())));
            if (next.isEmpty()) {
                return false;
            }
            unrecorded = attempt(next.get(), routes);
        }
        Message outcome = unrecorded;
        store.change(transaction -> record(transaction, outcome, routes));
        unrecorded = null;
        return true;
    }

    private Message attempt(Message message, Routes routes) throws InterruptedException {
        try {
            send(message, routes);
            return message.tried(Message.State.SENT, clock.instant(), "");
        } catch (DeliveryException refusal) {
            return refused(message, String.valueOf(refusal.getMessage()), refusal.isPermanent());
        } catch (StoreException outage) {
            throw outage;
        } catch (RuntimeException problem) {
            return refused(message, problem instanceof InputException known ? known.text() : problem.toString(), false);
        }
    }

    private Message refused(Message message, String reason, boolean permanent) {
        Instant now = clock.instant();
        Duration pause = Collections.min(
                List.of(LONGEST_PAUSE, FIRST_PAUSE.multipliedBy(1L << Math.min(message.attempts(), 16))));
        return message.tried(
                permanent || now.isAfter(message.madeAt().plus(PATIENCE))
                        ? Message.State.REFUSED
                        : Message.State.PENDING,
                now.plus(pause),
                reason);
    }

    private void send(Message message, Routes routes) throws DeliveryException, InterruptedException {
        Workspace workspace = routes.office.workspace();
        Optional<Recipient> recipient = routes.recipients.stream()
                .filter(listed ->
                        listed.channel() == channel && listed.address().equals(message.address()))
                .findFirst();
        if (recipient.isEmpty() && !message.address().isEmpty()) {
            throw new DeliveryException("no longer among the recipients", true);
        }
        switch (channel) {
            case MAIL ->
                new Mailer(routes.mail, routes.office.output().resolve("mail"), environment)
                        .send(message, files(message));
            case WEBHOOK ->
                webhook.post(
                        message,
                        new Secret(
                                        recipient
                                                .map(Recipient::secretFile)
                                                .filter(file -> !file.isEmpty())
                                                .map(workspace::resolve),
                                        "VIGIA_WEBHOOK_SECRET")
                                .read(environment),
                        clock.instant());
            case FOLDER -> {
                Path folder = recipient
                        .map(listed -> workspace.resolve(listed.address()))
                        .orElse(routes.office.output());
                files(message).files().forEach((name, content) -> Outputs.write(folder.resolve(name), content.bytes()));
                Outputs.sweep(folder, clock.instant().minus(LONGEST_PAUSE));
            }
        }
    }

    private FileSet files(Message message) {
        List<String> names = message.files().lines().toList();
        return store.read(transaction -> new FileSet(transaction.runs().outputs(message.run()).stream()
                .filter(output -> names.contains(output.name()))
                .collect(Collectors.toMap(
                        Run.Output::name, output -> transaction.contents().get(output.content())))));
    }

    private void record(Transaction transaction, Message outcome, Routes routes) {
        Instant now = clock.instant();
        transaction.outbox().save(outcome);
        String to = outcome.address().isEmpty() ? routes.office.output().toString() : outcome.address();
        // A notice about a notice that failed would go round for ever.
        if (outcome.state() == Message.State.REFUSED && outcome.topic() != Message.Topic.OPERATOR) {
            routes.correspondence.operator(transaction, "refused", to, outcome.note(), outcome.token(), now);
        } else if (outcome.state() == Message.State.PENDING
                && now.isAfter(outcome.madeAt().plus(UNTIL_OPERATOR_IS_TOLD))) {
            routes.correspondence.operator(
                    transaction,
                    "delayed",
                    Names.of(channel),
                    to + ": " + outcome.note(),
                    LocalDate.ofInstant(now, ZoneOffset.UTC).toString(),
                    now);
        }
    }
}
