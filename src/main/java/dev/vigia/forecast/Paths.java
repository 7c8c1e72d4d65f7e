package dev.vigia.forecast;

import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Seeded futures that agree with a {@link Prediction} at every step. An error carries on into later steps by as much as
 * the intervals grow, which is exact for a linear model whose shocks never change sign.
 */
public final class Paths {
    private static final int COUNT = 4000;
    private static final long SEED = 1;

    private final double[][] paths = new double[COUNT][];

    /** Over the first {@code horizon} steps. */
    public Paths(Prediction prediction, int horizon) {
        double[] impulse = new double[horizon];
        double[] scale = new double[horizon];
        double reached = 0;
        for (int step = 0; step < horizon; step++) {
            double variance = Math.max(reached, Math.pow(prediction.deviation(step), 2));
            impulse[step] = Math.sqrt(variance - reached);
            scale[step] = variance > 0 ? 1 / Math.sqrt(variance) : 0;
            reached = variance;
        }
        RandomGenerator random = new Well19937c(SEED);
        for (int path = 0; path < COUNT; path++) {
            double[] shocks = Vectors.of(horizon, step -> random.nextGaussian());
            paths[path] = Vectors.of(horizon, step -> {
                double error = 0;
                for (int earlier = 0; earlier <= step; earlier++) {
                    error += impulse[step - earlier] * shocks[earlier];
                }
                return prediction.quantileAt(step, error * scale[step]);
            });
        }
    }

    /** The probability that some value among the first {@code steps} meets {@code condition}. */
    public double chanceOfAny(int steps, DoublePredicate condition) {
        return Arrays.stream(paths)
                        .filter(path -> Arrays.stream(path).limit(steps).anyMatch(condition))
                        .count()
                / (double) COUNT;
    }
}
