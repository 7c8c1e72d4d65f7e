package dev.vigia.rules.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Likelihood;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.selection.Diagnostics;
import dev.vigia.stats.Vectors;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** A candidate that could be fitted, and the facts about it. */
record Fitted(Model model, Fit fit, Prediction prediction) {
    /** Which of the costly facts some rule asks for; the others stay unknown. */
    record Needs(int origins, boolean diagnostics) {}

    CandidateFact facts(SeriesFact series, History history, List<Fitted> rivals, Needs needs) {
        Accuracy errors = Accuracy.of(backtest(history, needs.origins));
        Estimates estimates = needs.diagnostics ? fit.estimates() : Estimates.NONE;
        Diagnostics tests = needs.diagnostics
                ? Diagnostics.of(fit.residuals(), history.season(), estimates.armaTerms())
                : Diagnostics.NONE;
        return new CandidateFact(
                series.date(),
                series.policy(),
                series.series(),
                fit.name(),
                family(),
                fit.likelihood()
                        .map(Likelihood::parameters)
                        .orElseGet(() -> fit.estimates().parameters().size() + 1),
                reach(history),
                criterion(Likelihood::aic),
                criterion(Likelihood::aicc),
                criterion(Likelihood::bic),
                criterion(Likelihood::hqic),
                criterion(own -> 1
                        + rivals.stream()
                                .filter(rival ->
                                        rival.basis().equals(basis()) && rival.criterion(Likelihood::bic) < own.bic())
                                .count()),
                errors.mse(),
                errors.rmse(),
                errors.mae(),
                errors.mape(),
                errors.smape(),
                errors.mase(),
                estimates.largestPValue(),
                estimates.smallestArRoot(),
                estimates.smallestMaRoot(),
                estimates.largestCorrelation(),
                estimates.rootGap(),
                tests.ljungBox(),
                tests.boxPierce(),
                tests.mcLeodLi(),
                tests.kolmogorovSmirnov(),
                tests.shapiroWilk(),
                tests.zeroMean(),
                tests.constantVariance(),
                tests.differenceSign(),
                tests.turningPoint(),
                tests.rank());
    }

    /** Empty for a model with no likelihood. */
    String basis() {
        return fit.likelihood().map(Likelihood::basis).orElse("");
    }

    private String family() {
        return fit.name().contains("arima")
                ? "arima"
                : fit.name().matches(".*(ets|ces|holt).*")
                        ? "smoothing"
                        : fit.name().contains("theta") ? "theta" : "other";
    }

    private double criterion(ToDoubleFunction<Likelihood> figure) {
        return fit.likelihood().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    /** How far the forecasts leave the range of the history, in ranges, for each history's length ahead. */
    private double reach(History history) {
        double[] values = Vectors.present(history.values());
        double outside = Math.max(
                StatUtils.max(prediction.estimate()) - StatUtils.max(values),
                StatUtils.min(values) - StatUtils.min(prediction.estimate()));
        return outside <= 0
                ? 0
                : outside
                        / (StatUtils.max(values) - StatUtils.min(values))
                        / Math.max(1, (double) prediction.horizon() / values.length);
    }

    private List<Accuracy.Case> backtest(History history, int origins) {
        try {
            return Accuracy.backtest(
                    history,
                    prediction.horizon(),
                    origins,
                    (known, steps) -> model.fit(known).predict(steps));
        } catch (Unfit tooShort) {
            return List.of();
        }
    }
}
