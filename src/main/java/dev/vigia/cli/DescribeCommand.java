package dev.vigia.cli;

import dev.vigia.bulletin.forecast.Batch;
import dev.vigia.bulletin.forecast.Exploration;
import dev.vigia.forecast.Description;
import dev.vigia.input.forecast.IndicatorTable;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "describe",
        description = "Explores series: summaries, season, correlations, stationarity, cycles and abrupt changes.")
final class DescribeCommand implements Runnable {
    @Mixin
    private SeriesOptions series;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        List<IndicatorTable.Entry> entries = series.read(analysis, List.of());
        List<Description> descriptions = new ArrayList<>();
        analysis.warn(Batch.run(
                entries,
                Description::new,
                descriptions::addAll,
                SeriesOptions.progress(entries.size(), analysis.err())));
        analysis.publish(new Exploration(descriptions, (name, language) -> name));
    }
}
