package dev.vigia.mortality;

import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A feed, joined to the final counts of the days before it. From the day the feed starts it is the only source: a
 * history written later already holds the late reports, and would show a past day what it could not have known.
 */
public record MortalityData(Feed feed, Map<Stratum, TimeSeries> history) {
    public MortalityData {
        history = Map.copyOf(history);
    }

    public MortalityData(Feed feed) {
        this(feed, Map.of());
    }

    public MortalityData asOf(LocalDate date) {
        return new MortalityData(feed.asOf(date), history);
    }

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

    /** Daily counts up to {@code last}: the history, then what the feed has reported so far. */
    public TimeSeries counts(Stratum stratum, LocalDate last) {
        TimeSeries recent = feed.counts(stratum, last);
        TimeSeries old = history.get(stratum);
        if (old == null || !old.start().isBefore(recent.start()) || last.isBefore(old.start())) {
            return recent;
        }
        return TimeSeries.daily(
                new DateRange(old.start(), last), date -> (date.isBefore(recent.start()) ? old : recent).valueOn(date));
    }
}
