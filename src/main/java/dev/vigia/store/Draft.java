package dev.vigia.store;

import java.time.Instant;

/**
 * One person's change to one table of rules.
 *
 * @param base the edition that it started from
 * @param content the digest of its cells
 * @param answer why it was sent back, or who approved it
 */
public record Draft(
        long id,
        String ruleTable,
        String author,
        State state,
        long base,
        String content,
        String reason,
        String answer,
        Instant changedAt) {
    /** Where it stands. */
    public enum State {
        EDITING,
        SUBMITTED,
        LIVE,
        DISCARDED
    }

    public boolean isOpen() {
        return state == State.EDITING || state == State.SUBMITTED;
    }

    /** Any edit takes a submitted draft back. */
    public Draft edited(long otherBase, String otherContent, Instant now) {
        return new Draft(id, ruleTable, author, State.EDITING, otherBase, otherContent, reason, answer, now);
    }

    public Draft moved(State next, String why, String reply, Instant now) {
        return new Draft(id, ruleTable, author, next, base, content, why, reply, now);
    }
}
