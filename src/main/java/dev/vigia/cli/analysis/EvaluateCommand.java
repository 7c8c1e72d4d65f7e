package dev.vigia.cli.analysis;

import dev.vigia.bulletin.mortality.analysis.Evaluation;
import dev.vigia.bulletin.mortality.settings.JoinedInputs;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.series.DateRange;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "evaluate", description = "Replays a period with every nowcasting method and scores them side by side.")
public final class EvaluateCommand implements Runnable {
    @Option(
            names = "--episodes",
            order = 4,
            description = "Print how early each episode was flagged, in place of the scores.")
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
        MortalityInput input = MortalityOptions.readFeed(analysis);
        Evaluation evaluation = new Evaluation(
                JoinedInputs.of(input, period.history(analysis)),
                days,
                mortality.nowcast(NowcastMethod.DEFAULT, input.feed(), days.from(), analysis),
                period.baseline(BaselineMethod.defaultFor(input.feed().frequency())),
                analysis.workspace());
        analysis.warn(evaluation.warnings());
        analysis.publish(evaluation, episodes ? Optional.of(evaluation.timeliness()) : Optional.empty());
    }
}
