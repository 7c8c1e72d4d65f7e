package dev.vigia.bulletin.profile;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;

/**
 * The values that were read from one input of a report, in a form that is the same for every kind of report.
 *
 * @param key the key that names the input in the report's file, such as "feed"
 * @param series the values of each series or stratum, by name
 * @param deliveries for a feed, what was reported of each stratum on each day; otherwise empty
 * @param delay for a feed, the days within which nearly all of a day's count is reported; otherwise 0
 */
public record InputProfile(
        String key, Path path, Nature nature, Map<String, Values> series, Map<String, Values> deliveries, int delay) {
    /** What the values are, and so how they can be compared. */
    public enum Nature {
        /** Counts of events by date. A zero is left out, because a file may or may not list it. */
        COUNTS,
        /** Any other figures by date. */
        DATED,
        /** Figures by the number of their step, such as a year. */
        NUMBERED
    }

    /** Values by period. A period is an epoch day or the number of a step, and one without a value is absent. */
    public record Values(NavigableMap<Long, Double> byPeriod) {}
}
