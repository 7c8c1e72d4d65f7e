package dev.vigia.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One delivery to one recipient.
 *
 * @param token the same whenever the same thing is sent to the same recipient; it makes the Message-ID
 * @param run the run that it is about; empty if there is none
 * @param files the names of that run's outputs that go with it, a line each
 * @param node the process that is sending it
 * @param note the last refusal
 */
public record Message(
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
        String note) {
    /** What it is about. */
    public enum Topic {
        REPORT,
        ALERTS,
        OPERATOR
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
        REFUSED
    }

    /** After an attempt; {@code next} is when to try again, if it is still pending. */
    public Message tried(State outcome, Instant next, String refusal) {
        return new Message(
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
                refusal);
    }
}
