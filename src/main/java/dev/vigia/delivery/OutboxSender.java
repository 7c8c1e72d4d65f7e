package dev.vigia.delivery;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.delivery.DeliveryException.Fault;
import dev.vigia.net.Secret;
import dev.vigia.rules.Audiences;
import dev.vigia.store.DeliveryStatus;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Empties the outbox of one channel. A message is marked as sent only after it has been accepted, so a process that dies
 * between the two sends it again, under the same id. Nothing else repeats a message.
 */
public final class OutboxSender {
    /** What sending needs from the configuration in force. */
    public record Routes(
            WorkspaceSettings workspaceSettings,
            List<Recipient> recipients,
            MailSettings mail,
            MessageComposer composer) {}

    /** A message that has failed for this long is given up. */
    private static final Duration PATIENCE = Duration.ofDays(3);

    private final Store store;
    private final OutboxMessage.Channel channel;
    private final String node;
    private final Clock clock;
    private final UnaryOperator<@Nullable String> environment;
    private final Mailer mailer;
    private final Webhook webhook = new Webhook();

    /** The outcome of an attempt that could not be recorded, because the database was out of reach. */
    private @Nullable OutboxMessage unrecorded;

    /** A digest of the mail settings and the secret, as they were when last looked at. */
    private String mailConfiguration = "";

    public OutboxSender(
            Store store,
            OutboxMessage.Channel channel,
            String node,
            Clock clock,
            UnaryOperator<@Nullable String> environment) {
        this.store = store;
        this.channel = channel;
        this.node = node;
        this.clock = clock;
        this.environment = environment;
        mailer = new Mailer(environment, Mailer.TO_GREET);
    }

    /** Tries the next message that is due, and returns whether there was one. One thread at a time may call it. */
    public boolean deliverNext(Routes routes) throws InterruptedException {
        if (unrecorded == null) {
            if (channel == OutboxMessage.Channel.MAIL) {
                endPauseIfReconfigured(routes.mail);
            }
            Optional<OutboxMessage> next = store.read(
                            transaction -> transaction.outbox().next(channel, node, clock.instant()))
                    .flatMap(seen ->
                            store.write(transaction -> transaction.outbox().take(channel, node, clock.instant())));
            if (next.isEmpty()) {
                return false;
            }
            unrecorded = attempt(next.get(), routes);
        }
        OutboxMessage outcome = unrecorded;
        store.change(transaction -> record(transaction, outcome, routes));
        unrecorded = null;
        return true;
    }

    /** An operator who corrects the password or the host should not have to wait for the pause to end. */
    private void endPauseIfReconfigured(MailSettings mail) {
        String secret;
        try {
            secret = mail.secret().find(environment).orElse("");
        } catch (InputException unreadable) {
            secret = "";
        }
        String configuration = Digests.ofParts(mail, secret);
        if (!configuration.equals(mailConfiguration)
                && store.read(transaction -> transaction.outbox().isMailPaused(clock.instant()))) {
            store.change(transaction -> transaction.outbox().endPause(channel, "", clock.instant()));
        }
        mailConfiguration = configuration;
    }

    private OutboxMessage attempt(OutboxMessage message, Routes routes) throws InterruptedException {
        try {
            Optional<Run> run = store.read(transaction -> transaction.runs().find(message.run()));
            if (message.address().isEmpty()) {
                FolderCopies.deliver(
                        message, run.orElseThrow(), files(message), routes.workspaceSettings.output(), clock.instant());
                return message.ended(OutboxMessage.State.SENT, clock.instant(), Message.NONE);
            }
            Recipient recipient = recipient(message, routes);
            Optional<Message> unwanted = store.read(transaction -> recipient.whyUnwanted(
                    transaction, message.topic(), run.map(Run::report).orElse("")));
            if (unwanted.isPresent()) {
                return message.ended(OutboxMessage.State.CANCELLED, clock.instant(), unwanted.get());
            }
            send(message, run, recipient, routes);
            return message.ended(OutboxMessage.State.SENT, clock.instant(), Message.NONE);
        } catch (DeliveryException refusal) {
            return failed(message, refusal);
        } catch (StoreException outage) {
            throw outage;
        } catch (RuntimeException problem) {
            Message reason =
                    problem instanceof InputException known ? known.reason() : Message.verbatim(problem.toString());
            return failed(
                    message,
                    new DeliveryException(
                            reason.withTexts(text -> text.replace(message.address(), message.shownAddress())),
                            Fault.MESSAGE));
        }
    }

    private Recipient recipient(OutboxMessage message, Routes routes) throws DeliveryException {
        return routes.recipients.stream()
                .filter(listed ->
                        listed.channel() == channel && listed.address().equals(message.address()))
                .findFirst()
                .or(() -> store.read(transaction -> transaction.accounts().find(message.address()))
                        .filter(account -> message.topic() == OutboxMessage.Topic.APPROVAL)
                        .flatMap(account -> Recipient.of(
                                account, routes.workspaceSettings.languages().get(0))))
                .orElseThrow(() -> new DeliveryException(Message.of("note.recipient-removed"), Fault.RECIPIENT));
    }

    private OutboxMessage failed(OutboxMessage message, DeliveryException refusal) {
        Instant now = clock.instant();
        Instant since = requireNonNullElse(message.failingSince(), now);
        Duration failing = Duration.between(since, now);
        boolean isFinal = refusal.fault() == Fault.RECIPIENT || failing.compareTo(PATIENCE) > 0;
        return message.failed(
                isFinal ? OutboxMessage.State.REFUSED : OutboxMessage.State.PENDING,
                since,
                refusal.fault() == Fault.RECIPIENT ? now : now.plus(refusal.pauseAfter(failing)),
                refusal.reason(),
                refusal.fault().pausesServer());
    }

    private void send(OutboxMessage message, Optional<Run> run, Recipient recipient, Routes routes)
            throws DeliveryException, InterruptedException {
        Instant now = clock.instant();
        WorkspaceSettings settings = routes.workspaceSettings;
        switch (channel) {
            case MAIL -> {
                Optional<String> stopLink = run.filter(known -> message.topic() != OutboxMessage.Topic.APPROVAL)
                        .map(known -> stopLink(recipient, known.report(), routes));
                mailer.send(
                        routes.mail,
                        new MimeMail(message, files(message), stopLink),
                        settings.output().resolve("mail"),
                        now);
            }
            case WEBHOOK -> {
                Secret secret = new Secret(
                        Optional.of(recipient.secretFile())
                                .filter(file -> !file.isEmpty())
                                .map(settings.workspace()::resolve),
                        "VIGIA_WEBHOOK_SECRET");
                webhook.post(
                        message,
                        recipient.format() == WebhookFormat.JSON
                                ? Optional.of(secret.read(environment))
                                : Optional.empty(),
                        now);
            }
            case FOLDER ->
                FolderCopies.deliver(
                        message,
                        run.orElseThrow(),
                        files(message),
                        settings.workspace().resolve(recipient.address()),
                        now);
        }
    }

    /** If recipients cannot reach the console, the link writes to an operator, or else to the sender. */
    private String stopLink(Recipient recipient, String report, Routes routes) {
        String consoleUrl = routes.composer.consoleUrl();
        if (!consoleUrl.isEmpty()) {
            return StopLinks.page(
                    consoleUrl,
                    store.write(
                            transaction -> transaction.outbox().subscriptions().of(recipient.address(), report)));
        }
        String contact = routes.recipients.stream()
                .filter(listed -> listed.channel() == OutboxMessage.Channel.MAIL && listed.isIn(Audiences.OPERATOR))
                .map(Recipient::address)
                .findFirst()
                .orElseGet(() -> Recipient.mailAddress(routes.mail.from()).getAddress());
        return StopLinks.request(contact, report);
    }

    private FileSet files(OutboxMessage message) {
        List<String> names = message.files().lines().toList();
        return store.read(transaction -> new FileSet(transaction.runs().outputs(message.run()).stream()
                .filter(output -> names.contains(output.name()))
                .collect(Collectors.toMap(
                        Run.Output::name, output -> transaction.contents().get(output.content())))));
    }

    private void record(Transaction transaction, OutboxMessage outcome, Routes routes) {
        Instant now = clock.instant();
        transaction.outbox().save(outcome);
        String to =
                outcome.address().isEmpty() ? routes.workspaceSettings.output().toString() : outcome.shownAddress();
        // A notice about a notice that failed would go round for ever.
        if (outcome.state() == OutboxMessage.State.REFUSED && outcome.topic() != OutboxMessage.Topic.OPERATOR) {
            routes.composer.operator(
                    transaction, "refused", to, outcome.note(), outcome.token() + outcome.attempts(), now);
        } else if (outcome.state() == OutboxMessage.State.PENDING
                && !now.isBefore(requireNonNullElse(outcome.failingSince(), now).plus(DeliveryStatus.GRACE))) {
            routes.composer.operator(
                    transaction,
                    "delayed",
                    Names.of(channel),
                    outcome.note().at(to),
                    LocalDate.ofInstant(now, ZoneOffset.UTC).toString(),
                    now);
        }
    }
}
