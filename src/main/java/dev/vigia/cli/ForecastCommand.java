package dev.vigia.cli;

import dev.vigia.InputException;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.forecast.Batch;
import dev.vigia.bulletin.forecast.Explanation;
import dev.vigia.bulletin.forecast.ForecastReport;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.bulletin.forecast.SeriesForecast;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.render.Language;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.series.HolidayCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "forecast", description = "Forecasts one series or thousands, with the model chosen by rules.")
final class ForecastCommand implements Runnable {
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
            names = "--holidays",
            paramLabel = "PT|FILE",
            order = 5,
            description = "Use holidays as a regressor of a daily series.")
    private @Nullable String holidays;

    @Option(
            names = "--explain",
            order = 6,
            description =
                    "Print the candidates and their fates; as a table, after the forecast and with the parameters.")
    private boolean explain;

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
        List<IndicatorTable.Entry> entries = series.read(analysis, regressors);
        Method method = compiling.get();
        Optional<HolidayCalendar> calendar = Optional.ofNullable(holidays).map(analysis::holidays);
        boolean withFacts =
                explain || analysis.wantsPdf() || (analysis.format() == TableFormat.TABLE && entries.size() == 1);
        // Only plain CSV can go out as it is made, which is what lets memory stay flat.
        boolean streaming = analysis.format() == TableFormat.CSV && !withFacts;
        List<SeriesForecast> kept = new ArrayList<>();
        AtomicInteger chunks = new AtomicInteger();
        analysis.warn(Batch.run(
                entries,
                indicator -> SeriesForecast.of(
                        calendar.map(days -> indicator.withHolidays(days, horizon))
                                .orElse(indicator),
                        method,
                        horizon,
                        holdout,
                        withFacts),
                done -> {
                    if (streaming) {
                        analysis.out()
                                .print(TableFormat.csv(
                                        SeriesForecast.table(done, holdout > 0), chunks.getAndIncrement() == 0));
                    } else {
                        kept.addAll(done);
                    }
                },
                SeriesOptions.progress(entries.size(), analysis.err())));
        analysis.writePdf(
                texts -> texts.say("forecast.title"),
                (cover, texts) -> new ForecastReport(
                                kept, method, new OutlookRules(analysis.workspace()), (name, language) -> name)
                        .toPdf(analysis.workspace(), cover, texts));
        if (!streaming) {
            analysis.print(tables(kept));
        }
    }

    private List<ResultTable> tables(List<SeriesForecast> forecasts) {
        Supplier<ResultTable> candidates =
                () -> Explanation.candidates(forecasts, new Texts(analysis.workspace(), Language.EN));
        ResultTable forecast = SeriesForecast.table(forecasts, holdout > 0);
        if (analysis.format() != TableFormat.TABLE) {
            return List.of(explain ? candidates.get() : forecast);
        }
        List<ResultTable> tables = new ArrayList<>(List.of(forecast));
        if (holdout > 0) {
            tables.add(SeriesForecast.accuracy(forecasts));
        }
        if (explain || forecasts.size() == 1) {
            tables.addAll(List.of(candidates.get(), Explanation.parameters(forecasts)));
        }
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }
}
