package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Triangle;
import dev.vigia.stats.CountDistribution;
import java.util.Arrays;
import java.util.List;

/**
 * The chain ladder by weekday of death: each step from one delay to the next multiplies the count by what it did on
 * past days. The intervals are negative binomial, as dispersed as the method's errors on those days.
 */
final class ChainLadder {
    private static final int LEAST_TRAINING_DAYS = 182;

    private final Window window;
    private final Triangle triangle;
    private final int firstDay;
    private final double[][] shares = new double[7][];

    ChainLadder(Window window, Triangle triangle) {
        this.window = window;
        this.triangle = triangle;
        int opening = Feed.day(window.feed().deliveries().first());
        firstDay = Math.max(
                Math.max(window.firstDay(), opening - 1),
                window.asOf() - Math.max(LEAST_TRAINING_DAYS, 3 * window.maxDelay()));
        double atMaxDelay = new LateTail(window, triangle).shareKnown(window.maxDelay());
        Arrays.setAll(shares, weekday -> shares(weekday, atMaxDelay));
    }

    private double[] shares(int weekday, double atMaxDelay) {
        double[] known = new double[window.maxDelay() + 1];
        known[window.maxDelay()] = atMaxDelay;
        for (int delay = window.maxDelay() - 1; delay >= 0; delay--) {
            double before = 0;
            double after = 0;
            for (int day = firstDay + Math.floorMod(weekday - Window.weekday(firstDay), 7);
                    day + delay < window.asOf();
                    day += 7) {
                before += triangle.reportedBy(day, day + delay);
                after += triangle.reportedBy(day, day + delay + 1);
            }
            known[delay] = known[delay + 1] * (after > 0 ? Math.min(1, Math.max(0.5, before) / after) : 1);
        }
        return known;
    }

    /** The added 1 - p keeps a day with no reports from being estimated at zero. */
    private double expectedPending(int day, int delay) {
        double share = shares[Window.weekday(day)][delay];
        return (triangle.reportedBy(day, day + delay) + 1 - share) * (1 - share) / share;
    }

    List<DayEstimate> estimates() {
        return window.shownDays()
                .mapToObj(day -> {
                    int delay = window.asOf() - day;
                    double mean = expectedPending(day, delay);
                    return DayEstimate.of(
                            day,
                            triangle.reported(day),
                            CountDistribution.withMoments(mean, mean + mean * mean * overdispersion(delay)));
                })
                .toList();
    }

    private double overdispersion(int delay) {
        double excess = 0;
        double scale = 0;
        for (int day = firstDay; day + window.maxDelay() <= window.asOf(); day++) {
            double mean = expectedPending(day, delay);
            excess += Math.pow(triangle.reported(day) - triangle.reportedBy(day, day + delay) - mean, 2) - mean;
            scale += mean * mean;
        }
        return scale > 0 ? Math.max(0, Math.min(1, excess / scale)) : 0;
    }
}
