package dev.vigia.sources;

import dev.vigia.Explained;
import dev.vigia.Message;
import java.time.Duration;
import java.util.Optional;

/** One attempt to fetch a source failed. */
final class FetchException extends Exception implements Explained {
    private final transient Message reason;
    private final transient Optional<Duration> retryAfter;

    private FetchException(Message reason, Optional<Duration> retryAfter) {
        this.reason = reason;
        this.retryAfter = retryAfter;
    }

    /** Returns a failure that another attempt would not mend. */
    static FetchException lasting(String key, Object... arguments) {
        return new FetchException(Message.of(key, arguments), Optional.empty());
    }

    /** Returns a failure that may pass. {@code wait} is how long the server asked to be left alone. */
    static FetchException passing(Duration wait, String key, Object... arguments) {
        return new FetchException(Message.of(key, arguments), Optional.of(wait));
    }

    static FetchException passing(String key, Object... arguments) {
        return passing(Duration.ZERO, key, arguments);
    }

    @Override
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }

    /** Returns the least wait before another attempt, or nothing if one would be of no use. */
    Optional<Duration> retryAfter() {
        return retryAfter;
    }
}
