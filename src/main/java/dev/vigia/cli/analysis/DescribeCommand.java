package dev.vigia.cli.analysis;

import dev.vigia.Message;
import dev.vigia.bulletin.forecast.Batch;
import dev.vigia.bulletin.forecast.CalendarChoice;
import dev.vigia.bulletin.forecast.DescribedSeries;
import dev.vigia.bulletin.forecast.Exploration;
import dev.vigia.bulletin.forecast.IndicatorOptions;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "describe",
        description = "Explores series: summaries, season, correlations, stationarity, cycles and abrupt changes.")
public final class DescribeCommand implements Runnable {
    private static final Option<Boolean> ADJUSTED = AnalysisOptions.choosing("adjusted");

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions(
            List.of(IndicatorOptions.SEASONS), IndicatorTable.OPTIONS, ADJUSTED, AnalysisOptions.UNTIL);

    @Override
    public void run() {
        boolean adjusted = analysis.values().get(ADJUSTED);
        List<IndicatorTable.Entry> entries = IndicatorFile.read(analysis).entries();
        CalendarChoice calendar = IndicatorFile.calendar(analysis);
        List<DescribedSeries> descriptions = new ArrayList<>();
        analysis.warn(Batch.run(
                entries,
                indicator -> DescribedSeries.of(indicator, calendar),
                descriptions::addAll,
                IndicatorFile.progress(entries.size(), analysis.terminal())));
        if (adjusted) {
            analysis.warn(descriptions.stream()
                    .filter(each -> each.adjusted().length == 0)
                    .map(each -> Message.of(
                            "warning.cannot-be-adjusted",
                            each.description().indicator().name()))
                    .toList());
        }
        analysis.publish(
                new Exploration(descriptions, (name, language) -> name),
                adjusted ? Optional.of(DescribedSeries.adjusted(descriptions)) : Optional.empty());
    }
}
