package dev.vigia.cli.analysis;

import dev.vigia.bulletin.forecast.Batch;
import dev.vigia.bulletin.forecast.CalendarChoice;
import dev.vigia.bulletin.forecast.DescribedSeries;
import dev.vigia.bulletin.forecast.Exploration;
import dev.vigia.input.forecast.IndicatorTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "describe",
        description = "Explores series: summaries, season, correlations, stationarity, cycles and abrupt changes.")
public final class DescribeCommand implements Runnable {
    @Option(names = "--adjusted", order = 1, description = "Print only the seasonally adjusted series.")
    private boolean adjusted;

    @Mixin
    private SeriesOptions series;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        List<IndicatorTable.Entry> entries = series.read(analysis, List.of()).entries();
        CalendarChoice calendar = series.calendar(analysis);
        List<DescribedSeries> descriptions = new ArrayList<>();
        analysis.warn(Batch.run(
                entries,
                indicator -> DescribedSeries.of(indicator, calendar),
                descriptions::addAll,
                SeriesOptions.progress(entries.size(), analysis.err())));
        if (adjusted) {
            analysis.warn(descriptions.stream()
                    .filter(each -> each.adjusted().length == 0)
                    .map(each -> "series \"" + each.description().indicator().name()
                            + "\" cannot be adjusted, because it does not have two whole seasons")
                    .toList());
        }
        analysis.publish(
                new Exploration(descriptions, (name, language) -> name),
                adjusted ? Optional.of(DescribedSeries.adjusted(descriptions)) : Optional.empty());
    }
}
