package dev.vigia.cli.analysis;

import dev.vigia.bulletin.mortality.analysis.ExcessAnalysis;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.bulletin.mortality.settings.PopulationSource;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "excess",
        description = "Sets daily, weekly or monthly deaths against a baseline and finds the episodes of excess.")
public final class ExcessCommand implements Runnable {
    private static final Option<Boolean> SUMMARY = AnalysisOptions.choosing("summary");

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions(
            DeathFiles.WITH_BASELINE,
            MortalityReader.OPTIONS,
            MortalityOptions.BASELINE,
            DeathFiles.EPISODES,
            SUMMARY,
            MortalityOptions.POPULATION);

    @Override
    public void run() {
        analysis.requireAtMostOne(List.of(DeathFiles.EPISODES, SUMMARY));
        OptionValues values = analysis.values();
        boolean summary = values.get(SUMMARY);
        DeathFiles deaths = new DeathFiles(analysis);
        DateRange days = deaths.period();
        MortalityInput input = deaths.read();
        Frequency frequency = input.reports()
                .map(Feed::frequency)
                .or(() -> input.counts().values().stream()
                        .map(TimeSeries::frequency)
                        .findAny())
                .orElse(Frequency.DAILY);
        ExcessAnalysis excess = new ExcessAnalysis(
                input,
                deaths.history(),
                days,
                deaths.baseline(frequency),
                feed -> deaths.nowcast(feed, feed.lastDelivery()),
                counts -> values.has(MortalityOptions.POPULATION)
                        ? PopulationSource.of(values, analysis.files())
                                .read(FileTree.DISK, counts, analysis.readOptions())
                        : Population.NONE,
                analysis.workspace());
        analysis.warn(excess.warnings());
        if (summary
                && !values.has(MortalityOptions.BASELINE)
                && BaselineMethod.defaultFor(frequency) != BaselineMethod.USUAL) {
            analysis.warn("warning.epidemics-count-as-excess");
        }
        analysis.publish(
                excess,
                values.get(DeathFiles.EPISODES)
                        ? Optional.of(excess.episodes())
                        : summary ? Optional.of(excess.summary()) : Optional.empty());
    }
}
