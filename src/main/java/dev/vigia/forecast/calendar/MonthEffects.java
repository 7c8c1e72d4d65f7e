package dev.vigia.forecast.calendar;

import dev.vigia.InputException;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.arima.Order;
import dev.vigia.forecast.arima.Sarima;
import dev.vigia.forecast.selection.Prepared;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Estimates the effects of working days and of Easter on months or quarters, as X-13 and TRAMO do: by regression with
 * errors that follow the airline model. Each regressor is measured from its usual value at that time of the year, so
 * the effects leave the season alone.
 */
public final class MonthEffects {
    private static final int FEWEST_YEARS = 3;

    /** The Easter period runs from Palm Sunday to Easter Monday. */
    private static final int DAYS_BEFORE_EASTER = 7;

    private static final int DAYS_AFTER_EASTER = 1;

    /** An effect that a series of months or quarters can have. */
    public enum Kind {
        /** The number of working days, and the extra day of a leap year. */
        WORKING_DAYS,
        /** The share of the Easter period that falls in the step. */
        EASTER
    }

    private MonthEffects() {}

    /**
     * Estimates the effects, and continues them for {@code horizon} steps. An effect is shrunk toward zero by its
     * standard error, so one that the data do not show does nothing.
     *
     * @throws InputException if the steps are not months or quarters, or cover under three years
     */
    public static CalendarEffects of(Indicator indicator, Set<Kind> kinds, HolidayCalendar holidays, int horizon) {
        if (!(indicator.timeline() instanceof Timeline.Dated dates)
                || (dates.frequency() != Frequency.MONTHLY && dates.frequency() != Frequency.QUARTERLY)) {
            throw InputException.of("error.calendar-effects-need-months");
        }
        History history = indicator.history();
        int n = history.size();
        if (n - history.gaps() < FEWEST_YEARS * dates.usualSeason()) {
            throw InputException.of("error.calendar-effects-need-years", FEWEST_YEARS);
        }
        List<History.Regressor> regressors = regressors(dates, kinds, holidays, n, n + horizon);
        boolean relative = history.isPositive();
        List<CalendarEffects.Term> terms = estimate(history, dates.usualSeason(), regressors, relative);
        double[] effects = Vectors.of(n + horizon, t -> {
            double sum = IntStream.range(0, terms.size())
                    .mapToDouble(i -> terms.get(i).size() * regressors.get(i).values()[t])
                    .sum();
            return relative ? Math.expm1(sum) : sum;
        });
        double[] values = history.values();
        return new CalendarEffects(
                relative,
                history.with(
                        Vectors.of(n, t -> relative ? values[t] / (1 + effects[t]) : values[t] - effects[t]),
                        history.season()),
                effects,
                new double[n + horizon],
                terms);
    }

    private static List<CalendarEffects.Term> estimate(
            History history, int season, List<History.Regressor> regressors, boolean relative) {
        double[] values = Prepared.of(History.of(history.values(), season), 0)
                .withoutShocks()
                .history()
                .values();
        History scaled = new History(
                Vectors.of(values.length, t -> relative ? Math.log(values[t]) : values[t]), season, regressors);
        try {
            Estimates estimates =
                    Sarima.fit(scaled, new Order(0, 1, 1, 0, 1, 1)).estimates();
            return regressors.stream()
                    .map(regressor -> estimates.get(regressor.name()))
                    .map(term -> new CalendarEffects.Term(
                            term.name(), 0, false, shrunk(term.value(), term.standardError()), term.standardError()))
                    .toList();
        } catch (Unfit unfit) {
            throw InputException.of("error.calendar-effects-unfit", unfit.explanation());
        }
    }

    /** Returns an estimate times the share of its square that noise does not explain. */
    static double shrunk(double estimate, double standardError) {
        double kept = 1 - Math.pow(standardError / estimate, 2);
        return kept > 0 ? kept * estimate : 0;
    }

    private static List<History.Regressor> regressors(
            Timeline.Dated dates, Set<Kind> kinds, HolidayCalendar holidays, int known, int size) {
        int season = dates.usualSeason();
        int months = 12 / season;
        List<List<LocalDate>> days = IntStream.range(0, size)
                .mapToObj(t -> {
                    // A quarter may be dated by its first month or by its last.
                    LocalDate month = dates.date(t).withDayOfMonth(1);
                    LocalDate start = month.getMonthValue() % months == 0 ? month.minusMonths(months - 1L) : month;
                    return start.datesUntil(start.plusMonths(months)).toList();
                })
                .toList();
        BiFunction<String, ToDoubleFunction<LocalDate>, History.Regressor> counting = (name, weight) -> {
            double[] counts = Vectors.of(
                    size, t -> days.get(t).stream().mapToDouble(weight).sum());
            double[] usual = Vectors.of(
                    season,
                    place -> IntStream.iterate(place, t -> t < known, t -> t + season)
                            .mapToDouble(t -> counts[t])
                            .average()
                            .orElseThrow());
            return new History.Regressor(name, Vectors.of(size, t -> counts[t] - usual[t % season]));
        };
        List<History.Regressor> regressors = new ArrayList<>();
        if (kinds.contains(Kind.WORKING_DAYS)) {
            regressors.add(counting.apply("working-day", day -> holidays.isWorkingDay(day) ? 1 : 0));
            regressors.add(counting.apply("leap-day", day -> 1));
        }
        if (kinds.contains(Kind.EASTER)) {
            regressors.add(counting.apply("easter", MonthEffects::shareOfEaster));
        }
        return regressors;
    }

    private static double shareOfEaster(LocalDate day) {
        long after = ChronoUnit.DAYS.between(HolidayCalendar.easter(day.getYear()), day);
        return after >= -DAYS_BEFORE_EASTER && after <= DAYS_AFTER_EASTER
                ? 1.0 / (DAYS_BEFORE_EASTER + 1 + DAYS_AFTER_EASTER)
                : 0;
    }
}
