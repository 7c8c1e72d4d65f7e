package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The last days of every stratum, corrected for late registration.
 *
 * @param days each stratum's estimates, oldest first; the total is the first stratum
 * @param shortDeliveryChance the probability that the last delivery was cut short; only the default method tells
 */
public record Nowcast(LocalDate asOf, Map<Stratum, List<DayEstimate>> days, double shortDeliveryChance) {
    public Nowcast {
        days = Collections.unmodifiableMap(new LinkedHashMap<>(days));
    }

    /** Nowcasts from what {@code feed} had delivered by {@code asOf}; anything later is out of sight. */
    public static Nowcast of(Feed feed, LocalDate asOf, NowcastOptions options) {
        Window window = new Window(feed.asOf(asOf), asOf, options);
        Estimator estimator =
                switch (options.method()) {
                    case DEFAULT -> new BayesianEstimator(window);
                    case LOGISTIC ->
                        triangle -> LogisticModel.fit(window, triangle).estimates();
                    case CHAIN_LADDER -> triangle -> new ChainLadder(window, triangle).estimates();
                    case UNCORRECTED ->
                        triangle -> window.shownDays()
                                .mapToObj(day -> DayEstimate.point(day, triangle.reported(day), triangle.reported(day)))
                                .toList();
                };
        Map<Stratum, List<DayEstimate>> lagging = new HashMap<>();
        window.feed().strata().stream()
                .map(Stratum::dimension)
                .distinct()
                .flatMap(dimension -> window.feed().laggingPart(dimension).stream())
                .map(part -> of(part, asOf, options))
                .filter(part ->
                        part.of(Stratum.TOTAL).size() == window.shownDays().count())
                .forEach(part -> lagging.putAll(part.days));
        lagging.remove(Stratum.TOTAL);
        Map<Stratum, List<DayEstimate>> days = window.feed().strata().parallelStream()
                .collect(Collectors.toMap(
                        stratum -> stratum,
                        stratum -> Optional.ofNullable(lagging.get(stratum))
                                .orElseGet(
                                        () -> estimator.estimate(window.feed().triangle(stratum))),
                        (one, same) -> one,
                        LinkedHashMap::new));
        return new Nowcast(asOf, Reconciler.reconcile(window.feed(), days), estimator.shortDeliveryChance());
    }

    /** One nowcast for each day of {@code period}, on all cores. */
    public static List<Nowcast> replay(Feed feed, DateRange period, NowcastOptions options) {
        return period.dates().parallelStream()
                .map(asOf -> of(feed, asOf, options))
                .toList();
    }

    public List<DayEstimate> of(Stratum stratum) {
        return requireNonNull(days.get(stratum), stratum.name());
    }
}
