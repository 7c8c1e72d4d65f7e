package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import dev.vigia.stats.Logit;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The default method: the delay shares say how much of a day is known, and its neighbours say what to expect of it. */
final class BayesianEstimator implements Estimator {
    private static final int RATE_DAYS = 365;
    private static final double SHORT_DELIVERY_PRIOR = 0.02;
    private static final double NEGLIGIBLE_CHANCE = 0.02;
    /** Share errors have heavy tails, so their variance is above the squared scale that is fitted. */
    private static final double SHARE_CAUTION = 1.3;

    private final Window window;
    private final int lastDelivery;
    private final int deliveryBefore;
    private final int firstRateDay;
    private final DelayModel totalDelays;
    private final double shortDeliveryChance;
    private final List<DayEstimate> total;

    BayesianEstimator(Window window) {
        this.window = window;
        lastDelivery = window.lastDeliveredBy(window.asOf());
        deliveryBefore = window.lastDeliveredBy(lastDelivery - 1);
        firstRateDay = Math.max(window.firstDay(), lastDelivery - RATE_DAYS);
        totalDelays = new DelayModel(window, window.total(), null);
        Rates before = new Rates(window.total(), totalDelays, deliveryBefore);
        shortDeliveryChance = Logit.toProbability(Logit.of(SHORT_DELIVERY_PRIOR) + before.evidenceOfShortDelivery());
        total = new Rates(window.total(), totalDelays, lastDelivery).estimates(before);
    }

    @Override
    public List<DayEstimate> estimate(Triangle stratum) {
        if (stratum.equals(window.total())) {
            return total;
        }
        DelayModel delays = new DelayModel(window, stratum, totalDelays);
        Rates latest = new Rates(stratum, delays, lastDelivery);
        return latest.estimates(
                shortDeliveryChance < NEGLIGIBLE_CHANCE ? latest : new Rates(stratum, delays, deliveryBefore));
    }

    @Override
    public double shortDeliveryChance() {
        return shortDeliveryChance;
    }

    /** One stratum's daily rates, from the deliveries up to one. A short delivery must not be read as a fall. */
    private final class Rates {
        private final Triangle triangle;
        private final DelayModel delays;
        private final int delivery;
        private final RateFilter.Belief[] beliefs;

        Rates(Triangle triangle, DelayModel delays, int delivery) {
            this.triangle = triangle;
            this.delays = delays;
            this.delivery = delivery;
            Sighting[] sightings = IntStream.rangeClosed(firstRateDay, window.lastDay())
                    .mapToObj(this::sighting)
                    .toArray(Sighting[]::new);
            double[] calendar = CalendarEffects.fit(window, firstRateDay, sightings);
            beliefs = new RateFilter(sightings, calendar, RateModel.fit(sightings, calendar)).leaveOneOut();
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

        /** The neighbours' rates rest on shares that err together, which the filter takes for independent. */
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

        /** Judged on the newest of the days that the last delivery should have added most to. */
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
                            day, triangle.reported(day), pending(day, ifShort).distribution(shortDeliveryChance)))
                    .toList();
        }
    }
}
