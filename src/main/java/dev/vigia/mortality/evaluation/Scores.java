package dev.vigia.mortality.evaluation;

import dev.vigia.stats.Quantiles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The accuracy of a set of estimates. Shares run from 0 to 1, and a figure with no cases is NaN. The last four figures
 * treat "above the 95% limit" as a diagnostic test.
 *
 * @param intervalScore the mean weighted interval score, in deaths
 * @param medianError the median absolute error, as a share of the final count
 * @param cover80 the share of final counts inside their 80% interval; NaN for a method without intervals
 */
public record Scores(
        int cases,
        double intervalScore,
        double medianError,
        double cover80,
        double cover95,
        double sensitivity,
        double specificity,
        double positivePredictiveValue,
        double negativePredictiveValue) {

    /** Scores the trials. Those without a limit are left out of the last four figures. */
    public static Scores of(List<Trial> trials) {
        List<Trial> judged =
                trials.stream().filter(trial -> !Double.isNaN(trial.limit())).toList();
        Predicate<Trial> real = Trial::wasInExcess;
        Predicate<Trial> flagged = Trial::wasFlagged;
        return new Scores(
                trials.size(),
                mean(trials, Trial::intervalScore),
                Quantiles.median(
                        trials.stream().mapToDouble(Trial::relativeError).toArray()),
                mean(trials, trial -> trial.covered(0.8)),
                mean(trials, trial -> trial.covered(0.95)),
                share(judged, real, flagged),
                share(judged, real.negate(), flagged.negate()),
                share(judged, flagged, real),
                share(judged, flagged.negate(), real.negate()));
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    private static double share(List<Trial> trials, Predicate<Trial> among, Predicate<Trial> counted) {
        return mean(trials.stream().filter(among).toList(), trial -> counted.test(trial) ? 1 : 0);
    }
}
