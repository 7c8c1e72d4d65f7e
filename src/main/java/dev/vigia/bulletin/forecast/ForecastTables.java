package dev.vigia.bulletin.forecast;

import static dev.vigia.render.ResultTable.ALL_DIGITS;

import dev.vigia.Names;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.render.ResultTable;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of some forecasts as tables, for the terminal, for files and for the PDF. */
public record ForecastTables(List<SeriesForecast> forecasts, SentForecasts sent) {

    /** One item of a series' forecast. */
    private record Row<T>(SeriesForecast forecast, T item) {}

    private record Step(SeriesForecast.Future scenario, int step) {}

    private <T> ResultTable.Builder<Row<T>> table(String name, Function<SeriesForecast, Stream<T>> items) {
        return ResultTable.of(
                        name,
                        forecasts.stream()
                                .flatMap(forecast -> items.apply(forecast).map(item -> new Row<>(forecast, item)))
                                .toList())
                .column("series", row -> row.forecast.known().name());
    }

    private static <T> ResultTable.Builder<T> withIntervals(
            ResultTable.Builder<T> table, Function<T, Prediction> prediction, Function<T, Integer> step) {
        Function<Function<Prediction, double[]>, ToDoubleFunction<T>> at =
                part -> row -> part.apply(prediction.apply(row))[step.apply(row)];
        return table.number("estimate", ALL_DIGITS, at.apply(Prediction::estimate))
                .number("lo95", ALL_DIGITS, at.apply(Prediction::low95))
                .number("lo80", ALL_DIGITS, at.apply(Prediction::low80))
                .number("hi80", ALL_DIGITS, at.apply(Prediction::high80))
                .number("hi95", ALL_DIGITS, at.apply(Prediction::high95));
    }

    /**
     * Returns a row for each step.
     *
     * @param withActual whether to add the values that were held out
     * @param withModel whether to add the estimate before the adjustments
     */
    public ResultTable steps(boolean withActual, boolean withModel) {
        ResultTable.Builder<Row<Integer>> table = withIntervals(
                table(
                                "forecast",
                                forecast ->
                                        IntStream.range(0, forecast.horizon()).boxed())
                        .column("date", row -> row.forecast.label(row.item))
                        .column("model", row -> row.forecast.selection().fit().name()),
                row -> row.forecast.figures().issued(),
                Row::item);
        if (withActual) {
            table.number(
                    "actual",
                    ALL_DIGITS,
                    row -> row.forecast.heldOut().stream()
                            .filter(each -> each.step() == row.item)
                            .mapToDouble(Accuracy.Case::actual)
                            .findFirst()
                            .orElse(Double.NaN));
        }
        if (withModel) {
            table.number(
                    "model_estimate",
                    ALL_DIGITS,
                    row -> row.forecast.figures().model().estimate()[row.item]);
        }
        return table.build();
    }

    /** Returns each series' errors on its held-out values. */
    public ResultTable accuracy() {
        return table("accuracy", forecast -> Stream.of(Accuracy.of(forecast.heldOut())))
                .column("cases", row -> row.item.cases())
                .number("mse", ALL_DIGITS, row -> row.item.mse())
                .number("rmse", ALL_DIGITS, row -> row.item.rmse())
                .number("mae", ALL_DIGITS, row -> row.item.mae())
                .number("mape_pct", 2, row -> 100 * row.item.mape())
                .number("smape_pct", 2, row -> 100 * row.item.smape())
                .number("mase", 3, row -> row.item.mase())
                .build();
    }

    /** Returns a row for each total over time. */
    public ResultTable totals() {
        return table("totals", forecast -> forecast.figures().totals().stream())
                .column("period", row -> row.item.total().period().name())
                .number("so_far", ALL_DIGITS, row -> row.item.total().actual())
                .number("estimate", ALL_DIGITS, row -> row.item.total().estimate())
                .number("lo95", ALL_DIGITS, row -> row.item.total().quantile(0.025))
                .number("lo80", ALL_DIGITS, row -> row.item.total().quantile(0.1))
                .number("hi80", ALL_DIGITS, row -> row.item.total().quantile(0.9))
                .number("hi95", ALL_DIGITS, row -> row.item.total().quantile(0.975))
                .number("growth_pct", 1, row -> 100 * row.item.total().growth())
                .number("budget", ALL_DIGITS, row -> row.item.budget())
                .number("chance_over_budget", 3, row -> row.item.chanceOver())
                .build();
    }

    /** Returns a row for each step of each scenario. */
    public ResultTable scenarios() {
        return withIntervals(
                        table(
                                        "scenarios",
                                        forecast -> forecast.scenarios().stream()
                                                .flatMap(scenario -> IntStream.range(0, forecast.horizon())
                                                        .mapToObj(step -> new Step(scenario, step))))
                                .column("scenario", row -> row.item.scenario.name())
                                .column("date", row -> row.forecast.label(row.item.step)),
                        row -> row.item.scenario.prediction(),
                        row -> row.item.step)
                .build();
    }

    /** Returns a row for each step that an expert adjusted. */
    public ResultTable adjustments() {
        return table("adjustments", forecast -> forecast.figures().adjustments().entrySet().stream())
                .column("date", row -> row.forecast.label(row.item.getKey()))
                .number(
                        "model_estimate",
                        ALL_DIGITS,
                        row -> row.forecast.figures().model().estimate()[row.item.getKey()])
                .number(
                        "estimate",
                        ALL_DIGITS,
                        row -> row.forecast.figures().issued().estimate()[row.item.getKey()])
                .column("reason", row -> row.item.getValue().reason())
                .column("author", row -> row.item.getValue().author())
                .build();
    }

    /** Returns a row for each event that was allowed for. */
    public ResultTable events() {
        return table("events", forecast -> forecast.treatment().marks().stream())
                .column("event", row -> Names.of(row.item.event().kind()))
                .column(
                        "period",
                        row -> row.forecast
                                .known()
                                .timeline()
                                .label(row.item.event().first()))
                .column(
                        "until",
                        row -> row.forecast
                                .known()
                                .timeline()
                                .label(row.item.event().last()))
                .column("declared", row -> row.item.declared().isPresent())
                .build();
    }

    /** Returns a row for each calendar effect. It is in percent of the value, or else in the units of the series. */
    public ResultTable calendar() {
        ToDoubleFunction<Row<CalendarEffects.Term>> unit =
                row -> row.forecast.treatment().calendar().relative() ? 100 : 1;
        return table("calendar", forecast -> forecast.treatment().calendar().terms().stream())
                .column("term", row -> row.item.name())
                .column("days_after", row -> row.item.offset())
                .column("weekend", row -> row.item.weekend())
                .number("effect", ALL_DIGITS, row -> unit.applyAsDouble(row) * row.item.size())
                .number("standard_error", ALL_DIGITS, row -> unit.applyAsDouble(row) * row.item.standardError())
                .column("in_percent", row -> row.forecast.treatment().calendar().relative())
                .build();
    }

    /** Returns the errors of the forecasts that were sent, by how far ahead they looked. */
    public ResultTable trackRecord() {
        return table("track_record", forecast -> sent.record(forecast).byDistance().stream())
                .column("ahead_from", row -> row.item.nearest())
                .column("ahead_to", row -> row.item.farthest())
                .column("cases", row -> row.item.count())
                .number("mae", ALL_DIGITS, row -> row.item.mae())
                .number("model_mae", ALL_DIGITS, row -> row.item.modelMae())
                .number("bias", ALL_DIGITS, row -> row.item.bias())
                .column("within80", row -> row.item.within80())
                .column("within95", row -> row.item.within95())
                .build();
    }

    /** Returns each figure of the last bulletin beside the actual value or the new forecast. */
    public ResultTable changes() {
        return table("changes", forecast -> sent.revisions(forecast).stream())
                .column("date", row -> row.forecast.known().timeline().label(row.item.step()))
                .number("before", ALL_DIGITS, row -> row.item.before())
                .number("now", ALL_DIGITS, row -> row.item.now())
                .column("known", row -> row.item.known())
                .build();
    }

    /** Returns those of the tables for planners that have rows. */
    public List<ResultTable> forPlanners() {
        return Stream.of(totals(), scenarios(), adjustments(), events(), calendar(), trackRecord(), changes())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }
}
