package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Makes the nowcasts of one feed. Each is corrected by the errors of earlier ones, which this object keeps, so many
 * as-of dates cost far less here than through {@link Nowcast#of(Feed, LocalDate, NowcastOptions)}. The results are the
 * same, whatever the order of the calls. It is safe to share between threads.
 */
public final class Nowcaster {
    private final Feed feed;
    private final Feed totalAlone;
    private final NowcastOptions options;
    private final Map<LocalDate, List<PastEstimate>> past = new ConcurrentHashMap<>();

    public Nowcaster(Feed feed, NowcastOptions options) {
        this.feed = feed;
        this.options = options;
        totalAlone = feed.only(stratum -> false);
    }

    /**
     * Estimates the last periods from what had been delivered by {@code asOf}. Later deliveries are not used.
     *
     * @throws dev.vigia.InputException if nothing had been reported by then, the last delivery is over a year old, or the
     *     logistic method has fewer than seven complete periods
     */
    public Nowcast on(LocalDate asOf) {
        return on(asOf, stratum -> true);
    }

    /**
     * Does the same for only the total and the strata that {@code wanted} accepts.
     *
     * @throws dev.vigia.InputException as {@link #on(LocalDate)} does
     */
    public Nowcast on(LocalDate asOf, Predicate<Stratum> wanted) {
        Window window = new Window(feed.only(wanted).asOf(asOf), asOf, options);
        if (options.method() != NowcastMethod.DEFAULT) {
            return nowcast(window, asOf, UnaryOperator.identity(), estimator(window));
        }
        BayesianEstimator estimator = new BayesianEstimator(window);
        List<DayEstimate> total = estimator.estimate(window.total());
        if (Calibration.learnsFrom(window.feed(), asOf)) {
            past.computeIfAbsent(asOf, date -> PastEstimate.of(window, total));
        }
        // The earlier nowcasts are most of the work of a single run, so they share the cores.
        List<List<PastEstimate>> earlier = Calibration.pastDates(window, asOf).parallelStream()
                .map(this::past)
                .toList();
        return nowcast(window, asOf, new Calibration(window, total, earlier)::apply, estimator);
    }

    /**
     * Returns the nowcasts of the total alone for each of {@link Nowcast#asOfDates}, in order.
     *
     * @throws dev.vigia.InputException as {@link #on(LocalDate)} does
     */
    public List<Nowcast> totals(DateRange period) {
        return Nowcast.asOfDates(feed, period).parallelStream()
                .map(date -> on(date, stratum -> false))
                .toList();
    }

    /** The fit is made outside the map's lock, so two threads may both make it. They get the same result. */
    private List<PastEstimate> past(LocalDate asOf) {
        List<PastEstimate> known = past.get(asOf);
        if (known == null) {
            Window window = new Window(totalAlone.asOf(asOf), asOf, options);
            known = PastEstimate.of(window, new BayesianEstimator(window).estimate(window.total()));
            past.put(asOf, known);
        }
        return known;
    }

    private Estimator estimator(Window window) {
        return switch (options.method()) {
            case DEFAULT -> new BayesianEstimator(window);
            case LOGISTIC -> triangle -> LogisticModel.fit(window, triangle).estimates();
            case CHAIN_LADDER -> triangle -> new ChainLadder(window, triangle).estimates();
            case UNCORRECTED ->
                triangle -> window.shownDays()
                        .mapToObj(day ->
                                DayEstimate.point(window.date(day), triangle.reported(day), triangle.reported(day)))
                        .toList();
        };
    }

    private Nowcast nowcast(
            Window window, LocalDate asOf, UnaryOperator<List<DayEstimate>> calibration, Estimator estimator) {
        Feed known = window.feed();
        Map<Stratum, List<DayEstimate>> lagging = new HashMap<>();
        known.strata().stream()
                .map(Stratum::dimension)
                .distinct()
                .flatMap(dimension -> known.laggingPart(dimension).stream())
                .map(part -> new Window(part.asOf(asOf), asOf, options))
                .filter(part -> part.shownDays().count() == window.shownDays().count())
                .forEach(part -> lagging.putAll(
                        nowcast(part, asOf, calibration, estimator(part)).days()));
        lagging.remove(Stratum.TOTAL);
        Map<Stratum, List<DayEstimate>> days = known.strata().parallelStream()
                .collect(Collectors.toMap(
                        stratum -> stratum,
                        stratum -> Optional.ofNullable(lagging.get(stratum))
                                .orElseGet(() -> calibration.apply(estimator.estimate(known.triangle(stratum)))),
                        (one, same) -> one,
                        LinkedHashMap::new));
        return new Nowcast(asOf, Reconciler.reconcile(known, days), estimator.shortDeliveryChance());
    }
}
