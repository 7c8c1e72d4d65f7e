package dev.vigia.bulletin.mortality.publish;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.series.DateRange;
import dev.vigia.stats.Normal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * One stratum's deaths over a day, a week, a month or a longer span, as they may be published. What is withheld or unknown is NaN.
 *
 * @param low95 with {@code high95}, the 95% interval of the final count
 * @param p95 the probability that the final count passes {@code limit95}; the limits exist for single periods only
 * @param incomplete whether the count looks incomplete; it is then shown as reported, and is not judged
 */
public record Figure(
        Stratum stratum,
        DateRange period,
        double reported,
        double estimate,
        double low95,
        double low80,
        double high80,
        double high95,
        double expected,
        double limit95,
        double limit99,
        double z,
        double p95,
        boolean inExcess,
        boolean incomplete) {

    private static final double NONE = Double.NaN;
    private static final double Z_95 = Normal.quantile(0.975);

    /** Returns the figure of one day, week or month. */
    public static Figure ofPeriod(
            Stratum stratum, DateRange period, DayEstimate count, Optional<AssessedDay> day, boolean inExcess) {
        DayEstimate.Interval wide = interval(count, 0.95);
        DayEstimate.Interval narrow = interval(count, 0.8);
        return new Figure(
                stratum,
                period,
                count.reported(),
                count.estimate(),
                wide.low(),
                narrow.low(),
                narrow.high(),
                wide.high(),
                day.map(AssessedDay::expected).orElse(NONE),
                day.map(one -> one.expectation().limit95()).orElse(NONE),
                day.map(one -> one.expectation().limit99()).orElse(NONE),
                day.map(AssessedDay::z).orElse(NONE),
                day.map(AssessedDay::p95).orElse(NONE),
                inExcess,
                false);
    }

    /** Returns the figure of a period whose count looks incomplete. */
    public static Figure ofIncomplete(
            Stratum stratum, DateRange period, double reported, Optional<Expectation> expectation) {
        return new Figure(
                stratum,
                period,
                reported,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                expectation.map(Expectation::mean).orElse(NONE),
                expectation.map(Expectation::limit95).orElse(NONE),
                expectation.map(Expectation::limit99).orElse(NONE),
                NONE,
                NONE,
                false,
                true);
    }

    /** Returns the figure of several periods. It is in excess if the interval of its excess, from {@code against}, is above zero. */
    static Figure ofSum(Stratum stratum, DateRange period, DayEstimate deaths, Optional<Episode> against) {
        DayEstimate.Interval wide = interval(deaths, 0.95);
        DayEstimate.Interval narrow = interval(deaths, 0.8);
        return new Figure(
                stratum,
                period,
                NONE,
                deaths.estimate(),
                wide.low(),
                narrow.low(),
                narrow.high(),
                wide.high(),
                against.map(Episode::expected).orElse(NONE),
                NONE,
                NONE,
                against.map(sum -> Z_95 * sum.excess() / sum.margin()).orElse(NONE),
                NONE,
                against.filter(sum -> sum.low() > 0).isPresent(),
                false);
    }

    /** Returns the figure of a period that has no count. */
    static Figure unknown(Stratum stratum, DateRange period) {
        return new Figure(
                stratum, period, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, false, false);
    }

    private static DayEstimate.Interval interval(DayEstimate count, double level) {
        return count.interval(level).orElse(new DayEstimate.Interval(count.estimate(), count.estimate()));
    }

    /** Returns the figure with only what the baseline says, which tells nothing of the count. */
    Figure withheld() {
        return new Figure(
                stratum,
                period,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                expected,
                limit95,
                limit99,
                NONE,
                NONE,
                false,
                incomplete);
    }

    Figure withoutReported() {
        return new Figure(
                stratum,
                period,
                NONE,
                estimate,
                low95,
                low80,
                high80,
                high95,
                expected,
                limit95,
                limit99,
                z,
                p95,
                inExcess,
                incomplete);
    }

    /** Returns the last day of the period. */
    public LocalDate date() {
        return period.to();
    }

    /** Returns whether there is no estimate to show, because it is suppressed, unknown or incomplete. */
    public boolean isWithheld() {
        return Double.isNaN(estimate);
    }

    /** Returns the excess as a share: 0.25 is a quarter more deaths than expected. */
    public double excessShare() {
        return estimate / expected - 1;
    }
}
