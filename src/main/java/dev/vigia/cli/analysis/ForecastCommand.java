package dev.vigia.cli.analysis;

import dev.vigia.Languages;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.forecast.Explanation;
import dev.vigia.bulletin.forecast.ForecastOptions;
import dev.vigia.bulletin.forecast.ForecastReport;
import dev.vigia.bulletin.forecast.ForecastTables;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.bulletin.forecast.Plan;
import dev.vigia.bulletin.forecast.Planner;
import dev.vigia.bulletin.forecast.PlanningTables;
import dev.vigia.bulletin.forecast.Remarks;
import dev.vigia.bulletin.forecast.SentForecasts;
import dev.vigia.bulletin.forecast.SeriesForecast;
import dev.vigia.bulletin.forecast.SeriesTable;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "forecast", description = "Forecasts one series or thousands, with the model chosen by rules.")
public final class ForecastCommand implements Runnable {
    /** A table that can be printed by itself. */
    enum Shown {
        FORECAST,
        TOTALS,
        SCENARIOS,
        ADJUSTMENTS,
        EVENTS,
        CALENDAR,
        TRACK_RECORD,
        CHANGES
    }

    private static final Option<Integer> HOLDOUT =
            Option.of("holdout", ValueType.whole(0, 999_999_999)).byDefault(0);
    private static final Option<Shown> SHOW = Option.of("show", ValueType.choice(Shown.class, "table"));
    private static final Option<String> SENT = Option.of("sent", ValueType.FILE, Option.Shape.LIST);
    private static final Option<Boolean> EXPLAIN = AnalysisOptions.choosing("explain");

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions(
            ForecastOptions.OF_COMMAND, IndicatorTable.OPTIONS, HOLDOUT, EXPLAIN, SHOW, SENT, AnalysisOptions.UNTIL);

    @Override
    public void run() {
        OptionValues values = analysis.values();
        boolean explain = values.get(EXPLAIN);
        Supplier<Method> compiling = Background.start(() -> Method.of(values, analysis.workspace()));
        Plan plan = Plan.of(values);
        PlanningTables files = PlanningTables.read(values, analysis.files());
        SentForecasts sent = SentForecasts.fromFiles(values.all(SENT, Workspace.DEFAULTS::resolve));
        SeriesTable table = IndicatorFile.read(analysis);
        int count = table.entries().size();
        boolean withFacts = explain || analysis.wantsPdf() || (analysis.format() == TableFormat.TABLE && count == 1);
        Planner planner = new Planner(
                new Planner.Request(
                        compiling.get(),
                        values.get(ForecastOptions.HORIZON),
                        values.get(HOLDOUT),
                        withFacts,
                        IndicatorFile.calendar(analysis),
                        plan),
                files,
                table);
        Function<ForecastTables, ResultTable> chosen =
                tables -> one(tables, values.find(SHOW).orElse(usualTable(plan, files)), files);
        // Only plain CSV can go out as it is made, which is what lets memory stay flat.
        boolean streaming = analysis.format() == TableFormat.CSV && !withFacts;
        Languages languages = analysis.workspace().languages();
        Texts english = new Texts(languages.english());
        List<SeriesForecast> kept = new ArrayList<>();
        AtomicInteger chunks = new AtomicInteger();
        analysis.warn(planner.run(
                table.entries(),
                done -> {
                    Remarks.notes(done, languages).forEach(analysis.terminal()::note);
                    analysis.warn(Remarks.warnings(done, languages));
                    if (streaming) {
                        analysis.out()
                                .print(TableFormat.csv(
                                        chosen.apply(new ForecastTables(done, sent)), chunks.getAndIncrement() == 0));
                    } else {
                        kept.addAll(done);
                    }
                },
                IndicatorFile.progress(count, analysis.terminal())));
        ForecastTables tables = new ForecastTables(kept, sent);
        analysis.writePdf(
                texts -> texts.say("forecast.title"),
                (cover, texts) -> new ForecastReport(
                                tables, planner, new OutlookRules(analysis.workspace()), (name, language) -> name)
                        .toPdf(analysis.workspace(), cover, texts));
        if (analysis.format() == TableFormat.TABLE && !values.has(SHOW)) {
            analysis.print(all(tables, files, english));
        } else if (!streaming) {
            analysis.print(List.of(
                    explain && !values.has(SHOW) ? Explanation.candidates(kept, english) : chosen.apply(tables)));
        }
    }

    private static Shown usualTable(Plan plan, PlanningTables files) {
        return plan.hasTotals() ? Shown.TOTALS : files.scenarios().isEmpty() ? Shown.FORECAST : Shown.SCENARIOS;
    }

    private ResultTable one(ForecastTables tables, Shown shown, PlanningTables files) {
        return switch (shown) {
            case FORECAST ->
                tables.steps(
                        analysis.values().get(HOLDOUT) > 0, files.adjustments().isPresent());
            case TOTALS -> tables.totals();
            case SCENARIOS -> tables.scenarios();
            case ADJUSTMENTS -> tables.adjustments();
            case EVENTS -> tables.events();
            case CALENDAR -> tables.calendar();
            case TRACK_RECORD -> tables.trackRecord();
            case CHANGES -> tables.changes();
        };
    }

    private List<ResultTable> all(ForecastTables tables, PlanningTables files, Texts english) {
        List<ResultTable> all = new ArrayList<>(List.of(one(tables, Shown.FORECAST, files)));
        tables.forPlanners().forEach(table -> all.add(table.withoutEmptyColumns()));
        if (analysis.values().get(HOLDOUT) > 0) {
            all.add(tables.accuracy());
        }
        if (analysis.values().get(EXPLAIN) || tables.forecasts().size() == 1) {
            all.add(Explanation.candidates(tables.forecasts(), english));
            all.add(Explanation.parameters(tables.forecasts()));
        }
        return all.stream().filter(table -> !table.rows().isEmpty()).toList();
    }
}
