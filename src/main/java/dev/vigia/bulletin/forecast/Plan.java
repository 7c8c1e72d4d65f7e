package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Reconciliation;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.input.Typed;
import dev.vigia.option.OptionValues;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a planner asks of a forecast besides its steps.
 *
 * @param doubtfulAbove the standard deviations by which a last value must surprise to be reported
 * @param yearStart the month in which a yearly total starts, from 1 to 12
 * @param lags for each regressor that is named, the delays in steps with which it acts
 */
public record Plan(
        List<DeclaredEvent> events,
        double doubtfulAbove,
        List<ForSeries<Double>> floors,
        List<ForSeries<Double>> caps,
        List<TotalPeriod.Span> totals,
        int yearStart,
        List<Budget> budgets,
        Reconciliation.Method reconcile,
        List<ForSeries<Integer>> lags) {

    /**
     * An amount that a total should not pass.
     *
     * @param series its name, or empty if there is only one
     * @param period the name of a total, or of a kind of total for each of that kind
     */
    record Budget(String series, String period, double amount) {

        static Budget parse(String text) {
            ForSeries<Double> amount =
                    ForSeries.parse(text, own -> Typed.number(own).doubleValue());
            ForSeries<String> period = ForSeries.parse(amount.series(), name -> name);
            if (!TotalPeriod.isName(period.value())) {
                throw InputException.of("error.budget-without-total", text);
            }
            return new Budget(period.series(), period.value(), amount.value());
        }
    }

    public static Plan of(OptionValues values) {
        List<String> regressors = values.all(ForecastOptions.REGRESSORS);
        return new Plan(
                Stream.of(ForecastOptions.LEAVE_OUT, ForecastOptions.SHIFT, ForecastOptions.INCOMPLETE)
                        .flatMap(kind -> values.all(kind).stream())
                        .toList(),
                values.get(ForecastOptions.DOUBTFUL_ABOVE).doubleValue(),
                values.all(ForecastOptions.FLOOR),
                values.all(ForecastOptions.CAP),
                values.all(ForecastOptions.TOTALS),
                values.get(ForecastOptions.YEAR_STARTS),
                values.all(ForecastOptions.BUDGET),
                values.get(ForecastOptions.RECONCILE),
                values.all(ForecastOptions.LAG, lag -> ofRegressor(lag, regressors)));
    }

    private static ForSeries<Integer> ofRegressor(ForSeries<Integer> lag, List<String> regressors) {
        if (regressors.stream().noneMatch(name -> Names.same(name, lag.series()))) {
            throw InputException.of(
                    "error.lag-without-regressor",
                    (lag.series().isEmpty() ? "" : lag.series() + "=") + lag.value(),
                    regressors.isEmpty() ? "price" : regressors.get(0));
        }
        return lag;
    }

    /** Returns whether any total is asked for, by itself or by a budget. */
    public boolean hasTotals() {
        return !totals.isEmpty() || !budgets.isEmpty();
    }
}
