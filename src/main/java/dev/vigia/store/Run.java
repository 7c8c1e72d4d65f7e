package dev.vigia.store;

import dev.vigia.Message;
import java.time.Instant;
import java.time.LocalDate;

/**
 * One making of a report. Its id follows from all that went into it, so the same report made twice is one run.
 *
 * @param dateAsked whether the as-of day was given, and not taken from simulated data
 * @param late whether it went out although its input had not come
 * @param root where the workspace was
 * @param definitions the digest of its configuration, rules and templates
 * @param inputs the digest of its data files
 * @param company whose statement it holds; empty if it has none
 */
public record Run(
        String id,
        String report,
        LocalDate asOf,
        boolean dateAsked,
        boolean late,
        String version,
        String root,
        String definitions,
        String inputs,
        boolean simulated,
        String company,
        Message warnings,
        Instant madeAt) {
    /** A document with readers of its own; {@code audiences} are those that the rules chose, between bars. */
    public record Part(
            String run, int place, String name, String status, String audiences, Message title, Message headline) {}

    /** A file that it made, under the name that it is published with. */
    public record Output(String run, int place, String name, String part, String language, String content) {
        public boolean isPdf() {
            return name.endsWith(".pdf");
        }
    }
}
