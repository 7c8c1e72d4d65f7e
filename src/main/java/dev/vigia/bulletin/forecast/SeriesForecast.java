package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.forecast.Selection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One series with its forecast.
 *
 * @param known the series as the forecast saw it
 * @param heldOut the values that were kept from it, which its first steps are compared with
 */
public record SeriesForecast(Indicator known, Selection selection, List<Accuracy.Case> heldOut) {
    private record Row(SeriesForecast forecast, int step) {
        double at(Function<Prediction, double[]> part) {
            return part.apply(forecast.selection.prediction())[step];
        }
    }

    /** Forecasts from all but the last {@code holdout} steps. */
    public static SeriesForecast of(Indicator whole, Method method, int horizon, int holdout, boolean explain) {
        if (holdout >= whole.size()) {
            throw new InputException(
                    "holding out " + holdout + " of its " + whole.size() + " values leaves none", "Hold out fewer");
        }
        Indicator known = whole.head(whole.size() - holdout);
        Selection selection = method.forecast(known, horizon, explain);
        return new SeriesForecast(
                known,
                selection,
                holdout == 0 ? List.of() : Accuracy.cases(whole.history(), known.size(), selection.prediction()));
    }

    /** {@code withActual} adds the held-out values. */
    public static ResultTable table(List<SeriesForecast> forecasts, boolean withActual) {
        List<Row> rows = forecasts.stream()
                .flatMap(forecast -> IntStream.range(
                                0, forecast.selection.prediction().horizon())
                        .mapToObj(step -> new Row(forecast, step)))
                .toList();
        ResultTable table = ResultTable.of("forecast", rows)
                .column("series", row -> row.forecast.known.name())
                .column("date", row -> row.forecast.known.timeline().label(row.forecast.known.size() + row.step))
                .column("model", row -> row.forecast.selection.fit().name())
                .number("estimate", ResultTable.ALL_DIGITS, row -> row.at(Prediction::estimate))
                .number("lo95", ResultTable.ALL_DIGITS, row -> row.at(Prediction::low95))
                .number("lo80", ResultTable.ALL_DIGITS, row -> row.at(Prediction::low80))
                .number("hi80", ResultTable.ALL_DIGITS, row -> row.at(Prediction::high80))
                .number("hi95", ResultTable.ALL_DIGITS, row -> row.at(Prediction::high95))
                .number(
                        "actual",
                        ResultTable.ALL_DIGITS,
                        row -> row.forecast.heldOut.stream()
                                .filter(each -> each.step() == row.step)
                                .mapToDouble(Accuracy.Case::actual)
                                .findFirst()
                                .orElse(Double.NaN))
                .build();
        return withActual ? table : table.without("actual");
    }

    /** Each series' errors on its held-out values. */
    public static ResultTable accuracy(List<SeriesForecast> forecasts) {
        Function<ToDoubleFunction<Accuracy>, ToDoubleFunction<SeriesForecast>> error =
                figure -> forecast -> figure.applyAsDouble(Accuracy.of(forecast.heldOut));
        return ResultTable.of("accuracy", forecasts)
                .column("series", forecast -> forecast.known.name())
                .column("cases", forecast -> forecast.heldOut.size())
                .number("mse", ResultTable.ALL_DIGITS, error.apply(Accuracy::mse))
                .number("rmse", ResultTable.ALL_DIGITS, error.apply(Accuracy::rmse))
                .number("mae", ResultTable.ALL_DIGITS, error.apply(Accuracy::mae))
                .number("mape_pct", 2, error.apply(errors -> 100 * errors.mape()))
                .number("smape_pct", 2, error.apply(errors -> 100 * errors.smape()))
                .number("mase", 3, error.apply(Accuracy::mase))
                .build();
    }
}
