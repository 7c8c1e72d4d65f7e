package dev.vigia.mortality.nowcast;

import dev.vigia.stats.Robust;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The current level of a delay regression's residuals, on the logit scale. The model is a local level with heavy-tailed
 * errors. Its two variances are weighted by how well they predict the recent days.
 *
 * @param noiseVariance the day-to-day variance beyond the binomial
 */
record Drift(double level, double levelVariance, double stepVariance, double noiseVariance) {
    /** The number of recent days that are filtered. The oldest has a sixth of the weight of the newest. */
    private static final int DAYS = 180;
    /** The daily discount of the loss, which gives a half-life of 69 days. Tuned. */
    private static final double FORGETTING = 0.99;
    /** The share of the drift that remains after a day, which gives a half-life of 138 days. Tuned. */
    private static final double PERSISTENCE = 0.995;
    /** The candidate deviations of the daily change, from almost none to a tenth of a logit. The grid is tuned. */
    private static final double[] STEP_DEVIATIONS = {0.003, 0.015, 0.04, 0.1};
    /** The candidate deviations of the noise that lasts one day, in logits. The grid is tuned. */
    private static final double[] NOISE_DEVIATIONS = {0.02, 0.06, 0.1, 0.15, 0.22, 0.32, 0.45, 0.7};
    /** The centre of the prior on the deviation of that noise. Tuned. */
    private static final double TYPICAL_NOISE = 0.15;

    /** A stratum tries the total's two variances, each at these multiples. */
    private static final double[] STRATUM_MULTIPLES = {1, 6};

    /**
     * Returns the drift on {@code targetDay}, which is after every case.
     *
     * @param whole the total's drift at the same delay, if these are the cases of a stratum
     */
    static Drift fit(
            List<ShareRegression.Case> all,
            ShareRegression regression,
            IntToDoubleFunction driftAtLatestDelay,
            int targetDay,
            @Nullable Drift whole) {
        List<ShareRegression.Case> cases = all.subList(Math.max(0, all.size() - DAYS), all.size());
        Candidates candidates = whole == null
                ? new Candidates(squares(STEP_DEVIATIONS), squares(NOISE_DEVIATIONS))
                : new Candidates(multiples(whole.stepVariance), multiples(whole.noiseVariance));
        for (int i = 0; i < cases.size(); i++) {
            ShareRegression.Case past = cases.get(i);
            ShareRegression.Residual residual = regression.residual(past);
            int days = (i + 1 < cases.size() ? cases.get(i + 1).day() : targetDay) - past.day();
            candidates.observe(
                    complete(residual, driftAtLatestDelay.applyAsDouble(past.day())),
                    residual,
                    days == 1 ? PERSISTENCE : Math.pow(PERSISTENCE, days));
        }
        return candidates.average();
    }

    private static double[] squares(double[] deviations) {
        return Arrays.stream(deviations).map(deviation -> deviation * deviation).toArray();
    }

    private static double[] multiples(double variance) {
        return Arrays.stream(STRATUM_MULTIPLES)
                .map(multiple -> multiple * variance)
                .toArray();
    }

    /**
     * An incomplete day shows only the resolved part of its drift. The rest may go on like that part, or like the drift
     * at the longer delay that the day has reached; the data cannot tell, so the two guesses are averaged.
     */
    private static double complete(ShareRegression.Residual residual, double laterDrift) {
        return residual.value() + (1 - residual.resolved()) * (laterDrift + residual.value() / residual.resolved()) / 2;
    }

    /** One filter for each pair of variances. They run side by side, which is much faster than one after another. */
    private static final class Candidates {
        private final double[] steps;
        private final double[] noises;
        private final double[] levels;
        private final double[] variances;
        private final double[] losses;

        Candidates(double[] stepVariances, double[] noiseVariances) {
            int count = stepVariances.length * noiseVariances.length;
            steps = new double[count];
            noises = new double[count];
            levels = new double[count];
            variances = new double[count];
            losses = new double[count];
            for (int c = 0; c < count; c++) {
                steps[c] = stepVariances[c / noiseVariances.length];
                noises[c] = noiseVariances[c % noiseVariances.length];
                variances[c] = steps[c] / (1 - PERSISTENCE * PERSISTENCE);
            }
        }

        /** Takes in one case, and then moves on by a time in which {@code decay} of the drift remains. */
        void observe(double value, ShareRegression.Residual residual, double decay) {
            double unresolved = 1 / residual.resolved();
            double renewal = (1 - decay * decay) / (1 - PERSISTENCE * PERSISTENCE);
            // Few reports make a residual far from normal, and say little about the variances.
            double evidence = residual.resolved() * residual.reliability();
            for (int c = 0; c < levels.length; c++) {
                double error = value - levels[c];
                double own = (residual.samplingVariance() + noises[c]) * unresolved;
                double squaredScore = error * error / (variances[c] + own);
                double weighted = variances[c] * (1 + residual.reliability() * (Robust.weight(squaredScore) - 1));
                double gain = weighted / (weighted + own);
                losses[c] = FORGETTING * losses[c] + evidence * FastLog.studentLoss(squaredScore, variances[c] + own);
                levels[c] = decay * (levels[c] + gain * error);
                variances[c] = decay * decay * (1 - gain) * variances[c] + renewal * steps[c];
            }
        }

        /** Averages the candidates by likelihood, so that the intervals include the doubt about the variances. */
        Drift average() {
            // The noise has a log-normal prior, and the step's deviation has an exponential prior with mean 0.05. Both
            // widths are tuned.
            double[] penalised = new double[losses.length];
            Arrays.setAll(
                    penalised,
                    c -> losses[c]
                            + Math.pow(FastLog.of(noises[c] / (TYPICAL_NOISE * TYPICAL_NOISE)), 2) / 8
                            + 2 * Math.sqrt(steps[c]) / 0.05);
            double best = Arrays.stream(penalised).min().orElseThrow();
            double total = 0;
            double level = 0;
            double square = 0;
            double step = 0;
            double noise = 0;
            for (int c = 0; c < levels.length; c++) {
                double weight = Math.exp((best - penalised[c]) / 2);
                total += weight;
                level += weight * levels[c];
                square += weight * (variances[c] + levels[c] * levels[c]);
                step += weight * steps[c];
                noise += weight * noises[c];
            }
            return new Drift(level / total, square / total - Math.pow(level / total, 2), step / total, noise / total);
        }
    }
}
