package dev.vigia.bulletin.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Optional;

/**
 * One stratum's deaths over a day or a period, as they may be published. What is withheld or unknown is NaN.
 *
 * @param low95 with {@code high95}, the 95% interval of the final count
 * @param p95 the probability that the final count passes {@code limit95}; the limits exist for single days only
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
        boolean inExcess) {
    private static final double NONE = Double.NaN;

    static Figure ofDay(Stratum stratum, DayEstimate count, Optional<AssessedDay> day, boolean inExcess) {
        DayEstimate.Interval point = new DayEstimate.Interval(count.estimate(), count.estimate());
        DayEstimate.Interval wide = count.interval(0.95).orElse(point);
        DayEstimate.Interval narrow = count.interval(0.8).orElse(point);
        return new Figure(
                stratum,
                new DateRange(count.date(), count.date()),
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
                inExcess);
    }

    /** {@code against} gives the expected deaths, and the margin by which the period counts as in excess. */
    static Figure ofPeriod(Stratum stratum, DateRange period, double estimate, Optional<Episode> against) {
        return new Figure(
                stratum,
                period,
                NONE,
                estimate,
                NONE,
                NONE,
                NONE,
                NONE,
                against.map(Episode::expected).orElse(NONE),
                NONE,
                NONE,
                NONE,
                NONE,
                against.filter(sum -> sum.low() > 0).isPresent());
    }

    /** Only what the baseline says, which tells nothing of the count. */
    Figure withheld() {
        return new Figure(
                stratum, period, NONE, NONE, NONE, NONE, NONE, NONE, expected, limit95, limit99, NONE, NONE, false);
    }

    Figure withoutReported() {
        return new Figure(
                stratum, period, NONE, estimate, low95, low80, high80, high95, expected, limit95, limit99, z, p95,
                inExcess);
    }

    public LocalDate date() {
        return period.to();
    }

    public boolean isWithheld() {
        return Double.isNaN(estimate);
    }

    /** 0.25 is a quarter more deaths than expected. */
    public double excessShare() {
        return estimate / expected - 1;
    }
}
