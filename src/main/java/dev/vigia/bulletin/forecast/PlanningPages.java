package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.forecast.planning.Total;
import dev.vigia.forecast.planning.TrackRecord;
import dev.vigia.render.Chart;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One series' tables and sections for planners: totals, adjustments, scenarios, calendar effects and the track record. */
final class PlanningPages {
    /** The effects of the days around a holiday are printed only from this many standard errors on. */
    private static final double CLEAR_EFFECT = 3;

    private final SeriesForecast forecast;
    private final SentForecasts sent;
    private final String label;
    private final Texts texts;
    private final PeriodWords periods;
    private final int size;

    PlanningPages(SeriesForecast forecast, SentForecasts sent, String label, Texts texts) {
        this.forecast = forecast;
        this.sent = sent;
        this.label = label;
        this.texts = texts;
        periods = new PeriodWords(forecast.known().timeline(), texts);
        size = forecast.known().size();
    }

    /** Returns a sentence on the total that matters most: the last of the longest kind that was asked for. */
    Optional<String> mainTotal() {
        List<SeriesForecast.Budgeted> totals = forecast.figures().totals();
        return totals.stream()
                .filter(each -> each.total().period().span()
                        == totals.get(0).total().period().span())
                .reduce((earlier, later) -> later)
                .map(each -> texts.say(
                        "forecast.total",
                        periods.total(each.total().period()),
                        texts.figure(each.total().estimate()),
                        texts.figure(each.total().quantile(0.1)),
                        texts.figure(each.total().quantile(0.9))));
    }

    /** Returns the table of totals, which has no rows if none was asked for. */
    Worksheet.Printed totals() {
        List<SeriesForecast.Budgeted> totals = forecast.figures().totals();
        ToDoubleFunction<SeriesForecast.Budgeted> before =
                each -> sent.earlier(forecast.known().name(), each.total().period());
        return new TextTable<>(totals, texts)
                .text(
                        "column.total_of",
                        each -> Remarks.capitalised(periods.total(each.total().period()), texts))
                .figure(
                        "column.so_far",
                        each -> each.total().period().steps().first() < size
                                ? each.total().actual()
                                : Double.NaN)
                .figure("column.estimate", each -> each.total().estimate())
                .number(
                        "legend.interval80",
                        each -> range(each.total().quantile(0.1), each.total().quantile(0.9)))
                .number(
                        "legend.interval95",
                        each -> range(each.total().quantile(0.025), each.total().quantile(0.975)))
                .number("column.growth", each -> change(each.total().growth()))
                .figure("column.last_bulletin", before)
                .figure("column.budget", SeriesForecast.Budgeted::budget)
                .number(
                        "column.chance_over_budget",
                        each -> Double.isNaN(each.budget()) ? Texts.NO_FIGURE : texts.chance(each.chanceOver()))
                .build();
    }

    /** Returns the table of steps, with the model's own figure beside any that was adjusted. */
    Worksheet.Printed steps() {
        Prediction issued = forecast.prediction();
        double[] model = forecast.figures().model().estimate();
        return new TextTable<>(IntStream.range(0, forecast.horizon()).boxed().toList(), texts)
                .text("column.date", this::stepAhead)
                .figure("column.estimate", step -> issued.estimate()[step])
                .number("legend.interval80", step -> range(issued.low80()[step], issued.high80()[step]))
                .number("legend.interval95", step -> range(issued.low95()[step], issued.high95()[step]))
                .figure(
                        "column.model_estimate",
                        step -> model[step] == issued.estimate()[step] ? Double.NaN : model[step])
                .figure(
                        "column.actual",
                        step -> SeriesCharts.valueAt(forecast.heldOut(), size + step, Accuracy.Case::actual))
                .build();
    }

    /** Returns the sections that have something to show. */
    List<Worksheet.Section> sections() {
        return Stream.of(adjustments(), scenarios(), changes(), trackRecord())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Worksheet.Section> adjustments() {
        SeriesForecast.Figures figures = forecast.figures();
        Worksheet.Printed table = new TextTable<>(
                        List.copyOf(figures.adjustments().entrySet()), texts)
                .text("column.date", entry -> stepAhead(entry.getKey()))
                .figure("column.model_estimate", entry -> figures.model().estimate()[entry.getKey()])
                .figure("column.adjusted", entry -> figures.issued().estimate()[entry.getKey()])
                .text("column.reason", entry -> entry.getValue().reason())
                .text("column.author", entry -> entry.getValue().author())
                .build();
        return section("adjustments", texts.say("forecast.adjustments.text"), List.of(), table);
    }

    private Optional<Worksheet.Section> scenarios() {
        List<SeriesForecast.Future> scenarios = forecast.scenarios();
        if (scenarios.isEmpty()) {
            return Optional.empty();
        }
        List<Total> totals = scenarios.get(0).totals();
        // The totals come first, and are told from the steps by negative numbers.
        TextTable<Integer> table = new TextTable<>(
                        IntStream.range(-totals.size(), forecast.horizon())
                                .boxed()
                                .toList(),
                        texts)
                .text(
                        "column.date",
                        row -> row >= 0
                                ? stepAhead(row)
                                : texts.say(
                                        "forecast.total.row",
                                        periods.total(
                                                totals.get(row + totals.size()).period())));
        for (SeriesForecast.Future scenario : scenarios) {
            table.numberUnder(scenario.name(), row -> {
                if (row >= 0) {
                    Prediction own = scenario.prediction();
                    return withRange(own.estimate()[row], own.low80()[row], own.high80()[row]);
                }
                Total total = scenario.totals().get(row + totals.size());
                return withRange(total.estimate(), total.quantile(0.1), total.quantile(0.9));
            });
        }
        return section(
                "scenarios",
                texts.say("forecast.scenarios.text"),
                List.of(SeriesCharts.scenarios(forecast, texts)),
                table.build());
    }

    private Optional<Worksheet.Section> changes() {
        Worksheet.Printed table = new TextTable<>(sent.revisions(forecast), texts)
                .text("column.date", revision -> stepAhead(revision.step() - size))
                .figure("column.last_bulletin", TrackRecord.Revision::before)
                .figure("column.actual", revision -> revision.known() ? revision.now() : Double.NaN)
                .figure("column.new_forecast", revision -> revision.known() ? Double.NaN : revision.now())
                .number(
                        "column.change",
                        revision -> change(revision.before() > 0 ? revision.now() / revision.before() - 1 : Double.NaN))
                .build();
        return sent.last()
                .flatMap(last -> section("changes", texts.say("forecast.changes.text", last.name()), List.of(), table));
    }

    private Optional<Worksheet.Section> trackRecord() {
        TrackRecord record = sent.record(forecast);
        if (record.outcomes().isEmpty()) {
            return Optional.empty();
        }
        TrackRecord.Summary all = TrackRecord.Summary.of(record.outcomes());
        List<TrackRecord.Outcome> adjusted = record.outcomes().stream()
                .filter(TrackRecord.Outcome::wasAdjusted)
                .toList();
        String text = texts.say("forecast.record.text", all.count(), texts.figure(all.mae()), all.within80());
        if (!adjusted.isEmpty()) {
            TrackRecord.Summary some = TrackRecord.Summary.of(adjusted);
            text += " "
                    + texts.say(
                            "forecast.record.adjusted",
                            some.count(),
                            texts.figure(some.mae()),
                            texts.figure(some.modelMae()));
        }
        Worksheet.Printed table = new TextTable<>(record.byDistance(), texts)
                .text(
                        "column.ahead",
                        each -> each.nearest() == each.farthest()
                                ? texts.whole(each.nearest())
                                : range(each.nearest(), each.farthest()))
                .number("column.forecasts", each -> texts.whole(each.count()))
                .figure("column.mean_error", TrackRecord.Summary::mae)
                .figure("column.model_error", each -> adjusted.isEmpty() ? Double.NaN : each.modelMae())
                .figure("column.bias_of_forecast", TrackRecord.Summary::bias)
                .number("column.within80", each -> texts.whole(each.within80()))
                .number("column.within95", each -> texts.whole(each.within95()))
                .build();
        return section("record", text, List.of(), table);
    }

    /** Returns the section of the annex on calendar effects, if any were estimated. */
    Optional<Worksheet.Section> calendar() {
        CalendarEffects calendar = forecast.treatment().calendar();
        DoubleFunction<String> amount = value -> calendar.relative() ? texts.percent(value, 1) : texts.figure(value);
        Worksheet.Printed table = new TextTable<>(
                        calendar.terms().stream()
                                .filter(term -> term.offset() == 0
                                        || Math.abs(term.size()) > CLEAR_EFFECT * term.standardError())
                                .toList(),
                        texts)
                .text("column.calendar_term", this::termName)
                .number("column.effect", term -> amount.apply(term.size()))
                .number("column.standard_error", term -> amount.apply(term.standardError()))
                .build();
        return section("calendar", texts.say("forecast.calendar.text"), List.of(), table);
    }

    private String termName(CalendarEffects.Term term) {
        String name = texts.find("calendar." + term.name()).orElse(term.name());
        String day = term.offset() == 0 ? name : texts.say("calendar.offset" + term.offset(), name);
        return term.weekend() ? texts.say("calendar.weekend", day) : day;
    }

    private Optional<Worksheet.Section> section(String key, String text, List<Chart> charts, Worksheet.Printed table) {
        return Optional.of(new Worksheet.Section(texts.say("forecast." + key, label), text, charts, List.of(table)))
                .filter(unused -> !table.rows().isEmpty());
    }

    private String stepAhead(int step) {
        return Remarks.capitalised(periods.step(size + step), texts);
    }

    private String range(double low, double high) {
        return texts.say("forecast.range", texts.figure(low), texts.figure(high))
                .replace(' ', '\u00A0');
    }

    private String withRange(double estimate, double low, double high) {
        return texts.figure(estimate) + " (" + range(low, high) + ")";
    }

    private String change(double share) {
        return Double.isNaN(share) ? Texts.NO_FIGURE : texts.signed(100 * share, 1) + "%";
    }
}
