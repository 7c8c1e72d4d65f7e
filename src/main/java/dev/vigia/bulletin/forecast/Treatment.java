package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Event;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.forecast.planning.Bounds;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.selection.LastValue;
import java.util.List;
import java.util.Optional;

/**
 * What was done to a series around its model, all of which the reader is told.
 *
 * @param skipped how many steps at the start the model did not see
 * @param marks the events that were allowed for, in order of time
 * @param idle the declared events that apply to no value
 * @param doubt the last value, if it is too surprising to pass without a word
 * @param bounded whether the bounds changed the forecast
 */
record Treatment(
        int skipped,
        List<Mark> marks,
        List<DeclaredEvent> idle,
        Optional<LastValue> doubt,
        CalendarEffects calendar,
        Bounds bounds,
        boolean bounded) {

    /**
     * An event on the steps of the whole series.
     *
     * @param declared the user's declaration, or nothing for an event that the rules found
     */
    record Mark(Event event, Optional<DeclaredEvent> declared) {}
}
