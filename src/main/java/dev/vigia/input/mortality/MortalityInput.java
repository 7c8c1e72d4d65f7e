package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a file or folder held.
 *
 * @param reports the deliveries, if it says when each death became known
 * @param counts the final counts, if it does not
 */
public record MortalityInput(
        String name,
        Optional<Feed> reports,
        Map<Stratum, TimeSeries> counts,
        List<SetAside> setAside,
        List<String> warnings) {
    /** Plain counts become a feed that is never late. */
    public Feed feed() {
        try {
            return reports.orElseGet(() -> Feed.ofFinalCounts(counts));
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** Each stratum's counts with everything reported so far, the total first. */
    public Map<Stratum, TimeSeries> series() {
        Map<Stratum, TimeSeries> series = new TreeMap<>(Stratum.ORDER);
        series.putAll(counts);
        reports.ifPresent(feed -> feed.strata()
                .forEach(stratum -> series.put(
                        stratum, feed.counts(stratum, feed.lastDelivery().minusDays(1)))));
        return series;
    }
}
