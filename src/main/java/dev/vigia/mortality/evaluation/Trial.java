package dev.vigia.mortality.evaluation;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One past estimate of the total, beside the count that the day reached in the end.
 *
 * @param closedDays the weekend days and holidays from the day of death to the eve of the estimate; 0 for weeks and months
 * @param intervals the 50, 80 and 95% intervals; none for a method that has none
 * @param limit the 95% limit of that day, or NaN with no baseline
 * @param lag the whole periods from the first day of the period to the as-of date
 * @param truth the final count of deaths
 */
public record Trial(
        int lag, int closedDays, double estimate, List<DayEstimate.Interval> intervals, int truth, double limit) {
    private static final List<Double> LEVELS = List.of(0.5, 0.8, 0.95);

    /**
     * Returns a trial for every estimate of the total in {@code replay}, except on days that had no deaths. {@code
     * feed} supplies the final counts, so it should go on well past the replay.
     */
    public static List<Trial> of(
            List<Nowcast> replay, Feed feed, HolidayCalendar holidays, ToDoubleFunction<LocalDate> limit) {
        Triangle total = feed.triangle(Stratum.TOTAL);
        return replay.parallelStream()
                .flatMap(nowcast -> nowcast.of(Stratum.TOTAL).stream()
                        .map(day -> new Trial(
                                feed.frequency().periodsBetween(day.date(), nowcast.asOf()),
                                (int) day.date()
                                        .datesUntil(nowcast.asOf())
                                        .filter(date -> feed.periods().areDays() && !holidays.isWorkingDay(date))
                                        .count(),
                                day.estimate(),
                                LEVELS.stream()
                                        .flatMap(level -> day.interval(level).stream())
                                        .toList(),
                                total.reported(feed.periods().number(day.date())),
                                limit.applyAsDouble(day.date()))))
                .filter(trial -> trial.truth > 0)
                .toList();
    }

    double relativeError() {
        return Math.abs(estimate - truth) / truth;
    }

    /** The weighted interval score of Bracher and others (2021), in deaths; a point estimate scores its error. */
    double intervalScore() {
        double score = Math.abs(truth - estimate) / 2;
        for (int i = 0; i < intervals.size(); i++) {
            DayEstimate.Interval interval = intervals.get(i);
            score += (1 - LEVELS.get(i)) / 2 * (interval.high() - interval.low())
                    + Math.max(0, interval.low() - truth)
                    + Math.max(0, truth - interval.high());
        }
        return score / (intervals.size() + 0.5);
    }

    /** Returns 1 if the interval holds the final count, 0 if it does not, and NaN if there are no intervals. */
    double covered(double level) {
        if (intervals.isEmpty()) {
            return Double.NaN;
        }
        DayEstimate.Interval interval = intervals.get(LEVELS.indexOf(level));
        return interval.low() <= truth && truth <= interval.high() ? 1 : 0;
    }

    boolean wasInExcess() {
        return truth > limit;
    }

    boolean wasFlagged() {
        return estimate > limit;
    }
}
