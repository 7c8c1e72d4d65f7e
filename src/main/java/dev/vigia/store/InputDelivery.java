package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One delivery of a report's inputs, and what the input checks made of it.
 *
 * @param files the digest of the set of files that were read
 * @param findings why it was stopped or warned of, a line for each reason
 * @param actor who accepted it although it was stopped; otherwise empty
 * @param dueRun the run that first read it; null if a person accepted it before any run
 * @param revoked whether it was taken back, so that later deliveries are not compared with it
 */
public record InputDelivery(
        long id,
        String report,
        String files,
        Verdict verdict,
        Message findings,
        Instant madeAt,
        String actor,
        @Nullable Long dueRun,
        boolean revoked) {
    /** The result of the checks, from best to worst. */
    public enum Verdict {
        ACCEPTED,
        WARNED,
        /** It was stopped, and a person accepted it. */
        OVERRIDDEN,
        STOPPED
    }
}
