package dev.vigia.forecast.simple;

import dev.vigia.Names;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Correlogram;
import dev.vigia.stats.CountDistribution;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Methods for demand that is often zero. The forecast is the mean demand of a step, so that forecasts add up to the
 * expected total. The intervals come from a negative binomial distribution, and the season is ignored.
 *
 * @param alpha the smoothing constant, from 0 to 1
 * @param obsolescence how fast demand is expected to fade, or 0 for not at all. After as many steps again as the
 *     history has, the demand for an item that was sold k times is exp(-obsolescence / (k + 1)) of today's
 */
public record Intermittent(Method method, double alpha, double obsolescence) implements Model {
    /** The constant that is used unless another is given. Short series of sparse demand are too noisy to estimate it. */
    public static final double USUAL_ALPHA = 0.1;

    /** A few demands say little about their spread, so it is pulled toward that of this many demands of one size. */
    private static final double PRIOR_DEMANDS = 3;

    /** Large or fractional demands are counted in units so small that a mean demand has this many. */
    private static final double UNITS_A_DEMAND = 200;

    private static final int RECENT_STEPS = 36;
    private static final double STRONG_PATTERN = 0.65;

    /** How the mean demand is estimated. */
    public enum Method {
        /** The smoothed size of a demand over the smoothed time between demands (Croston, 1972). */
        CROSTON,
        /** Croston's estimate without its bias (Syntetos and Boylan, 2005). */
        SBA,
        /** The smoothed size times the smoothed chance of a demand, which fades while nothing is sold (Teunter, Syntetos and Babai, 2011). */
        TSB
    }

    /**
     * Returns the share of zeros among the recent values, from 0 to 1. It is 0 if a value is negative, or if the zeros
     * follow a season or come in waves, since other models foresee such zeros.
     */
    public static double degree(History history) {
        double[] values = Vectors.present(history.values());
        double[] recent = Arrays.copyOfRange(
                values, Math.max(0, values.length - Math.max(RECENT_STEPS, 3 * history.season())), values.length);
        long zeros = Arrays.stream(recent).filter(value -> value == 0).count();
        if (zeros == 0 || Arrays.stream(values).anyMatch(value -> value < 0)) {
            return 0;
        }
        boolean seasonal = history.looksSeasonal()
                && Decomposition.of(history.filled(), history.season(), false)
                                .shrunk()
                                .seasonalStrength()
                        > STRONG_PATTERN;
        boolean waves = recent.length > 2 && Correlogram.autocorrelations(recent, 1)[1] > STRONG_PATTERN;
        return seasonal || waves ? 0 : (double) zeros / recent.length;
    }

    /**
     * Fits the values that are present.
     *
     * @throws Unfit if a value is negative, or there are fewer than two
     */
    @Override
    public Fit fit(History history) {
        double[] values = history.values();
        Unfit.unless(history.size() - history.gaps() >= 2, Unfit.Reason.TOO_SHORT);
        Unfit.unless(Arrays.stream(values).noneMatch(value -> value < 0), Unfit.Reason.NEGATIVE);
        double[] means = means(values);
        double[] fitted = Arrays.copyOf(means, values.length);
        return new Fit(
                Names.of(method),
                fitted,
                Vectors.of(values.length, t -> values[t] - fitted[t]),
                Optional.empty(),
                () -> Estimates.of(List.of(new Estimates.Parameter("alpha", alpha))),
                horizon -> predict(Vectors.present(values), means[values.length], horizon));
    }

    /** Returns the forecast of each step from the steps before it, and one more for the future. */
    private double[] means(double[] values) {
        double[] means = new double[values.length + 1];
        means[0] = Double.NaN;
        double size = 0;
        double interval = 1;
        double chance = 0;
        int seen = 0;
        int demands = 0;
        int waited = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                // Each estimate is a plain mean until it has enough values, so that its first value does not dominate.
                seen++;
                waited++;
                chance += Math.max(alpha, 1.0 / seen) * (Math.signum(values[t]) - chance);
                if (values[t] > 0) {
                    double gain = Math.max(alpha, 1.0 / ++demands);
                    size += gain * (values[t] - size);
                    interval += gain * (waited - interval);
                    waited = 0;
                }
            }
            means[t + 1] = switch (method) {
                case CROSTON -> size / interval;
                case SBA -> (1 - alpha / 2) * size / interval;
                case TSB -> size * chance;
            };
        }
        return means;
    }

    private Prediction predict(double[] values, double mean, int horizon) {
        double[] demands = Arrays.stream(values).filter(value -> value > 0).toArray();
        if (demands.length == 0) {
            return Prediction.normal(new double[horizon], new double[horizon]);
        }
        double size = Vectors.mean(demands);
        double unit = Arrays.stream(demands).allMatch(value -> value % 1 == 0)
                ? Math.ceil(size / UNITS_A_DEMAND)
                : size / UNITS_A_DEMAND;
        double dispersion = (demands.length * Vectors.variance(values) / Vectors.mean(values) + PRIOR_DEMANDS * size)
                / (demands.length + PRIOR_DEMANDS);
        double[] means = Vectors.of(
                horizon, step -> mean * Math.exp(-obsolescence * (step + 1) / values.length / (demands.length + 1)));
        // A long run of zeros does not rule out another demand.
        double rate = Math.max(mean, size / values.length);
        double[] variances =
                Vectors.of(horizon, step -> rate * dispersion * (1 + alpha / (2 - alpha) + step * alpha * alpha));
        DoubleFunction<double[]> bound = probability -> Vectors.of(horizon, step -> {
            double quantile = unit
                    * CountDistribution.withMoments(rate / unit, variances[step] / (unit * unit))
                            .quantile(probability);
            return probability < 0.5 ? Math.min(means[step], quantile) : Math.max(means[step], quantile);
        });
        return new Prediction(bound.apply(0.025), bound.apply(0.1), means, bound.apply(0.9), bound.apply(0.975));
    }
}
