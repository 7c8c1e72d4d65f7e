package dev.vigia.forecast;

/**
 * Something that happened to a series and should not be repeated in its forecast. A user may declare it, or the rules
 * may find it.
 *
 * @param first the first step that it touches, counted from 0
 * @param last the last such step; for a shift it equals {@code first}
 */
public record Event(Kind kind, int first, int last) {

    /** How the models treat an event. */
    public enum Kind {
        /** The values are treated as missing. */
        LEAVE_OUT,
        /** The series stays on a new level from the first step on, so the earlier values are moved to that level. */
        SHIFT,
        /** The values at the end are not final, so they are forecast instead of being used. */
        INCOMPLETE
    }

    /** Returns a lasting shift, whose first value on the new level is at {@code step}. */
    public static Event shift(int step) {
        return new Event(Kind.SHIFT, step, step);
    }

    /** Returns the same event on a timeline whose steps are numbered {@code steps} higher. */
    public Event movedBy(int steps) {
        return new Event(kind, first + steps, last + steps);
    }
}
