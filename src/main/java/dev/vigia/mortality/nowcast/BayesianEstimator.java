package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import dev.vigia.stats.Logit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The default method. The delay shares say how much of a day's count is already known, and the neighbouring days say
 * what count to expect.
 */
final class BayesianEstimator implements Estimator {
    /** The daily rate is filtered over the last year. Older days have almost no weight, and would only cost time. */
    private static final int RATE_DAYS = 365;
    /** The variances are chosen on fewer days, since the likelihood forgets the older ones. */
    private static final int VARIANCE_DAYS = 180;

    /** A stratum starts from the total's variances, so half as many days are enough. */
    private static final int STRATUM_VARIANCE_DAYS = 90;
    /** The prior probability that a delivery is cut short. Tuned. */
    private static final double SHORT_DELIVERY_PRIOR = 0.02;
    /** Below this probability of a short delivery, a stratum skips its second fit. This saves time. */
    private static final double NEGLIGIBLE_CHANCE = 0.02;
    /**
     * Share errors have heavy tails, so their variance is above the squared scale that is fitted. The factor is tuned.
     */
    private static final double SHARE_CAUTION = 1.3;

    private final Window window;
    private final int lastDelivery;
    private final int deliveryBefore;
    private final int firstRateDay;
    private final DelayModel totalDelays;
    private final RateFilter.Deviations totalDeviations;
    private final double shortDeliveryChance;
    private final List<DayEstimate> total;

    BayesianEstimator(Window window) {
        this.window = window;
        lastDelivery = window.lastDeliveredBy(window.asOf());
        deliveryBefore = window.lastDeliveredBy(lastDelivery - 1);
        firstRateDay = Math.max(window.firstDay(), lastDelivery - RATE_DAYS);
        totalDelays = new DelayModel(window, window.total(), null);
        Rates before = new Rates(window.total(), totalDelays, deliveryBefore, fitting(VARIANCE_DAYS, RateModel::fit));
        shortDeliveryChance = Logit.toProbability(Logit.of(SHORT_DELIVERY_PRIOR) + before.evidenceOfShortDelivery());
        Rates latest = new Rates(window.total(), totalDelays, lastDelivery, fitting(VARIANCE_DAYS, RateModel::fit));
        totalDeviations = latest.deviations;
        total = latest.estimates(before);
    }

    @Override
    public List<DayEstimate> estimate(Triangle stratum) {
        if (stratum.equals(window.total())) {
            return total;
        }
        DelayModel delays = new DelayModel(window, stratum, totalDelays);
        Rates latest = new Rates(
                stratum,
                delays,
                lastDelivery,
                fitting(STRATUM_VARIANCE_DAYS, (days, calendar) -> RateModel.fit(days, calendar, totalDeviations)));
        return latest.estimates(
                shortDeliveryChance < NEGLIGIBLE_CHANCE
                        ? latest
                        : new Rates(stratum, delays, deliveryBefore, (days, calendar) -> latest.deviations));
    }

    /** A way to choose the variances of the rate. */
    private interface Variances {
        RateFilter.Deviations choose(Sighting[] days, double[] calendar);
    }

    /** Returns {@code search} limited to the last {@code count} days. */
    private static Variances fitting(int count, Variances search) {
        return (days, calendar) -> {
            int first = Math.max(0, days.length - count);
            return search.choose(
                    Arrays.copyOfRange(days, first, days.length), Arrays.copyOfRange(calendar, first, days.length));
        };
    }

    @Override
    public double shortDeliveryChance() {
        return shortDeliveryChance;
    }

    /**
     * One stratum's daily rates, estimated from the deliveries up to a given one. The rates without the last delivery
     * are needed so that a short delivery is not read as a fall in deaths.
     */
    private final class Rates {
        private final Triangle triangle;
        private final DelayModel delays;
        private final int delivery;
        private final RateFilter.Deviations deviations;
        private final RateFilter.Belief[] beliefs;

        Rates(Triangle triangle, DelayModel delays, int delivery, Variances variances) {
            this.triangle = triangle;
            this.delays = delays;
            this.delivery = delivery;
            Sighting[] sightings = IntStream.rangeClosed(firstRateDay, window.lastDay())
                    .mapToObj(this::sighting)
                    .toArray(Sighting[]::new);
            double[] calendar = CalendarEffects.fit(window, firstRateDay, sightings);
            deviations = variances.choose(sightings, calendar);
            beliefs = new RateFilter(sightings, calendar, deviations)
                    .leaveOneOut(window.maxDelay() + 1 + window.asOf() - lastDelivery);
        }

        private Share share(int day, int reportDay) {
            return window.isGap(day) || !window.isDelivered(reportDay) ? Share.NONE : delays.share(day, reportDay);
        }

        private Sighting sighting(int day) {
            Share share = share(day, delivery);
            double known = share.value();
            return known == 0
                    ? Sighting.BLIND
                    : new Sighting(
                            triangle.reportedBy(day, delivery),
                            known,
                            Math.pow(1 - known, 2) * share.variance() * SHARE_CAUTION);
        }

        /**
         * Returns the day's log rate. The filter treats the shares of neighbouring days as independent, but they have
         * an error in common, so its variance is added here. The cap of 0.25 on that variance is tuned.
         */
        private RateFilter.Belief on(int day) {
            Share neighbour = delays.share(Math.min(day, delivery) - 1, delivery);
            double common = SHARE_CAUTION * Math.pow(1 - neighbour.value(), 2) * neighbour.commonVariance();
            RateFilter.Belief belief = beliefs[day - firstRateDay];
            return new RateFilter.Belief(belief.mean(), belief.variance() + Math.min(common, 0.25));
        }

        private PendingReports pending(int day, Rates ifShort) {
            return new PendingReports(
                    triangle.reported(day),
                    on(day),
                    ifShort.on(day),
                    share(day, lastDelivery),
                    share(day, deliveryBefore));
        }

        /**
         * Returns the log-likelihood ratio for a short last delivery. It is measured on the day to which that delivery
         * should have added the most, rounded to halves of a day's count. The newest day wins a tie.
         */
        double evidenceOfShortDelivery() {
            if (!window.isDelivered(deliveryBefore)) {
                return Double.NEGATIVE_INFINITY;
            }
            ToLongFunction<Integer> halvesAdded = day -> Math.round(2
                    * (share(day, lastDelivery).value()
                            - share(day, deliveryBefore).value()));
            return IntStream.rangeClosed(
                            Math.max(firstRateDay, lastDelivery - window.maxDelay()),
                            Math.min(lastDelivery, window.lastDay()))
                    .boxed()
                    .max(Comparator.comparingLong(halvesAdded).thenComparing(Comparator.naturalOrder()))
                    .map(day -> pending(day, this).evidenceOfShortDelivery())
                    .orElse(0.0);
        }

        List<DayEstimate> estimates(Rates ifShort) {
            return window.shownDays()
                    .mapToObj(day -> DayEstimate.of(
                            window.date(day),
                            triangle.reported(day),
                            pending(day, ifShort).distribution(shortDeliveryChance)))
                    .toList();
        }
    }
}
