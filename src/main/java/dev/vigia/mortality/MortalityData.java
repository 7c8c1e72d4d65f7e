package dev.vigia.mortality;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A feed, joined to the final counts of the days before it. From its first day, the feed is the only source. A history
 * that was written later already holds the late reports, so it would give a past as-of date knowledge of the future.
 */
public record MortalityData(Feed feed, Map<Stratum, TimeSeries> history) {
    public MortalityData {
        history = Map.copyOf(history);
    }

    /** Uses a feed that has no earlier history. */
    public MortalityData(Feed feed) {
        this(feed, Map.of());
    }

    /**
     * Returns the data without the deliveries after {@code date}.
     *
     * @throws dev.vigia.InputException if nothing had been reported by then
     */
    public MortalityData asOf(LocalDate date) {
        return new MortalityData(feed.asOf(date), history);
    }

    /** Returns the data with only the total and the strata that {@code kept} accepts in its feed. */
    public MortalityData only(Predicate<Stratum> kept) {
        return new MortalityData(feed.only(kept), history);
    }

    /** Adds the sum of {@code members} as a stratum, with a history if every member has one. */
    public MortalityData withGroup(Stratum group, List<Stratum> members) {
        Map<Stratum, TimeSeries> extended = new HashMap<>(history);
        List<TimeSeries> parts =
                members.stream().filter(history::containsKey).map(history::get).toList();
        if (parts.size() == members.size()) {
            extended.put(group, TimeSeries.sum(parts));
        }
        return new MortalityData(feed.withGroup(group, members), extended);
    }

    /**
     * Returns the deaths of each period up to the one that holds {@code last}: first the history, and then what the feed
     * has reported so far. A daily history is summed into the weeks or months of the feed.
     *
     * @throws InputException if the history has periods that do not fit into the feed's
     */
    public TimeSeries counts(Stratum stratum, LocalDate last) {
        TimeSeries recent = feed.counts(stratum, last);
        TimeSeries old = history.get(stratum);
        if (old == null || !old.start().isBefore(recent.start()) || last.isBefore(old.start())) {
            return recent;
        }
        Periods periods = feed.periods();
        if (old.frequency() != Frequency.DAILY
                && !Periods.of(old.frequency(), old.start()).equals(periods)) {
            throw InputException.of("error.history-periods-differ", periods.pluralNoun());
        }
        int first = periods.number(old.start());
        int firstOfFeed = periods.number(recent.start());
        return new TimeSeries(
                periods.start(first),
                feed.frequency(),
                IntStream.rangeClosed(first, periods.number(last))
                        .mapToDouble(period ->
                                period < firstOfFeed ? deathsIn(old, period) : recent.value(period - firstOfFeed))
                        .toArray());
    }

    /** Returns {@link #counts(Stratum, LocalDate)} for every stratum of the feed, the total first. */
    public Map<Stratum, TimeSeries> counts(LocalDate last) {
        Map<Stratum, TimeSeries> counts = new LinkedHashMap<>();
        feed.strata().forEach(stratum -> counts.put(stratum, counts(stratum, last)));
        return counts;
    }

    private double deathsIn(TimeSeries old, int period) {
        LocalDate start = feed.periods().start(period);
        return old.frequency() == feed.frequency()
                ? old.valueOn(start)
                : feed.periods().holding(start).dates().stream()
                        .mapToDouble(old::valueOn)
                        .sum();
    }
}
