package dev.vigia.mortality.nowcast;

import dev.vigia.stats.CountDistribution;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The estimate of one period's final count of deaths.
 *
 * @param date the first day of the period
 * @param estimate the median of the final count, never below {@code reported}
 * @param pending the reports still to come; null for a method without intervals
 * @param reported the deaths reported so far
 * @param sharedVariance the part of the variance, from 0 to below 1, that comes from errors which the neighbouring periods have too
 */
public record DayEstimate(
        LocalDate date,
        int reported,
        double estimate,
        @Nullable CountDistribution pending,
        double sharedVariance) {
    /** The shared part of the variance for a method that does not estimate it. */
    private static final double HALF_SHARED = 0.5;

    /** Makes an estimate that shares half of its variance with its neighbours. */
    public DayEstimate(LocalDate date, int reported, double estimate, @Nullable CountDistribution pending) {
        this(date, reported, estimate, pending, HALF_SHARED);
    }

    /**
     * Returns the estimate of the sum of one stratum's periods, dated as the first. Its point estimate is the sum of
     * theirs, so that published figures add up, and its interval comes from their joint distribution.
     *
     * @throws IndexOutOfBoundsException if there are no periods
     */
    public static DayEstimate sum(List<DayEstimate> periods) {
        double mean = 0;
        double shared = 0;
        double own = 0;
        for (DayEstimate period : periods) {
            if (period.pending != null) {
                mean += period.pending.mean();
                shared += Math.sqrt(period.sharedVariance) * period.deviation();
                own += (1 - period.sharedVariance) * period.pending.variance();
            }
        }
        double variance = own + shared * shared;
        return new DayEstimate(
                periods.get(0).date,
                periods.stream().mapToInt(DayEstimate::reported).sum(),
                periods.stream().mapToDouble(DayEstimate::estimate).sum(),
                variance > 0 ? CountDistribution.withMoments(mean, variance) : null,
                variance > 0 ? shared * shared / variance : 0);
    }

    /** Bounds on the final count, both included. */
    public record Interval(double low, double high) {}

    /** Returns the estimate for a day whose count is already final. */
    public static DayEstimate complete(LocalDate date, double count) {
        return new DayEstimate(date, (int) count, count, null);
    }

    static DayEstimate of(LocalDate date, int reported, CountDistribution pending) {
        return new DayEstimate(date, reported, (double) reported + pending.quantile(0.5), pending);
    }

    static DayEstimate point(LocalDate date, int reported, double estimate) {
        return new DayEstimate(date, reported, estimate, null);
    }

    /**
     * Returns the central interval that holds the final count with probability {@code level}, such as 0.95. It is empty
     * for a method without intervals.
     */
    public Optional<Interval> interval(double level) {
        return Optional.ofNullable(pending)
                .map(toCome -> new Interval(
                        Math.min(estimate, (double) reported + toCome.lowerBound((1 - level) / 2)),
                        Math.max(estimate, (double) reported + toCome.upperBound((1 - level) / 2))));
    }

    /**
     * Returns the probability that the final count is above {@code limit}. It is 0 or 1 for a method without intervals.
     */
    public double probabilityAbove(double limit) {
        if (pending == null) {
            return estimate > limit ? 1 : 0;
        }
        return 1 - pending.cdf((long) Math.floor(limit) - reported);
    }

    /** Returns the standard deviation of the final count, in deaths. It is 0 for a method without intervals. */
    public double deviation() {
        return pending == null ? 0 : Math.sqrt(pending.variance());
    }

    DayEstimate withPending(double count) {
        return new DayEstimate(date, reported, reported + count, pending, sharedVariance);
    }

    double estimatedPending() {
        return estimate - reported;
    }
}
