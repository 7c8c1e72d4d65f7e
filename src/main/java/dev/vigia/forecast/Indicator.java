package dev.vigia.forecast;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A named series on its timeline.
 *
 * @param recorded the values as given, the first and last present
 * @param cumulative whether those are running totals, whose changes are what is forecast
 */
public record Indicator(String name, Timeline timeline, History recorded, boolean cumulative) {
    /** The values to model. The first running total has no change of its own, and takes the next one's. */
    public History history() {
        if (!cumulative) {
            return recorded;
        }
        double[] totals = recorded.values().clone();
        // A total that a later one undercuts was wrong. Bridging over it spreads the correction, and keeps the sum.
        double least = Double.POSITIVE_INFINITY;
        for (int t = totals.length - 1; t > 0; t--) {
            totals[t] = totals[t] > least ? Double.NaN : totals[t];
            least = totals[t] < least ? totals[t] : least;
        }
        double[] changes = Vectors.difference(Vectors.interpolated(totals), 1);
        return recorded.with(
                Vectors.of(totals.length, t -> changes.length == 0 ? 0 : changes[Math.max(0, t - 1)]),
                recorded.season());
    }

    public int size() {
        return recorded.size();
    }

    /** Empty for a numbered series. */
    public Optional<LocalDate> lastDate() {
        return timeline.label(size() - 1) instanceof LocalDate last ? Optional.of(last) : Optional.empty();
    }

    /** As it stood with at most {@code size} steps known. It ends on a value, so it may be shorter. */
    public Indicator head(int size) {
        int end = size;
        while (Double.isNaN(recorded.values()[end - 1])) {
            end--;
        }
        return new Indicator(name, timeline, recorded.head(end), cumulative);
    }

    /** With a regressor that is 1 on holidays, as far as {@code horizon} steps ahead. The timeline must be dated. */
    public Indicator withHolidays(HolidayCalendar holidays, int horizon) {
        if (!(timeline instanceof Timeline.Dated dates) || dates.frequency() != Frequency.DAILY) {
            throw new InputException("holidays can only be regressors of a daily series", "Leave out the holidays");
        }
        History.Regressor holiday = new History.Regressor(
                "holiday", Vectors.of(size() + horizon, step -> holidays.isHoliday(dates.date(step)) ? 1 : 0));
        return new Indicator(
                name,
                timeline,
                new History(
                        recorded.values(),
                        recorded.season(),
                        Stream.concat(recorded.regressors().stream(), Stream.of(holiday))
                                .toList()),
                cumulative);
    }
}
