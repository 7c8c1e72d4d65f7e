package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.stats.CountDistribution;
import java.util.List;

/**
 * What an earlier nowcast, before calibration, said of one period of the total. The last four figures are of the
 * reports that were still to come.
 *
 * @param place how many periods lay between this one and the newest
 * @param low the lower end of the interval that leaves out {@link #TAIL} on each side
 */
record PastEstimate(int asOf, int day, int place, int reported, double mean, double variance, double low, double high) {
    /** The 90% interval is the one calibrated, because too few past errors fall outside a wider one to judge it. */
    static final double TAIL = 0.05;

    static List<PastEstimate> of(Window window, List<DayEstimate> total) {
        return total.stream()
                .map(estimate -> {
                    CountDistribution pending = requireNonNull(estimate.pending());
                    int day = window.feed().periods().number(estimate.date());
                    // Half a count is added on each side, because the bounds are included.
                    return new PastEstimate(
                            window.asOf(),
                            day,
                            window.lastDay() - day,
                            estimate.reported(),
                            pending.mean(),
                            pending.variance(),
                            pending.lowerBound(TAIL) - 0.5,
                            pending.upperBound(TAIL) + 0.5);
                })
                .toList();
    }
}
