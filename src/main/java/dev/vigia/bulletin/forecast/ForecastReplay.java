package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.Table;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Past forecast bulletins. Each series is forecast once from each of its last steps, for each way of choosing models. */
final class ForecastReplay implements Replay {
    private record Origin(String choiceOfModels, String series, int size) {}

    private record Forecast(Selection selection, Optional<Accuracy.Case> latest) {}

    private record Series(Indicator indicator, int place) {}

    private final ForecastBulletin bulletin;
    private final Table table;
    private final DateRange period;
    private final Map<Origin, Supplier<Optional<Forecast>>> forecasts = new ConcurrentHashMap<>();

    ForecastReplay(ForecastBulletin bulletin, DateRange period) {
        this.bulletin = bulletin;
        this.period = period;
        table = bulletin.settings().data().read(bulletin.office().workspace());
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        String choice = Replay.digest(files, Forecaster.TABLES, "selection");
        Method method = bulletin.method().under(files);
        OutlookRules rules = new OutlookRules(files);
        return period.dates().parallelStream()
                .map(date -> new Day(
                        date,
                        known(date).stream()
                                .flatMap(series -> forecasts
                                        .computeIfAbsent(
                                                new Origin(choice, series.indicator.name(), series.indicator.size()),
                                                unused -> Background.once(() -> forecast(series.indicator, method)))
                                        .get()
                                        .stream()
                                        .flatMap(forecast -> findings(series, forecast, rules)))
                                .toList()))
                .filter(day -> !day.findings().isEmpty())
                .toList();
    }

    private List<Series> known(LocalDate date) {
        List<IndicatorTable.Entry> entries =
                Batch.attempt(() -> bulletin.settings().read(table, date)).orElse(List.of());
        return IntStream.range(0, entries.size())
                .mapToObj(place -> Batch.attempt(() ->
                        new Series(bulletin.prepared(entries.get(place).reader().get()), place)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Forecast> forecast(Indicator indicator, Method method) {
        return Batch.attempt(() -> new Forecast(
                method.forecast(indicator, bulletin.horizon(), false), ForecastReport.latest(indicator, method)));
    }

    private static Stream<Finding> findings(Series series, Forecast forecast, OutlookRules rules) {
        Selection selection = forecast.selection;
        String members = selection.candidates().stream()
                .filter(candidate -> candidate.fate() == Selection.Fate.CHOSEN)
                .map(Selection.Candidate::name)
                .collect(Collectors.joining(", "));
        return Stream.concat(
                Stream.of(new Finding(
                        Kind.MODEL,
                        series.indicator.name(),
                        members.equals(selection.fit().name())
                                ? members
                                : selection.fit().name() + ": " + members,
                        selection
                                .decision()
                                .map(decision -> decision.row().name())
                                .orElse(""),
                        "")),
                rules.alerts(series.indicator, selection.prediction(), forecast.latest, series.place).stream()
                        .map(Finding::of));
    }
}
