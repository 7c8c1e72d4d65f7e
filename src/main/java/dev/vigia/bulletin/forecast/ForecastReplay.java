package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Past forecast bulletins. The series are forecast again only when they have new values, or the choice of models differs. */
final class ForecastReplay implements Replay {

    /** The sizes of the series on some day, with a digest of the rules that choose models. */
    private record Origin(String choiceOfModels, List<Integer> sizes) {}

    private record Forecast(SeriesForecast series, Optional<Accuracy.Case> latest) {}

    private final ForecastBulletin bulletin;
    private final SeriesTable table;
    private final PlanningTables planFiles;
    private final DateRange period;
    private final Map<Origin, Supplier<List<Forecast>>> forecasts = new ConcurrentHashMap<>();

    ForecastReplay(ForecastBulletin bulletin, DateRange period) {
        this.bulletin = bulletin;
        this.period = period;
        table = bulletin.settings().read(bulletin.workspaceSettings().workspace(), null);
        planFiles = bulletin.planFiles();
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        String choice = RuleGroup.MODEL_SELECTION.digest(files);
        Planner planner = new Planner(bulletin.request().under(files), planFiles, table);
        OutlookRules rules = new OutlookRules(files);
        return period.dates().parallelStream()
                .map(date -> {
                    List<Forecast> all = forecastsOn(date, choice, planner);
                    return new Day(
                            date,
                            IntStream.range(0, all.size())
                                    .boxed()
                                    .flatMap(place -> findings(all.get(place), place, rules))
                                    .toList());
                })
                .filter(day -> !day.findings().isEmpty())
                .toList();
    }

    private List<Forecast> forecastsOn(LocalDate date, String choice, Planner planner) {
        List<IndicatorTable.Entry> entries = table.series().entriesAsOf().apply(date);
        List<Integer> sizes = entries.stream()
                .map(entry -> Batch.attempt(entry.reader()).map(Indicator::size).orElse(0))
                .toList();
        return forecasts
                .computeIfAbsent(new Origin(choice, sizes), unused -> Background.once(() -> forecast(entries, planner)))
                .get();
    }

    /** Returns no forecast for a day on which no series could be forecast. */
    private static List<Forecast> forecast(List<IndicatorTable.Entry> entries, Planner planner) {
        List<SeriesForecast> all = new ArrayList<>();
        return Batch.attempt(() -> planner.run(entries, all::addAll, done -> {})).stream()
                .flatMap(warnings -> all.stream())
                .map(series -> new Forecast(series, planner.forecaster().latest(series.known())))
                .toList();
    }

    private static Stream<Finding> findings(Forecast forecast, int place, OutlookRules rules) {
        Selection selection = forecast.series.selection();
        String members = selection.candidates().stream()
                .filter(candidate -> candidate.fate() == Selection.Fate.CHOSEN)
                .map(Selection.Candidate::name)
                .collect(Collectors.joining(", "));
        return Stream.concat(
                Stream.of(new Finding(
                        Kind.MODEL,
                        forecast.series.known().name(),
                        members.equals(selection.fit().name())
                                ? members
                                : selection.fit().name() + ": " + members,
                        selection
                                .decision()
                                .map(decision -> decision.row().name())
                                .orElse(""),
                        "")),
                forecast.series.alerts(rules, forecast.latest, place).stream().map(Finding::of));
    }
}
