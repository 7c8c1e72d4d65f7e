package dev.vigia.bulletin.forecast;

import dev.vigia.Message;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The forecast report. The rules choose a model for each series and raise alerts on its forecast.
 *
 * @param values they name the tables of events, scenarios and adjustments, which each run reads anew
 * @param trackRecord how many earlier bulletins are compared with what happened
 */
public record ForecastBulletin(
        WorkspaceSettings workspaceSettings,
        IndicatorSettings settings,
        Planner.Request request,
        OptionValues values,
        int trackRecord)
        implements Bulletin {
    static ForecastBulletin of(OptionValues values, WorkspaceSettings workspaceSettings) {
        Workspace workspace = workspaceSettings.workspace();
        IndicatorSettings indicators = IndicatorSettings.of(values, workspaceSettings);
        // A source that was never fetched is refused now, and not when the report is due.
        for (Option<String> table :
                List.of(ForecastOptions.EVENTS, ForecastOptions.SCENARIOS, ForecastOptions.ADJUSTMENTS)) {
            values.first(table).ifPresent(NamedFiles.of(workspace)::input);
        }
        return new ForecastBulletin(
                workspaceSettings,
                indicators,
                new Planner.Request(
                        Method.of(values, workspace),
                        values.get(ForecastOptions.HORIZON),
                        0,
                        true,
                        indicators.calendar(),
                        Plan.of(values)),
                values,
                values.get(ForecastOptions.TRACK_RECORD));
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
        return PlanningTables.read(values, NamedFiles.of(workspaceSettings.workspace()));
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
