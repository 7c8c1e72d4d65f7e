package dev.vigia.store;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A file that someone offered as a report's input. The file itself is never in the database, because it may hold
 * personal records. Paths start from the workspace unless they lie outside it.
 *
 * @param name the name that the file had
 * @param held where the file waits while it is a trial
 * @param target where publishing puts it
 * @param asOf the date that the trial was asked for; null for the day of the run
 * @param inputs the digest of the set of data files that the trial read
 * @param trial the digest of the set of files that the trial made
 * @param replaced where the file that it replaced is kept; empty if it replaced none
 * @param sends whether the report is sent once it is published
 * @param lastDelivery the id of the report's last delivery before it was published
 * @param dueRun the run that publishing asked for
 */
public record Upload(
        long id,
        String report,
        String name,
        String digest,
        String held,
        String target,
        @Nullable LocalDate asOf,
        String inputs,
        String trial,
        Instant madeAt,
        String actor,
        State state,
        String replaced,
        boolean sends,
        long lastDelivery,
        @Nullable Long dueRun) {
    /** Where it stands. A file and the database cannot change together, so the intention is recorded first. */
    public enum State {
        TRIAL,
        PUBLISHING,
        PUBLISHED,
        UNDOING,
        UNDONE,
        DISCARDED
    }

    public Upload in(State next) {
        return with(next, replaced, sends, lastDelivery, dueRun);
    }

    public Upload publishing(String keptAt, boolean toSend, long deliveryBefore) {
        return with(State.PUBLISHING, keptAt, toSend, deliveryBefore, null);
    }

    public Upload published(long run) {
        return with(State.PUBLISHED, replaced, sends, lastDelivery, run);
    }

    private Upload with(State next, String keptAt, boolean toSend, long deliveryBefore, @Nullable Long run) {
        return new Upload(
                id,
                report,
                name,
                digest,
                held,
                target,
                asOf,
                inputs,
                trial,
                madeAt,
                actor,
                next,
                keptAt,
                toSend,
                deliveryBefore,
                run);
    }
}
