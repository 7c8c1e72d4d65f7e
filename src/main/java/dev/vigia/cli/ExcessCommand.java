package dev.vigia.cli;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.bulletin.mortality.ExcessAnalysis;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "excess",
        description = "Sets daily or weekly deaths against a baseline and finds the episodes of excess.")
final class ExcessCommand implements Runnable {
    @Option(
            names = "--baseline",
            paramLabel = "METHOD",
            order = 3,
            description = "serfling (the default for days) or euromomo (for weeks; it sums days into weeks).")
    private @Nullable BaselineMethod method;

    @Option(names = "--episodes", order = 4, description = "Print the episodes in place of the days.")
    private boolean episodes;

    @Mixin
    private PeriodOptions period;

    @Mixin
    private MortalityOptions mortality;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        DateRange days = period.period();
        MortalityInput input = MortalityOptions.read(analysis);
        Frequency frequency = input.counts().values().stream()
                .map(TimeSeries::frequency)
                .findAny()
                .orElse(Frequency.DAILY);
        ExcessAnalysis excess = new ExcessAnalysis(
                input,
                period.history(analysis),
                days,
                period.baseline(requireNonNullElse(method, BaselineMethod.usualFor(frequency))),
                mortality.nowcast(NowcastMethod.DEFAULT, analysis),
                analysis.workspace());
        analysis.warn(excess.warnings());
        analysis.publish(excess, episodes ? Optional.of(excess.episodes()) : Optional.empty());
    }
}
