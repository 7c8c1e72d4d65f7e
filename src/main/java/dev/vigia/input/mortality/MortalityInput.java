package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.input.Reading;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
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
        Reading reading, Optional<Feed> reports, Map<Stratum, TimeSeries> counts, List<SetAside> setAside) {
    public String name() {
        return reading.file();
    }

    public List<Message> warnings() {
        return reading.warnings();
    }

    /** Plain counts become a feed that is never late. */
    public Feed feed() {
        try {
            return reports.orElseGet(() -> Feed.ofFinalCounts(counts));
        } catch (InputException e) {
            throw e.at(name());
        }
    }

    /** Returns each stratum's counts with everything reported so far, the total first. */
    public Map<Stratum, TimeSeries> series() {
        return series(reports, counts);
    }

    static Map<Stratum, TimeSeries> series(Optional<Feed> reports, Map<Stratum, TimeSeries> counts) {
        Map<Stratum, TimeSeries> series = new TreeMap<>(Stratum.ORDER);
        series.putAll(counts);
        reports.ifPresent(feed -> {
            // The period of the last delivery has only begun to be reported.
            LocalDate last = feed.periods().holding(feed.lastDelivery()).from().minusDays(1);
            feed.strata().forEach(stratum -> series.put(stratum, feed.counts(stratum, last)));
        });
        return series;
    }
}
