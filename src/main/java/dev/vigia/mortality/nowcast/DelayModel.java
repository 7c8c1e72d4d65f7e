package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Logit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The share of a day's deaths known at each delay. The delays are fitted from the longest down, so that a recent day,
 * whose total the longer delays can already estimate, teaches the shorter ones without waiting to be complete.
 */
final class DelayModel {
    private record Fit(Coefficients coefficients, Drift drift) {}

    private static final double FREE_INTERCEPT = 25;
    private static final double STRATUM_INTERCEPT = 0.5;
    /** A stratum has the rare calendar effects from the whole, and needs less history. */
    private static final int STRATUM_DAYS = 300;

    private static final double LEAST_DAILY_DRIFT = 0.15;
    // Reports due within SOON days show a change quickly, and a few stragglers cannot move the total.
    private static final int SOON = 3;
    private static final double STRAGGLERS = 0.03;
    private static final double SLOW_SHARE = 0.3;
    private static final double TAIL_VARIANCE = 0.25;

    private final Window window;
    private final Triangle triangle;
    private final @Nullable DelayModel whole;
    private final LateTail tail;
    private final Map<Integer, Fit> fits = new HashMap<>();
    private final int lastDelivery;
    private final double[] knownShares;
    private final double[] staleness;

    /** A stratum starts from the shares of the {@code whole} population, and departs from them as its data allow. */
    DelayModel(Window window, Triangle triangle, @Nullable DelayModel whole) {
        this.window = window;
        this.triangle = triangle;
        this.whole = whole;
        tail = new LateTail(window, triangle);
        lastDelivery = window.lastDeliveredBy(window.asOf());
        knownShares = new double[Math.max(0, lastDelivery - window.firstDay() + 1)];
        for (int day = window.firstDay(); day < lastDelivery - window.maxDelay(); day++) {
            knownShares[day - window.firstDay()] = tail.shareKnown(lastDelivery - day);
        }
        for (int delay = window.maxDelay(); delay >= window.shortestDelay(); delay--) {
            List<ShareRegression.Case> cases = cases(delay);
            int newest = lastDelivery - delay;
            if (!cases.isEmpty() || whole != null) {
                ShareRegression regression =
                        new ShareRegression(cases, whole == null ? FREE_INTERCEPT : STRATUM_INTERCEPT);
                fits.put(
                        delay,
                        new Fit(
                                regression.coefficients(),
                                Drift.fit(cases, regression, this::driftAtLatestDelay, newest)));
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
        List<ShareRegression.Case> cases = new ArrayList<>();
        int first = whole == null ? window.firstDay() : Math.max(window.firstDay(), lastDelivery - STRATUM_DAYS);
        for (int day = first; day + delay < lastDelivery; day++) {
            int reported = triangle.reported(day);
            if (reported > 0 && window.isDelivered(day + delay)) {
                double known = knownShares[day - window.firstDay()];
                double share = Math.min(1, known * triangle.reportedBy(day, day + delay) / reported);
                cases.add(new ShareRegression.Case(
                        day,
                        CalendarTerms.of(window, day, delay),
                        offset(day, delay),
                        share,
                        reported / known,
                        known,
                        lastDelivery - day > window.maxDelay()));
            }
        }
        return cases;
    }

    private double driftAtLatestDelay(int day) {
        Fit fit = fits.get(lastDelivery - day);
        return fit == null ? 0 : fit.drift.level();
    }

    private double offset(int day, int delay) {
        return whole == null ? 0 : whole.calendarLogit(day, delay);
    }

    /** Without the drift: were it passed down from delay to delay, its errors would compound. */
    private double calendarLogit(int day, int delay) {
        Fit fit = fits.get(delay);
        return fit == null
                ? Share.boundedLogit(tail.shareKnown(delay))
                : offset(day, delay) + fit.coefficients.predictIndicators(CalendarTerms.of(window, day, delay));
    }

    /**
     * How many days ago, on average, the reports still outstanding at {@code delay} were last seen to arrive. The
     * process may have changed since, and nothing can show it yet.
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

    /** The share of the deaths of {@code day} that is known once the delivery of {@code reportDay} has come. */
    Share share(int day, int reportDay) {
        int delay = reportDay - day;
        if (delay < window.shortestDelay()) {
            return Share.NONE;
        }
        Fit fit = fits.get(delay);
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
