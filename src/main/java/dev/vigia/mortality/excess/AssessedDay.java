package dev.vigia.mortality.excess;

import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.nowcast.DayEstimate;
import java.time.LocalDate;

/**
 * One day, or week, against its baseline.
 *
 * @param period its number in the assessment, from 0
 * @param periodsAbove how many in a row, ending with this one, are estimated above the 95% limit
 * @param periodsBelow how many in a row are not
 */
public record AssessedDay(DayEstimate count, Expectation expectation, int period, int periodsAbove, int periodsBelow) {
    public LocalDate date() {
        return count.date();
    }

    /** Returns the estimated final count of deaths. */
    public double estimate() {
        return count.estimate();
    }

    /** Returns the deaths that the baseline expects. */
    public double expected() {
        return expectation.mean();
    }

    /** Returns how many standard deviations the estimate is above the baseline. */
    public double z() {
        return expectation.z(estimate());
    }

    /** Returns the probability that the final count passes the 95% limit. It is 0 or 1 for a complete day. */
    public double p95() {
        return count.probabilityAbove(expectation.limit95());
    }

    /** Returns the probability that the final count passes the 99% limit. */
    public double p99() {
        return count.probabilityAbove(expectation.limit99());
    }

    /**
     * Returns the share of the estimate that has been reported, from 0 to 1. It is 1 if less than one death is pending.
     */
    public double reportedShare() {
        return estimate() - count.reported() < 1 ? 1 : count.reported() / estimate();
    }
}
