package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A line of the queue: a report that was due at a time, and what became of that.
 *
 * @param asOf null for the day on which it is due
 * @param sends whether it goes to the recipients and moves the alerts on
 * @param attempts how often it was started; only the latest attempt may publish
 * @param readyAt when it may next be tried
 * @param input the digest of the input that it was made from, for a report that waits for its input
 * @param note why it waits, failed or was skipped
 */
public record DueRun(
        long id,
        String report,
        Cause cause,
        Instant dueAt,
        @Nullable LocalDate asOf,
        boolean sends,
        State state,
        int attempts,
        int failures,
        Instant readyAt,
        @Nullable Instant finishedAt,
        String node,
        @Nullable String run,
        String input,
        Message note) {
    /** What made it due. */
    public enum Cause {
        SCHEDULE,
        ARRIVAL,
        CONSOLE,
        COMMAND
    }

    /** Where it stands. */
    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        SKIPPED,
        /** The bulletin is made, and waits for sign-off. */
        HELD
    }

    public boolean isOpen() {
        return state == State.WAITING || state == State.RUNNING;
    }

    public DueRun startedOn(String otherNode) {
        return new DueRun(
                id,
                report,
                cause,
                dueAt,
                asOf,
                sends,
                State.RUNNING,
                attempts + 1,
                failures,
                readyAt,
                null,
                otherNode,
                null,
                input,
                Message.NONE);
    }

    public DueRun postponed(Instant until, Message why) {
        return new DueRun(
                id,
                report,
                cause,
                dueAt,
                asOf,
                sends,
                State.WAITING,
                attempts,
                failures,
                until,
                null,
                node,
                null,
                input,
                why);
    }

    public DueRun withFailure() {
        return new DueRun(
                id,
                report,
                cause,
                dueAt,
                asOf,
                sends,
                state,
                attempts,
                failures + 1,
                readyAt,
                finishedAt,
                node,
                run,
                input,
                note);
    }

    public DueRun ended(State ending, Instant now, Message why) {
        return new DueRun(
                id, report, cause, dueAt, asOf, sends, ending, attempts, failures, readyAt, now, node, null, input,
                why);
    }

    public DueRun done(Instant now, String madeRun, String inputDigest) {
        return made(State.DONE, now, madeRun, inputDigest, Message.NONE);
    }

    public DueRun held(Instant now, String madeRun, String inputDigest) {
        return made(State.HELD, now, madeRun, inputDigest, Message.of("note.waiting-for-sign-off"));
    }

    private DueRun made(State next, Instant now, String madeRun, String inputDigest, Message why) {
        return new DueRun(
                id,
                report,
                cause,
                dueAt,
                asOf,
                sends,
                next,
                attempts,
                failures,
                readyAt,
                now,
                node,
                madeRun,
                inputDigest,
                why);
    }
}
