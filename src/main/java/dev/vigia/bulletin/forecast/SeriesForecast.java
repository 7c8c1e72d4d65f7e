package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.planning.Adjustment;
import dev.vigia.forecast.planning.Total;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.Alert;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.forecast.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One series with everything that is published about it. Each prediction may go on past the horizon, to the end of the
 * last total.
 *
 * @param known the series as the forecast saw it
 * @param heldOut the values that were kept from it, which its first steps are compared with
 * @param sums the totals that it was reconciled in, as a total or as a part
 */
public record SeriesForecast(
        Indicator known,
        Selection selection,
        Treatment treatment,
        int horizon,
        Figures figures,
        List<Future> scenarios,
        List<IndicatorTable.Sum> sums,
        List<Accuracy.Case> heldOut) {

    /**
     * The figures of the main forecast.
     *
     * @param model the prediction before the adjustments
     * @param adjustments those of this series, by step from 0
     * @param withoutTotal the periods that were asked for but began before the series did
     */
    record Figures(
            Prediction issued,
            Prediction model,
            Map<Integer, Adjustment> adjustments,
            List<Budgeted> totals,
            List<TotalPeriod> withoutTotal) {}

    /** A total with its budget, which is NaN if it has none. */
    record Budgeted(Total total, double budget) {
        double chanceOver() {
            return total.chanceAbove(budget);
        }
    }

    /**
     * The forecast under one scenario.
     *
     * @param isMain whether the main forecast assumes it too, because the data give the regressors no future
     */
    record Future(String name, boolean isMain, Prediction prediction, List<Total> totals) {}

    /** Returns the forecast that is published, with any adjustments, for the steps of the horizon. */
    Prediction prediction() {
        return figures.issued.head(horizon);
    }

    /** Returns the label of a step of the forecast, counted from 0. */
    Object label(int step) {
        return known.timeline().label(known.size() + step);
    }

    /** {@code latest} is the last value beside the forecast that was made of it one step before, if there was one. */
    List<Alert> alerts(OutlookRules rules, Optional<Accuracy.Case> latest, int place) {
        return rules.alerts(known, prediction(), latest, riskiestBudget(), place);
    }

    private Optional<OutlookRules.Budget> riskiestBudget() {
        return figures.totals.stream()
                .filter(each -> !Double.isNaN(each.budget))
                .max(Comparator.comparingDouble(Budgeted::chanceOver))
                .map(each -> new OutlookRules.Budget(
                        each.total.period().name(), each.budget, each.total.estimate(), each.chanceOver()));
    }
}
