package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Message;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Texts;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Outbox;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Decides who is told of what the service does, and queues a message for each in their language. Every method works in
 * the caller's transaction. An {@code occasion} tells one sending from another: a repeat with the same one queues nothing.
 */
public final class MessageComposer {
    /** A change in an alert's life. */
    public record News(TrackedAlert alert, TrackedAlert.Step step) {}

    private final WorkspaceSettings workspaceSettings;
    private final List<Recipient> recipients;
    private final String consoleUrl;

    /** {@code consoleUrl} may be empty. */
    public MessageComposer(WorkspaceSettings workspaceSettings, List<Recipient> recipients, String consoleUrl) {
        this.workspaceSettings = workspaceSettings;
        this.recipients = recipients;
        this.consoleUrl = consoleUrl;
    }

    String consoleUrl() {
        return consoleUrl;
    }

    private LetterQueue queue(Transaction transaction, Instant now) {
        return new LetterQueue(workspaceSettings, recipients, consoleUrl, transaction, now);
    }

    /** Queues every output for the workspace's own folder. */
    public void file(Transaction transaction, Run run, String occasion, Instant now) {
        List<String> files = transaction.runs().outputs(run.id()).stream()
                .map(Run.Output::name)
                .toList();
        transaction
                .outbox()
                .add(
                        new Outbox.Entry(
                                Digests.ofParts(occasion, run.id()),
                                OutboxMessage.Topic.REPORT,
                                OutboxMessage.Channel.FOLDER,
                                "",
                                "",
                                "",
                                run.id(),
                                files,
                                List.of()),
                        now);
    }

    /** Queues each part of the run for those who may see it. */
    public void report(Transaction transaction, Run run, String occasion, Instant now) {
        BulletinLetters letters = new BulletinLetters(queue(transaction, now));
        letters.copies(run).forEach(copy -> letters.add(run, copy, occasion));
    }

    /** Cancels the unsent messages about the run, and tells those who received it, in the same thread. */
    public void withdrawn(Transaction transaction, Run run, String reason, String actor, String occasion, Instant now) {
        new CorrectionLetters(queue(transaction, now), run, reason, actor).withdraw(occasion);
    }

    /**
     * Cancels the unsent messages about {@code original}, and sends {@code correction} in its place. Those who received
     * the original get the correction in the same thread. Its other recipients get it as an ordinary bulletin.
     *
     * @param changedFigures words a line for each figure that changed
     */
    public void corrected(
            Transaction transaction,
            Run original,
            Run correction,
            String reason,
            Function<Texts, List<String>> changedFigures,
            String actor,
            String occasion,
            Instant now) {
        new CorrectionLetters(queue(transaction, now), original, reason, actor)
                .correct(correction, changedFigures, occasion);
    }

    /** Queues one message for each recipient whom any of the changes concerns. They are all of one report. */
    public void alerts(Transaction transaction, List<News> changes, boolean simulated, Instant now) {
        new AlertLetters(queue(transaction, now), simulated).add(changes);
    }

    /**
     * Sends a bulletin that waits for sign-off to the approvers. If none of them has an address, the operators are told.
     *
     * @param explanation words the paragraphs that say why it waits, and what happens if nobody signs
     */
    public void awaitingSignOff(
            Transaction transaction,
            Run run,
            Predicate<Account> maySign,
            Function<Texts, List<String>> explanation,
            String occasion,
            Instant now) {
        new StaffLetters(queue(transaction, now)).awaitingSignOff(run, maySign, explanation, occasion);
    }

    /** Cancels the unsent requests to sign the run. */
    public void signOffSettled(Transaction transaction, Run run) {
        transaction.outbox().about(run.id()).stream()
                .filter(message -> message.topic() == OutboxMessage.Topic.APPROVAL)
                .forEach(message -> transaction.outbox().cancel(message, Message.of("note.sign-off-settled")));
    }

    /** Tells the approvers, other than its author, that a draft has been submitted. */
    public void ruleChangeWaiting(Transaction transaction, Draft draft, Instant now) {
        new StaffLetters(queue(transaction, now)).ruleChangeWaiting(draft);
    }

    /**
     * Tells the operators, the log and the audit log.
     *
     * @param what names the message "operator.WHAT", whose argument is {@code about}
     */
    public void operator(
            Transaction transaction, String what, String about, Message detail, String occasion, Instant now) {
        new StaffLetters(queue(transaction, now)).operator(what, about, detail, occasion);
    }
}
