package dev.vigia.mortality.evaluation;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One past estimate of the total, beside the count that the day reached in the end.
 *
 * @param closedDays the weekend days and holidays from the day of death to the eve of the estimate
 * @param limit the 95% limit of that day, or NaN with no baseline
 */
public record Trial(int lag, int closedDays, DayEstimate estimate, int truth, double limit) {
    private static final double[] LEVELS = {0.5, 0.8, 0.95};

    double relativeError() {
        return Math.abs(estimate.estimate() - truth) / truth;
    }

    /** The weighted interval score of Bracher and others (2021), in deaths; a point estimate scores its error. */
    double intervalScore() {
        double score = Math.abs(truth - estimate.estimate()) / 2;
        for (double level : LEVELS) {
            DayEstimate.Interval interval =
                    estimate.interval(level).orElse(new DayEstimate.Interval(estimate.estimate(), estimate.estimate()));
            score += (1 - level) / 2 * (interval.high() - interval.low())
                    + Math.max(0, interval.low() - truth)
                    + Math.max(0, truth - interval.high());
        }
        return score / (LEVELS.length + 0.5);
    }

    double covered(double level) {
        return estimate.interval(level)
                .map(interval -> interval.low() <= truth && truth <= interval.high() ? 1.0 : 0.0)
                .orElse(Double.NaN);
    }

    boolean wasInExcess() {
        return truth > limit;
    }

    boolean wasFlagged() {
        return estimate.estimate() > limit;
    }

    /** Every estimate of the total in {@code replay} for a day that had deaths. */
    public static List<Trial> of(
            List<Nowcast> replay, Feed feed, HolidayCalendar holidays, ToDoubleFunction<LocalDate> limit) {
        Triangle total = feed.triangle(Stratum.TOTAL);
        return replay.stream()
                .flatMap(nowcast -> nowcast.of(Stratum.TOTAL).stream()
                        .map(day -> new Trial(
                                (int) ChronoUnit.DAYS.between(day.date(), nowcast.asOf()),
                                (int) day.date()
                                        .datesUntil(nowcast.asOf())
                                        .filter(date -> !holidays.isWorkingDay(date))
                                        .count(),
                                day,
                                total.reported(Feed.day(day.date())),
                                limit.applyAsDouble(day.date()))))
                .filter(trial -> trial.truth > 0)
                .toList();
    }
}
