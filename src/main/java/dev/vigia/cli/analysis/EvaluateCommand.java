package dev.vigia.cli.analysis;

import dev.vigia.bulletin.mortality.analysis.Evaluation;
import dev.vigia.bulletin.mortality.settings.JoinedInputs;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.series.DateRange;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "evaluate", description = "Replays a period with every nowcasting method and scores them side by side.")
public final class EvaluateCommand implements Runnable {

    @Mixin
    private final AnalysisOptions analysis =
            new AnalysisOptions(DeathFiles.WITH_BASELINE, MortalityReader.OPTIONS, DeathFiles.EPISODES);

    @Override
    public void run() {
        DeathFiles deaths = new DeathFiles(analysis);
        DateRange days = deaths.period();
        MortalityInput input = deaths.readFeed();
        Evaluation evaluation = new Evaluation(
                JoinedInputs.of(input, deaths.history()),
                days,
                deaths.nowcast(input.feed(), days.from()),
                deaths.baseline(input.feed().frequency()),
                analysis.workspace());
        analysis.warn(evaluation.warnings());
        analysis.publish(
                evaluation,
                analysis.values().get(DeathFiles.EPISODES) ? Optional.of(evaluation.timeliness()) : Optional.empty());
    }
}
