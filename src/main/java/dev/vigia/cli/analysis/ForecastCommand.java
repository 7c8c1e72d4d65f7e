package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.forecast.Explanation;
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
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(names = "--horizon", required = true, paramLabel = "H", order = 1, description = "How many steps ahead.")
    private int horizon;

    @Option(
            names = "--model",
            paramLabel = "SPEC",
            order = 2,
            description = "A policy (auto, the default; box-jenkins; holdout) or a model such as sarima(0,1,1)(0,1,1).")
    private String model = Forecaster.USUAL_POLICY;

    @Option(
            names = "--holdout",
            paramLabel = "N",
            order = 3,
            description = "Keep back the last N values, forecast from before them, and compare.")
    private int holdout;

    @Option(
            names = "--regressor",
            paramLabel = "COL",
            order = 4,
            description = "An explanatory column, filled in for the steps ahead too; repeatable.")
    private List<String> regressors = new ArrayList<>();

    @Option(
            names = "--explain",
            order = 6,
            description =
                    "Print the candidates and their fates; as a table, after the forecast and with the parameters.")
    private boolean explain;

    @Option(
            names = "--show",
            paramLabel = "TABLE",
            order = 7,
            description =
                    "Print one table: forecast, totals, scenarios, adjustments, events, calendar, track-record or"
                            + " changes. CSV and JSON hold one, which by default is the totals or the scenarios if they are asked for.")
    private @Nullable Shown show;

    @Mixin
    private PlanOptions planning;

    @Mixin
    private SeriesOptions series;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        if (horizon < 1 || horizon > Method.LONGEST_HORIZON || holdout < 0) {
            throw new InputException(
                    "the horizon or the hold-out is out of range",
                    "Give a horizon from 1 to " + Method.LONGEST_HORIZON + ", and a hold-out of 0 or more");
        }
        Supplier<Method> compiling = Background.start(() -> new Method(model, analysis.workspace()));
        Plan plan = Plan.of(planning, regressors);
        PlanningTables files = planning.files(regressors);
        SentForecasts sent = planning.sent();
        SeriesTable table = series.read(analysis, regressors);
        int count = table.entries().size();
        boolean withFacts = explain || analysis.wantsPdf() || (analysis.format() == TableFormat.TABLE && count == 1);
        Planner planner = new Planner(
                new Planner.Request(compiling.get(), horizon, holdout, withFacts, series.calendar(analysis), plan),
                files,
                table);
        Function<ForecastTables, ResultTable> chosen = tables -> one(tables, shown(plan, files), files);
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
                SeriesOptions.progress(count, analysis.err())));
        ForecastTables tables = new ForecastTables(kept, sent);
        analysis.writePdf(
                texts -> texts.say("forecast.title"),
                (cover, texts) -> new ForecastReport(
                                tables, planner, new OutlookRules(analysis.workspace()), (name, language) -> name)
                        .toPdf(analysis.workspace(), cover, texts));
        if (analysis.format() == TableFormat.TABLE && show == null) {
            analysis.print(all(tables, files, english));
        } else if (!streaming) {
            analysis.print(
                    List.of(explain && show == null ? Explanation.candidates(kept, english) : chosen.apply(tables)));
        }
    }

    private Shown shown(Plan plan, PlanningTables files) {
        if (show != null) {
            return show;
        }
        return plan.hasTotals() ? Shown.TOTALS : files.scenarios().isEmpty() ? Shown.FORECAST : Shown.SCENARIOS;
    }

    private ResultTable one(ForecastTables tables, Shown shown, PlanningTables files) {
        return switch (shown) {
            case FORECAST -> tables.steps(holdout > 0, files.adjustments().isPresent());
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
        if (holdout > 0) {
            all.add(tables.accuracy());
        }
        if (explain || tables.forecasts().size() == 1) {
            all.add(Explanation.candidates(tables.forecasts(), english));
            all.add(Explanation.parameters(tables.forecasts()));
        }
        return all.stream().filter(table -> !table.rows().isEmpty()).toList();
    }
}
