package dev.vigia.delivery;

import dev.vigia.Explained;
import dev.vigia.Message;
import java.time.Duration;

/** A message did not get through. */
final class DeliveryException extends Exception implements Explained {
    /** Where the fault lies, which decides whether the message is tried again, and when. */
    enum Fault {
        /** The recipient does not exist or is gone. Only this fault is final. */
        RECIPIENT(false, 0, 0),
        /** The server would not take this message, but may take others. */
        MESSAGE(false, 2, 600),
        /** The server cannot be reached. Trying costs it nothing, so its return is noticed within a minute. */
        UNREACHABLE(true, 2, 60),
        /** The server takes nothing from this sender at present. */
        SERVER(true, 2, 600),
        /** The server rejected the password or token. Quick repeats would lock the account. */
        SIGN_IN(true, 30, 600);

        private final boolean pausesServer;
        private final long leastSeconds;
        private final long mostSeconds;

        Fault(boolean pausesServer, long leastSeconds, long mostSeconds) {
            this.pausesServer = pausesServer;
            this.leastSeconds = leastSeconds;
            this.mostSeconds = mostSeconds;
        }

        boolean pausesServer() {
            return pausesServer;
        }
    }

    private static final int LONGEST_REASON = 500;

    /** A server's request to wait is honoured up to this length, so that a wrong one cannot stop delivery for good. */
    private static final Duration LONGEST_REQUESTED = Duration.ofDays(1);

    private final transient Message reason;
    private final Fault fault;
    private final Duration requested;

    DeliveryException(Message reason, Fault fault) {
        this(reason, fault, Duration.ZERO);
    }

    /** {@code requested} is how long the server asked to be left alone. */
    DeliveryException(Message reason, Fault fault, Duration requested) {
        this.reason = reason.withTexts(text -> Letter.line(text, LONGEST_REASON));
        this.fault = fault;
        this.requested = requested;
    }

    Fault fault() {
        return fault;
    }

    @Override
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }

    /** Returns the pause before the next attempt. It equals the time spent failing so far, so it keeps doubling. */
    Duration pauseAfter(Duration failing) {
        long own = Math.max(fault.leastSeconds, Math.min(fault.mostSeconds, failing.toSeconds()));
        Duration asked = requested.compareTo(LONGEST_REQUESTED) > 0 ? LONGEST_REQUESTED : requested;
        return asked.toSeconds() >= own ? asked : Duration.ofSeconds(own);
    }
}
