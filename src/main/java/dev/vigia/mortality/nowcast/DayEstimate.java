package dev.vigia.mortality.nowcast;

import dev.vigia.stats.CountDistribution;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One day's final count, as it can be told today.
 *
 * @param estimate the median of the final count, never below {@code reported}
 * @param pending the reports still to come; null for a method without intervals
 */
public record DayEstimate(
        LocalDate date,
        int reported,
        double estimate,
        @Nullable CountDistribution pending) {
    /** Bounds on the final count, both included. */
    public record Interval(double low, double high) {}

    /** A day that needs no correction. */
    public static DayEstimate complete(LocalDate date, double count) {
        return new DayEstimate(date, (int) count, count, null);
    }

    static DayEstimate of(int day, int reported, CountDistribution pending) {
        return new DayEstimate(LocalDate.ofEpochDay(day), reported, (double) reported + pending.quantile(0.5), pending);
    }

    static DayEstimate point(int day, int reported, double estimate) {
        return new DayEstimate(LocalDate.ofEpochDay(day), reported, estimate, null);
    }

    /** The central interval that holds the final count with probability {@code level}, such as 0.95. */
    public Optional<Interval> interval(double level) {
        return Optional.ofNullable(pending)
                .map(toCome -> new Interval(
                        Math.min(estimate, (double) reported + toCome.lowerBound((1 - level) / 2)),
                        Math.max(estimate, (double) reported + toCome.upperBound((1 - level) / 2))));
    }

    /** The probability that the final count is above {@code limit}; 0 or 1 for a method without intervals. */
    public double probabilityAbove(double limit) {
        if (pending == null) {
            return estimate > limit ? 1 : 0;
        }
        return 1 - pending.cdf((long) Math.floor(limit) - reported);
    }

    /** The standard deviation of the final count; 0 for a method without intervals. */
    public double deviation() {
        return pending == null ? 0 : Math.sqrt(pending.variance());
    }

    DayEstimate withPending(double count) {
        return new DayEstimate(date, reported, reported + count, pending);
    }

    double estimatedPending() {
        return estimate - reported;
    }
}
