package dev.vigia.mortality.nowcast;

import dev.vigia.stats.Robust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Where the residuals of a delay regression have wandered to: a local level with heavy-tailed errors, whose two
 * variances are those that best predict the recent days.
 *
 * @param noiseVariance the day-to-day variance beyond the binomial
 */
record Drift(double level, double levelVariance, double stepVariance, double noiseVariance, double loss) {
    private static final int DAYS = 180;
    private static final double FORGETTING = 0.99;
    private static final double PERSISTENCE = 0.995;
    private static final double[] STEP_DEVIATIONS = {0.003, 0.015, 0.04, 0.1};
    private static final double[] NOISE_DEVIATIONS = {0.02, 0.06, 0.1, 0.15, 0.22, 0.32, 0.45, 0.7};
    private static final double TYPICAL_NOISE = 0.15;

    /** The drift on {@code targetDay}, which is after every case. */
    static Drift fit(
            List<ShareRegression.Case> all,
            ShareRegression regression,
            IntToDoubleFunction driftAtLatestDelay,
            int targetDay) {
        List<ShareRegression.Case> cases = all.subList(Math.max(0, all.size() - DAYS), all.size());
        List<ShareRegression.Residual> residuals =
                cases.stream().map(regression::residual).toList();
        double[] completed = new double[cases.size()];
        Arrays.setAll(
                completed,
                i -> complete(
                        residuals.get(i),
                        driftAtLatestDelay.applyAsDouble(cases.get(i).day())));
        List<Drift> candidates = new ArrayList<>();
        for (double step : STEP_DEVIATIONS) {
            for (double noise : NOISE_DEVIATIONS) {
                candidates.add(filter(cases, residuals, completed, step * step, noise * noise, targetDay));
            }
        }
        return average(candidates);
    }

    /**
     * An incomplete day shows only the resolved part of its drift. The rest may go on like that part, or like the drift
     * at the longer delay that the day has reached; the data cannot tell, so the two guesses are averaged.
     */
    private static double complete(ShareRegression.Residual residual, double laterDrift) {
        return residual.value() + (1 - residual.resolved()) * (laterDrift + residual.value() / residual.resolved()) / 2;
    }

    /** Weighing the candidates by likelihood, not picking one, keeps the doubt about the variances in the intervals. */
    private static Drift average(List<Drift> candidates) {
        double best = candidates.stream().mapToDouble(Drift::loss).min().orElseThrow();
        double total = 0;
        double level = 0;
        double square = 0;
        double step = 0;
        double noise = 0;
        for (Drift candidate : candidates) {
            double weight = Math.exp((best - candidate.loss) / 2);
            total += weight;
            level += weight * candidate.level;
            square += weight * (candidate.levelVariance + candidate.level * candidate.level);
            step += weight * candidate.stepVariance;
            noise += weight * candidate.noiseVariance;
        }
        return new Drift(level / total, square / total - Math.pow(level / total, 2), step / total, noise / total, best);
    }

    private static Drift filter(
            List<ShareRegression.Case> cases,
            List<ShareRegression.Residual> residuals,
            double[] completed,
            double step,
            double noise,
            int targetDay) {
        double steady = step / (1 - PERSISTENCE * PERSISTENCE);
        double level = 0;
        double variance = steady;
        double loss = 0;
        for (int i = 0; i < cases.size(); i++) {
            ShareRegression.Case past = cases.get(i);
            ShareRegression.Residual residual = residuals.get(i);
            double error = completed[i] - level;
            double own = (residual.samplingVariance() + noise) / residual.resolved();
            double weight = 1 + residual.reliability() * (Robust.weight(error * error / (variance + own)) - 1);
            loss = FORGETTING * loss + residual.resolved() * lossOf(error, variance + own, residual.reliability());
            double gain = variance / (variance + own / weight);
            int days = (i + 1 < cases.size() ? cases.get(i + 1).day() : targetDay) - past.day();
            double decay = days == 1 ? PERSISTENCE : Math.pow(PERSISTENCE, days);
            level = decay * (level + gain * error);
            variance = steady + decay * decay * ((1 - gain) * variance - steady);
        }
        double prior = Math.pow(Math.log(noise / (TYPICAL_NOISE * TYPICAL_NOISE)), 2) / 8 + 2 * Math.sqrt(step) / 0.05;
        return new Drift(level, variance, step, noise, loss + prior);
    }

    /** Few reports make a residual far from normal, and say little about the variances. */
    private static double lossOf(double error, double variance, double reliability) {
        return reliability * Robust.loss(error, variance);
    }
}
