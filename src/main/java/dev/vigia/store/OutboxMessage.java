package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mail, webhook call or copy to a folder, for one recipient.
 *
 * @param token the same whenever the same thing is sent to the same recipient; it makes the Message-ID
 * @param address empty for the workspace's own output folder
 * @param run the run that it is about; empty if there is none
 * @param files the names of that run's outputs that go with it, a line each
 * @param readyAt when it is tried next or, once it is sent, when it was sent
 * @param node the process that is sending it
 * @param note why it has not been sent
 * @param thread the tokens of the messages that it follows, oldest first, between spaces
 * @param failingSince when it, or the server that it waits for, first failed; null if neither has
 * @param serverPausedUntil if the server was at fault in the last attempt, the time until which it is left alone
 */
public record OutboxMessage(
        long id,
        String token,
        Topic topic,
        Channel channel,
        String address,
        String subject,
        String body,
        String run,
        String files,
        Instant madeAt,
        State state,
        int attempts,
        Instant readyAt,
        @Nullable String node,
        Message note,
        String thread,
        @Nullable Instant failingSince,
        @Nullable Instant serverPausedUntil) {
    /** What it is about. */
    public enum Topic {
        REPORT,
        ALERTS,
        OPERATOR,
        /** A bulletin or a change of rules waits for the recipient's approval. */
        APPROVAL,
        WITHDRAWAL,
        CORRECTION
    }

    /** How it travels. */
    public enum Channel {
        MAIL,
        WEBHOOK,
        FOLDER
    }

    /** Where it stands. */
    public enum State {
        PENDING,
        SENT,
        REFUSED,
        /** It is no longer wanted, and cannot be sent again. */
        CANCELLED
    }

    /** Returns an address as it may be shown or logged. The path of a webhook is a secret, so it is left out. */
    public static String shown(String address) {
        return address.replaceFirst("(?is)^(https?://[^/?#]*)[/?#].+", "$1/...");
    }

    public String shownAddress() {
        return shown(address);
    }

    public List<String> threadTokens() {
        return thread.isEmpty() ? List.of() : Arrays.asList(thread.split(" "));
    }

    /** Returns the message after an attempt that ended it. */
    public OutboxMessage ended(State outcome, Instant now, Message why) {
        return tried(outcome, now, why, null, null);
    }

    /**
     * Returns the message after an attempt that failed.
     *
     * @param outcome {@code PENDING} to try again at {@code next}, or {@code REFUSED} to give up
     * @param pausesServer whether the other messages for the same server must also wait until {@code next}
     */
    public OutboxMessage failed(State outcome, Instant since, Instant next, Message why, boolean pausesServer) {
        return tried(outcome, next, why, since, pausesServer ? next : null);
    }

    private OutboxMessage tried(
            State outcome, Instant next, Message why, @Nullable Instant since, @Nullable Instant pausedUntil) {
        return new OutboxMessage(
                id,
                token,
                topic,
                channel,
                address,
                subject,
                body,
                run,
                files,
                madeAt,
                outcome,
                attempts + 1,
                next,
                null,
                why,
                thread,
                since,
                pausedUntil);
    }
}
