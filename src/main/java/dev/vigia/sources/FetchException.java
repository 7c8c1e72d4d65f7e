package dev.vigia.sources;

import java.time.Duration;
import java.util.Optional;

/** One attempt to fetch a source failed. */
final class FetchException extends Exception {
    private final String remedy;
    private final transient Optional<Duration> retryAfter;

    private FetchException(String cause, String remedy, Optional<Duration> retryAfter) {
        super(cause);
        this.remedy = remedy;
        this.retryAfter = retryAfter;
    }

    /** Returns a failure that another attempt would not mend. */
    static FetchException lasting(String cause, String remedy) {
        return new FetchException(cause, remedy, Optional.empty());
    }

    /** Returns a failure that may pass. {@code wait} is how long the server asked to be left alone. */
    static FetchException passing(String cause, Duration wait) {
        return new FetchException(cause, "Check that the server is running and can be reached", Optional.of(wait));
    }

    static FetchException passing(String cause) {
        return passing(cause, Duration.ZERO);
    }

    String remedy() {
        return remedy;
    }

    /** Returns the least wait before another attempt, or nothing if one would be of no use. */
    Optional<Duration> retryAfter() {
        return retryAfter;
    }
}
