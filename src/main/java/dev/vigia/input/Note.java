package dev.vigia.input;

import dev.vigia.Message;

/** One sentence of a {@link Reading}. */
public record Note(Level level, Message message) {
    /** Where the note is shown. Each level is also shown wherever those before it are. */
    public enum Level {
        /** Only in {@code vigia inspect}, because it tells of rows that a report for an earlier date must not see. */
        OVERVIEW,
        /** In a report's annex. */
        DETAIL,
        /** On standard error: something that Vigia decided, or left out, without being told. */
        ASSUMED,
        /** As a warning: something that may make a figure wrong. */
        WARNING
    }

    /** Returns what kind of note it is, such as "trailing-zeros". */
    public String kind() {
        return message.key().substring(message.key().indexOf('.') + 1);
    }

    /** Returns the sentence that names the option which would change the reading. Many notes have none. */
    public Message advice() {
        return Message.of(message.key() + ".advice").orElse(Message.NONE);
    }
}
