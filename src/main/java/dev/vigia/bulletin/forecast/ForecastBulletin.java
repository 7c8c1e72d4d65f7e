package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.Summary;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.render.Cover;
import dev.vigia.render.Language;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import jakarta.mail.Part;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forecast bulletin: read, forecast by the rules, raise alerts, render. */
public record ForecastBulletin(WorkspaceSettings office, IndicatorSettings settings, int horizon, Method method, boolean holidays)
        implements Bulletin {
    public static final List<TableKind> TABLES = Stream.concat(
                    Forecaster.TABLES.stream(), Stream.of(OutlookRules.ALERTS))
            .toList();

    public static ForecastBulletin of(Settings settings, WorkspaceSettings office) {
        settings.allowing(
                Stream.concat(IndicatorSettings.KEYS.stream(), Stream.of("horizon", "model", "regressors", "holidays"))
                        .toArray(String[]::new));
        return new ForecastBulletin(
                office,
                IndicatorSettings.of(settings, office),
                settings.required("horizon", text -> Settings.wholeNumber(text, 1, Method.LONGEST_HORIZON)),
                settings.value("model", name -> new Method(name, office.workspace()))
                        .orElseGet(() -> new Method(Forecaster.USUAL_POLICY, office.workspace())),
                settings.flag("holidays").orElse(false));
    }

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Issue run(@Nullable LocalDate requested, LocalDate today) {
        LocalDate cut = settings.cut(requested, today);
        List<SeriesForecast> forecasts = new ArrayList<>();
        List<IndicatorTable.Entry> entries = settings.read(settings.data().read(office.workspace()), cut);
        List<String> warnings = new ArrayList<>(Batch.run(
                entries,
                indicator -> SeriesForecast.of(prepared(indicator), method, horizon, 0, true),
                forecasts::addAll,
                done -> {}));
        LocalDate asOf = cut != null ? cut : forecasts.get(0).known().lastDate().orElse(today);
        OutlookRules rules = new OutlookRules(office.workspace());
        rules.spansBeyond(horizon)
                .forEach(span -> warnings.add(
                        "a row of forecast-alerts looks " + span + " steps ahead, past the horizon, and cannot fire"));
        ForecastReport report = new ForecastReport(forecasts, method, rules, settings::label);
        boolean simulated = isSimulated();
        Part part = office.part(WHOLE, report.status(), settings.title(), "forecast.title", report::headline);
        List<Output> outputs = new ArrayList<>(office.inEachLanguage(
                part,
                ".pdf",
                asOf,
                simulated,
                (cover, texts) ->
                        report.toPdf(office.workspace(), namingThoseLeftOut(cover, entries, forecasts, texts), texts)));

        ResultTable table = SeriesForecast.table(forecasts, false).with("simulated", simulated);
        Texts portuguese = new Texts(office.workspace(), Language.PT);
        Texts english = new Texts(office.workspace(), Language.EN);
        outputs.add(Output.ofText(".csv", TableFormat.CSV.write(table)));
        outputs.add(Output.ofText(
                ".json",
                TableFormat.jsonDocument(
                        Summary.of(
                                asOf,
                                simulated,
                                report.status(),
                                report.headline(portuguese),
                                report.headline(english)),
                        List.of(
                                Summary.alerts(report.alerts(portuguese), report.alerts(english)),
                                table,
                                Explanation.candidates(forecasts, english)))));
        return new Issue(
                asOf,
                outputs,
                warnings,
                List.of(part),
                report.notices(portuguese, english),
                AlertEndClassifier.byReplay(this, office.workspace()));
    }

    private Cover namingThoseLeftOut(
            Cover cover, List<IndicatorTable.Entry> entries, List<SeriesForecast> forecasts, Texts texts) {
        String names = entries.stream()
                .map(IndicatorTable.Entry::name)
                .filter(name -> forecasts.stream()
                        .noneMatch(forecast -> forecast.known().name().equals(name)))
                .map(name -> settings.label(name, texts.language()))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? cover : cover.alsoWarning(texts.say("forecast.left-out", names));
    }

    Indicator prepared(Indicator indicator) {
        return holidays ? indicator.withHolidays(office.holidays(), horizon) : indicator;
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return settings.newest(office.workspace(), today);
    }

    @Override
    public Replay replay(DateRange period) {
        return new ForecastReplay(this, period);
    }
}
