package dev.vigia.mortality.excess;

import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.series.DateRange;
import dev.vigia.stats.CountDistribution;
import java.util.List;

/** Finds the highest run of neighbouring periods, and allows for the number of runs that were tried. */
final class RunSearch {
    /** Longer runs add little power, and each one tried raises the bar for the others. */
    private static final int LONGEST_RUN = 7;

    private RunSearch() {}

    /** {@code days} must not be empty. */
    static UnusualRun highest(Assessment assessment, List<AssessedDay> days) {
        List<AssessedDay> best = days.subList(0, 1);
        double bestScore = Double.NEGATIVE_INFINITY;
        int tried = 0;
        for (int first = 0; first < days.size(); first++) {
            double deaths = 0;
            double expected = 0;
            for (int last = first; last < Math.min(days.size(), first + LONGEST_RUN); last++) {
                deaths += days.get(last).estimate();
                expected += days.get(last).expected();
                tried++;
                double score = new Expectation(expected, 1, 0).z(deaths);
                if (score > bestScore) {
                    bestScore = score;
                    best = days.subList(first, last + 1);
                }
            }
        }
        return describe(assessment.baseline(), assessment.span(best), best, tried);
    }

    /** The tail is negative binomial, because the normal curve is too thin that far out when counts are small. */
    private static UnusualRun describe(Baseline baseline, DateRange period, List<AssessedDay> run, int tried) {
        double deaths = run.stream().mapToDouble(AssessedDay::estimate).sum();
        double expected = run.stream().mapToDouble(AssessedDay::expected).sum();
        double variance =
                baseline.varianceOfSum(run.stream().map(AssessedDay::date).toList());
        double tail = 1 - CountDistribution.withMoments(expected, variance).cdf(Math.round(deaths) - 1);
        return new UnusualRun(
                period,
                deaths,
                expected,
                new Expectation(expected, variance / expected, 0).z(deaths),
                Math.min(1, tried * tail));
    }
}
