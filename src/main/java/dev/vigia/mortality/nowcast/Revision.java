package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.stats.CountDistribution;
import java.util.List;

/**
 * How an earlier estimate of one period has changed. The period need not be complete, so a change in the feed shows
 * within days.
 *
 * @param error today's expected final count less the earlier one
 * @param meanLeft the mean of the reports that are still to come today
 * @param varianceLeft their variance
 */
record Revision(PastEstimate past, double error, double meanLeft, double varianceLeft) {
    /** An error counts as at most this many standard deviations, so that one odd delivery decides nothing. */
    private static final double LARGEST_SCORE = 3;
    /** An interval is judged once this part of its doubt is gone. */
    private static final double LEAST_RESOLVED = 0.8;

    /** Sets each of the earlier {@code nowcasts} against today's estimates of the {@code total}, before calibration. */
    static List<List<Revision>> of(List<List<PastEstimate>> nowcasts, Window window, List<DayEstimate> total) {
        return nowcasts.stream()
                .filter(nowcast -> !nowcast.isEmpty())
                .map(nowcast ->
                        nowcast.stream().map(past -> of(past, window, total)).toList())
                .toList();
    }

    private static Revision of(PastEstimate past, Window window, List<DayEstimate> total) {
        int reported = window.total().reported(past.day());
        double arrivedBeyondMean = reported - past.reported() - past.mean();
        int index = past.day() - (window.lastDay() - total.size() + 1);
        if (index < 0) {
            double left = reported * (1 / window.tailOfTotal().shareKnown(window.asOf() - past.day()) - 1);
            return new Revision(past, arrivedBeyondMean + left, left, left);
        }
        CountDistribution pending = requireNonNull(total.get(index).pending());
        return new Revision(past, arrivedBeyondMean + pending.mean(), pending.mean(), pending.variance());
    }

    double deviation() {
        return Math.sqrt(past.variance());
    }

    /** Returns the error, limited to three of the earlier estimate's standard deviations. */
    double boundedError() {
        return Math.max(-LARGEST_SCORE * deviation(), Math.min(LARGEST_SCORE * deviation(), error));
    }

    /** Returns the part of the earlier variance that the reports since then have removed. */
    double resolved() {
        return 1 - varianceLeft / past.variance();
    }

    /** Returns whether the error says anything yet about the width of the earlier interval. */
    boolean showsWidth() {
        return past.mean() >= 1 && past.variance() > past.mean() && resolved() >= LEAST_RESOLVED;
    }
}
