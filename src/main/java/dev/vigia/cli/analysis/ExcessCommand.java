package dev.vigia.cli.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.bulletin.mortality.analysis.ExcessAnalysis;
import dev.vigia.bulletin.mortality.settings.PopulationSource;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "excess",
        description = "Sets daily, weekly or monthly deaths against a baseline and finds the episodes of excess.")
public final class ExcessCommand implements Runnable {
    @Option(
            names = "--baseline",
            paramLabel = "METHOD",
            order = 3,
            description =
                    "usual: the deaths of a usual year (the default for months). serfling (the default for days) and euromomo (for weeks; it sums days into weeks): the deaths of a time with no epidemic.")
    private @Nullable BaselineMethod method;

    @Option(names = "--episodes", order = 4, description = "Print the episodes in place of the periods.")
    private boolean episodes;

    @Option(
            names = "--summary",
            order = 5,
            description = "Print the excess of each year and of the whole period, in place of the periods.")
    private boolean summary;

    @Option(
            names = "--population",
            paramLabel = "NUMBER|FILE",
            order = 6,
            description =
                    "The people, in all or by year, region and age: for rates per 100,000, and for a baseline that follows them.")
    private @Nullable String population;

    @Mixin
    private PeriodOptions period;

    @Mixin
    private MortalityOptions mortality;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        if (episodes && summary) {
            throw new InputException("--episodes and --summary print different tables", "Give one of them");
        }
        DateRange days = period.period();
        mortality.check(analysis);
        MortalityInput input = MortalityOptions.read(analysis);
        Frequency frequency = input.reports()
                .map(Feed::frequency)
                .or(() -> input.counts().values().stream()
                        .map(TimeSeries::frequency)
                        .findAny())
                .orElse(Frequency.DAILY);
        ExcessAnalysis excess = new ExcessAnalysis(
                input,
                period.history(analysis),
                days,
                period.baseline(requireNonNullElse(method, BaselineMethod.defaultFor(frequency))),
                feed -> mortality.nowcast(NowcastMethod.DEFAULT, feed, feed.lastDelivery(), analysis),
                deaths -> population == null
                        ? Population.NONE
                        : PopulationSource.of(population).read(FileTree.DISK, deaths, analysis.readOptions()),
                analysis.workspace());
        analysis.warn(excess.warnings());
        if (summary && method == null && BaselineMethod.defaultFor(frequency) != BaselineMethod.USUAL) {
            analysis.warn(
                    List.of(
                            "this baseline counts ordinary winter epidemics as excess; --baseline usual compares with a usual year"));
        }
        analysis.publish(
                excess,
                episodes ? Optional.of(excess.episodes()) : summary ? Optional.of(excess.summary()) : Optional.empty());
    }
}
