package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Logit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the share of a day's deaths that is known at each delay. The delays are fitted from the longest down. The
 * longer delays give an estimate of a recent day's total, so that day can inform the shorter delays before it is
 * complete.
 */
final class DelayModel {
    private record Fit(Coefficients coefficients, Drift drift) {}

    /** The prior variance of the total's intercept. A deviation of 5 on the logit scale allows almost any share. */
    private static final double FREE_INTERCEPT = 25;
    /** The prior variance of a stratum's difference from the total, on the logit scale. Tuned. */
    private static final double STRATUM_INTERCEPT = 0.5;
    /** A stratum takes the rare calendar effects from the total, so it needs less history. The length is tuned. */
    private static final int STRATUM_DAYS = 140;
    /** The reweighting rounds of a regression. A stratum starts from the total's fit, and so needs fewer. */
    private static final int ROUNDS = 4;

    private static final int STRATUM_ROUNDS = 2;

    /**
     * The least standard deviation of the daily change, in logits, assumed for delays that cannot be seen yet. Tuned.
     */
    private static final double LEAST_DAILY_DRIFT = 0.15;
    /** Reports due within this many days show a change quickly, so they do not add to the staleness. Tuned. */
    private static final int SOON = 3;
    /** This share of very late reports cannot move the total much, so it does not add to the staleness. Tuned. */
    private static final double STRAGGLERS = 0.03;
    /** The staleness is reduced in proportion when less than this share is outstanding. Tuned. */
    private static final double SLOW_SHARE = 0.3;
    /** The variance, on the logit scale, of a share at a delay that has no regression. Tuned. */
    private static final double TAIL_VARIANCE = 0.25;

    private final Window window;
    private final Triangle triangle;
    private final @Nullable DelayModel whole;
    private final LateTail tail;
    private final @Nullable Fit[] fits;
    private final int lastDelivery;
    private final double[] knownShares;
    private final int[] reported;
    private final double[] staleness;

    /** A stratum starts from the shares of the {@code whole} population, and departs from them as its data allow. */
    DelayModel(Window window, Triangle triangle, @Nullable DelayModel whole) {
        this.window = window;
        this.triangle = triangle;
        this.whole = whole;
        fits = new Fit[window.maxDelay() + 1];
        tail = whole == null ? window.tailOfTotal() : new LateTail(window, triangle);
        lastDelivery = window.lastDeliveredBy(window.asOf());
        knownShares = new double[Math.max(0, lastDelivery - window.firstDay() + 1)];
        reported = IntStream.range(0, knownShares.length)
                .map(i -> triangle.reported(window.firstDay() + i))
                .toArray();
        for (int day = window.firstDay(); day < lastDelivery - window.maxDelay(); day++) {
            knownShares[day - window.firstDay()] = tail.shareKnown(lastDelivery - day);
        }
        for (int delay = window.maxDelay(); delay >= window.shortestDelay(); delay--) {
            List<ShareRegression.Case> cases = cases(delay);
            int newest = lastDelivery - delay;
            if (!cases.isEmpty() || whole != null) {
                ShareRegression regression = new ShareRegression(
                        cases,
                        whole == null ? FREE_INTERCEPT : STRATUM_INTERCEPT,
                        whole == null ? ROUNDS : STRATUM_ROUNDS);
                Fit ofWhole = whole == null ? null : whole.fit(delay);
                fits[delay] = new Fit(
                        regression.coefficients(),
                        Drift.fit(
                                cases,
                                regression,
                                this::driftAtLatestDelay,
                                newest,
                                ofWhole == null ? null : ofWhole.drift));
            }
            if (newest >= window.firstDay()) {
                knownShares[newest - window.firstDay()] = Logit.toProbability(calendarLogit(newest, delay));
            }
        }
        staleness = whole == null
                ? IntStream.rangeClosed(0, window.maxDelay())
                        .mapToDouble(this::staleness)
                        .toArray()
                : whole.staleness;
    }

    private List<ShareRegression.Case> cases(int delay) {
        List<ShareRegression.Case> cases = new ArrayList<>(reported.length);
        int first = whole == null ? window.firstDay() : Math.max(window.firstDay(), lastDelivery - STRATUM_DAYS);
        for (int day = first; day + delay < lastDelivery; day++) {
            int deaths = reported[day - window.firstDay()];
            if (deaths > 0 && window.isDelivered(day + delay)) {
                double known = knownShares[day - window.firstDay()];
                int[] terms = CalendarTerms.of(window, day, delay);
                cases.add(new ShareRegression.Case(
                        day,
                        terms,
                        whole == null ? 0 : whole.calendarLogit(terms, delay),
                        Math.min(1, known * triangle.reportedBy(day, day + delay) / deaths),
                        deaths / known,
                        known,
                        lastDelivery - day > window.maxDelay()));
            }
        }
        return cases;
    }

    private @Nullable Fit fit(int delay) {
        return delay >= 0 && delay < fits.length ? fits[delay] : null;
    }

    private double driftAtLatestDelay(int day) {
        Fit fit = fit(lastDelivery - day);
        return fit == null ? 0 : fit.drift.level();
    }

    /** Returns the share's logit without the drift, whose errors would compound if each delay passed it to the next. */
    private double calendarLogit(int day, int delay) {
        return calendarLogit(CalendarTerms.of(window, day, delay), delay);
    }

    private double calendarLogit(int[] terms, int delay) {
        Fit fit = fit(delay);
        return fit == null
                ? Share.boundedLogit(tail.shareKnown(delay))
                : (whole == null ? 0 : whole.calendarLogit(terms, delay)) + fit.coefficients.predictIndicators(terms);
    }

    /**
     * Returns how many days ago, on average, the reports still outstanding at {@code delay} were last seen to arrive.
     * The process may have changed since then, and no data can show that yet.
     */
    private double staleness(int delay) {
        double outstanding = 0;
        double wait = 0;
        for (int longer = window.maxDelay(); longer >= delay; longer--) {
            int lag = longer;
            outstanding = 1
                    - IntStream.range(0, 7)
                                    .mapToDouble(
                                            back -> Logit.toProbability(calendarLogit(lastDelivery - lag - back, lag)))
                                    .sum()
                            / 7;
            wait += longer >= delay + SOON ? Math.max(0, outstanding - STRAGGLERS) : 0;
        }
        return wait / Math.max(SLOW_SHARE, outstanding);
    }

    /**
     * Returns the share of the deaths of {@code day} that is known after the delivery of {@code reportDay}. Its common
     * variance is capped at 4, which is a deviation of 2 logits. That cap is tuned.
     */
    Share share(int day, int reportDay) {
        int delay = reportDay - day;
        if (delay < window.shortestDelay()) {
            return Share.NONE;
        }
        Fit fit = fit(delay);
        if (fit == null) {
            return new Share(Share.boundedLogit(tail.shareKnown(delay)), TAIL_VARIANCE, 0);
        }
        int[] terms = CalendarTerms.of(window, day, delay);
        double logit = calendarLogit(day, delay) + fit.drift.level();
        double unseenDrift = (LEAST_DAILY_DRIFT * LEAST_DAILY_DRIFT + fit.drift.stepVariance()) * staleness[delay];
        return new Share(
                Math.max(-Share.LARGEST_LOGIT, Math.min(Share.LARGEST_LOGIT, logit)),
                fit.drift.noiseVariance(),
                Math.min(4, fit.coefficients.indicatorVariance(terms) + fit.drift.levelVariance() + unseenDrift));
    }
}
