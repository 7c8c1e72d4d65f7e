package dev.vigia.mortality.evaluation;

import dev.vigia.stats.Quantiles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * How a set of estimates fared. Shares run from 0 to 1; a figure with no cases behind it is NaN. The last four treat
 * "above the 95% limit" as a diagnostic test.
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
