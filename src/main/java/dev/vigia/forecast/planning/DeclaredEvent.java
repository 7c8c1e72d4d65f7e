package dev.vigia.forecast.planning;

import dev.vigia.forecast.Event;
import dev.vigia.forecast.Timeline;
import java.util.Optional;

/**
 * An event that a user declared.
 *
 * @param series its name, or empty for every series
 * @param period absent for whichever period is the last; a shift starts with its first step
 * @param note the user's own words, or empty
 */
public record DeclaredEvent(String series, Event.Kind kind, Optional<Period> period, String note) {

    /**
     * Returns the event among the first {@code size} steps, or nothing if it cannot apply. A shift needs values on both
     * sides, and incomplete values must reach the last one: a period that later ones follow has been completed.
     *
     * @throws dev.vigia.InputException if the period is not of the timeline's kind
     */
    public Optional<Event> on(Timeline timeline, int size) {
        Period.Steps all = period.map(own -> own.on(timeline)).orElse(new Period.Steps(size - 1, size - 1));
        Period.Steps steps = all.within(0, size);
        boolean applies = steps.count() > 0
                && switch (kind) {
                    case LEAVE_OUT -> true;
                    case SHIFT -> all.first() > 0;
                    case INCOMPLETE -> steps.last() == size - 1;
                };
        if (!applies) {
            return Optional.empty();
        }
        return Optional.of(
                kind == Event.Kind.SHIFT ? Event.shift(steps.first()) : new Event(kind, steps.first(), steps.last()));
    }
}
