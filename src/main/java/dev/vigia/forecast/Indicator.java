package dev.vigia.forecast;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A named series on its timeline.
 *
 * @param recorded the values as given, the first and last present
 * @param cumulative whether those are running totals, whose changes are what is forecast
 */
public record Indicator(String name, Timeline timeline, History recorded, boolean cumulative) {
    /**
     * Returns the values to model, which for running totals are their changes. The first total has no change of its
     * own, so it takes the next one's.
     */
    public History history() {
        return cumulative ? recorded.with(RunningTotals.changes(recorded.values()), recorded.season()) : recorded;
    }

    /** Returns the number of steps, including gaps. */
    public int size() {
        return recorded.size();
    }

    /** Returns the date of the last value, or nothing for a numbered series. */
    public Optional<LocalDate> lastDate() {
        return timeline.label(size() - 1) instanceof LocalDate last ? Optional.of(last) : Optional.empty();
    }

    /** Returns the first {@code size} steps, from 1 to {@link #size()}, without any missing values at their end. */
    public Indicator head(int size) {
        int end = size;
        while (Double.isNaN(recorded.values()[end - 1])) {
            end--;
        }
        return new Indicator(name, timeline, recorded.head(end), cumulative);
    }

    /** Returns the same series with other regressors. */
    public Indicator withRegressors(List<History.Regressor> regressors) {
        return new Indicator(name, timeline, new History(recorded.values(), recorded.season(), regressors), cumulative);
    }

    /** Returns the same steps with other values to model, which are not running totals. */
    public Indicator with(History other) {
        return new Indicator(name, timeline, other, false);
    }

    /**
     * Returns the values to model from {@code step} on.
     *
     * @throws IllegalArgumentException if the value at that step is missing
     */
    public Indicator from(int step) {
        UnaryOperator<double[]> rest = values -> Arrays.copyOfRange(values, step, Math.max(step, values.length));
        return new Indicator(
                name,
                timeline.from(step),
                new History(
                        rest.apply(history().values()),
                        recorded.season(),
                        recorded.regressors().stream()
                                .map(regressor ->
                                        new History.Regressor(regressor.name(), rest.apply(regressor.values())))
                                .toList()),
                false);
    }

    /**
     * Adds a regressor that is 1 on holidays and reaches {@code horizon} steps past the last value.
     *
     * @throws InputException if the series is not daily
     */
    public Indicator withHolidays(HolidayCalendar holidays, int horizon) {
        if (!(timeline instanceof Timeline.Dated dates) || dates.frequency() != Frequency.DAILY) {
            throw InputException.of("error.holiday-regressors-need-days");
        }
        History.Regressor holiday = new History.Regressor(
                "holiday", Vectors.of(size() + horizon, step -> holidays.isHoliday(dates.date(step)) ? 1 : 0));
        return withRegressors(Stream.concat(recorded.regressors().stream(), Stream.of(holiday))
                .toList());
    }
}
