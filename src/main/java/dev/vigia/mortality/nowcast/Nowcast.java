package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The last days, weeks or months of every stratum, corrected for late registration. The period that holds the as-of date is included if the feed reports deaths in their own period.
 *
 * @param days each stratum's estimates, oldest first; the total is the first stratum
 * @param shortDeliveryChance the probability that the last delivery was cut short; only the default method tells
 */
public record Nowcast(LocalDate asOf, Map<Stratum, List<DayEstimate>> days, double shortDeliveryChance) {
    public Nowcast {
        days = Collections.unmodifiableMap(new LinkedHashMap<>(days));
    }

    /**
     * Estimates the last days from what {@code feed} had delivered by {@code asOf}. Later deliveries are not used. For several dates, a {@link Nowcaster} is faster.
     *
     * @throws dev.vigia.InputException if nothing had been reported by then, the last delivery is over a year old, or the
     *     logistic method has fewer than seven complete days
     */
    public static Nowcast of(Feed feed, LocalDate asOf, NowcastOptions options) {
        return new Nowcaster(feed, options).on(asOf);
    }

    /**
     * Returns one nowcast for each of {@link #asOfDates}, in order. It uses all cores.
     *
     * @throws dev.vigia.InputException if the nowcast of one of those dates cannot be made
     */
    public static List<Nowcast> replay(Feed feed, DateRange period, NowcastOptions options) {
        return asOfDates(feed, period).parallelStream()
                .map(new Nowcaster(feed, options)::on)
                .toList();
    }

    /**
     * Returns a stratum's estimates, oldest first.
     *
     * @throws NullPointerException if the feed has no such stratum
     */
    public List<DayEstimate> of(Stratum stratum) {
        return requireNonNull(days.get(stratum), stratum.name());
    }

    /** Returns every day of {@code period} for a daily feed, and its report dates for a weekly or monthly one. */
    public static List<LocalDate> asOfDates(Feed feed, DateRange period) {
        return feed.periods().areDays()
                ? period.dates()
                : List.copyOf(feed.deliveries().subSet(period.from(), true, period.to(), true));
    }

    /**
     * Returns {@code count} joint draws of the final counts of a stratum, each in the order of {@link #of(Stratum)}. The
     * same nowcast always gives the same draws.
     */
    public List<double[]> scenarios(Stratum stratum, int count) {
        return Scenarios.draw(of(stratum), count);
    }
}
