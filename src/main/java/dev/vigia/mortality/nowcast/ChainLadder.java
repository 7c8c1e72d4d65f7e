package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import dev.vigia.stats.CountDistribution;
import java.util.Arrays;
import java.util.List;

/**
 * The chain ladder by weekday of death: each step from one delay to the next multiplies the count by what it did on
 * past days. The intervals are negative binomial, as dispersed as the method's errors on those days.
 */
final class ChainLadder {
    /** Each weekday learns from half a year, and weeks or months from as many cases. A slow feed uses three times its maximum delay. */
    private static final int LEAST_TRAINING_CASES = 26;

    private final Window window;
    private final Triangle triangle;
    private final int firstDay;
    private final double[][] shares;

    ChainLadder(Window window, Triangle triangle) {
        this.window = window;
        this.triangle = triangle;
        shares = new double[window.hasWeekdays() ? 7 : 1][];

        firstDay = Math.max(
                Math.max(window.firstDay(), window.opening() - 1),
                window.asOf() - Math.max(LEAST_TRAINING_CASES * shares.length, 3 * window.maxDelay()));
        double atMaxDelay = new LateTail(window, triangle).shareKnown(window.maxDelay());
        Arrays.setAll(shares, weekday -> shares(weekday, atMaxDelay));
    }

    private double[] shares(int weekday, double atMaxDelay) {
        double[] known = new double[window.maxDelay() + 1];
        known[window.maxDelay()] = atMaxDelay;
        for (int delay = window.maxDelay() - 1; delay >= 0; delay--) {
            double before = 0;
            double after = 0;
            for (int day = firstDay + Math.floorMod(weekday - window.weekday(firstDay), shares.length);
                    day + delay < window.asOf();
                    day += shares.length) {
                before += triangle.reportedBy(day, day + delay);
                after += triangle.reportedBy(day, day + delay + 1);
            }
            // A count of zero is taken as half a death, so that the share is never zero.
            known[delay] = known[delay + 1] * (after > 0 ? Math.min(1, Math.max(0.5, before) / after) : 1);
        }
        return known;
    }

    /** The added 1 - p keeps a day with no reports from being estimated at zero. */
    private double expectedPending(int day, int delay) {
        double share = shares[window.weekday(day)][delay];
        return (triangle.reportedBy(day, day + delay) + 1 - share) * (1 - share) / share;
    }

    List<DayEstimate> estimates() {
        return window.shownDays()
                .mapToObj(day -> {
                    int delay = window.asOf() - day;
                    double mean = expectedPending(day, delay);
                    return DayEstimate.of(
                            window.date(day),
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
