package dev.vigia.bulletin.forecast;

import dev.vigia.Message;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The forecast report. The rules choose a model for each series and raise alerts on its forecast.
 *
 * @param files the path that each of the keys events, scenarios and adjustments gives, if it is there
 * @param trackRecord how many earlier bulletins are compared with what happened
 */
public record ForecastBulletin(
        WorkspaceSettings workspaceSettings,
        IndicatorSettings settings,
        Planner.Request request,
        Map<String, Path> files,
        int trackRecord)
        implements Bulletin {
    private static final int USUAL_TRACK_RECORD = 60;
    private static final int LONGEST_TRACK_RECORD = 1000;

    public static ForecastBulletin of(Settings settings, WorkspaceSettings workspaceSettings) {
        settings.allowing(Stream.of(
                        IndicatorSettings.KEYS,
                        List.of("horizon", "model", "regressors", "track-record"),
                        Plan.KEYS,
                        PlanningTables.KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Workspace workspace = workspaceSettings.workspace();
        IndicatorSettings indicators = IndicatorSettings.of(settings, workspaceSettings);
        Map<String, Path> files = new HashMap<>();
        PlanningTables.KEYS.forEach(
                key -> SourceCopies.fileOrSource(settings, key, workspace).ifPresent(path -> files.put(key, path)));
        return new ForecastBulletin(
                workspaceSettings,
                indicators,
                new Planner.Request(
                        settings.value("model", name -> new Method(name, workspace))
                                .orElseGet(() -> new Method(Forecaster.USUAL_POLICY, workspace)),
                        settings.required("horizon", text -> Settings.wholeNumber(text, 1, Method.LONGEST_HORIZON)),
                        0,
                        true,
                        indicators.calendar(),
                        Plan.of(settings, indicators.regressors())),
                Map.copyOf(files),
                settings.whole("track-record", 0, LONGEST_TRACK_RECORD).orElse(USUAL_TRACK_RECORD));
    }

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Inputs read(AsOfDate date) {
        SeriesTable table =
                settings.read(workspaceSettings.workspace(), date.cutOff().orElse(null));
        PlanningTables planFiles = planFiles();
        Planner planner = new Planner(request, planFiles, table);
        return new ProfiledInputs(
                () -> settings.profiles(table),
                () -> analyse(table, planner, planFiles.adjustments().isPresent(), date));
    }

    PlanningTables planFiles() {
        return PlanningTables.read(
                key -> Optional.ofNullable(files.get(key))
                        .map(workspaceSettings.workspace().inputs()::open),
                settings.regressors());
    }

    private Conclusions analyse(SeriesTable table, Planner planner, boolean adjustable, AsOfDate date) {
        Workspace workspace = workspaceSettings.workspace();
        List<SeriesForecast> forecasts = new ArrayList<>();
        List<Message> warnings = new ArrayList<>(planner.run(table.entries(), forecasts::addAll, done -> {}));
        warnings.addAll(Remarks.warnings(forecasts, workspace.languages()));
        OutlookRules rules = new OutlookRules(workspace);
        rules.spansBeyond(request.horizon())
                .forEach(span -> warnings.add(Message.of("warning.past-the-horizon", span)));
        List<String> leftOut = table.entries().stream()
                .map(IndicatorTable.Entry::name)
                .filter(name -> forecasts.stream()
                        .noneMatch(forecast -> forecast.known().name().equals(name)))
                .toList();
        LocalDate asOf = date.resolve(forecasts.get(0).known().lastDate());
        ForecastTables tables =
                new ForecastTables(List.copyOf(forecasts), SentForecasts.fromArchive(workspace, asOf, trackRecord));
        return new ForecastConclusions(
                this,
                asOf,
                tables,
                adjustable,
                new ForecastReport(tables, planner, rules, settings::label),
                leftOut,
                List.copyOf(warnings),
                table.reading());
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return settings.newest(workspaceSettings.workspace(), today);
    }

    @Override
    public Replay replay(DateRange period) {
        return new ForecastReplay(this, period);
    }
}
