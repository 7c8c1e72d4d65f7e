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

    public double estimate() {
        return count.estimate();
    }

    public double expected() {
        return expectation.mean();
    }

    public double z() {
        return expectation.z(estimate());
    }

    /** The probability that the final count passes the 95% limit; 0 or 1 for a complete day. */
    public double p95() {
        return count.probabilityAbove(expectation.limit95());
    }

    public double p99() {
        return count.probabilityAbove(expectation.limit99());
    }

    /** The part of the estimate that has been reported. */
    public double reportedShare() {
        return estimate() - count.reported() < 1 ? 1 : count.reported() / estimate();
    }
}
