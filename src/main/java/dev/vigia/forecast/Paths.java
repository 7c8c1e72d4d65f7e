package dev.vigia.forecast;

import dev.vigia.stats.Correlogram;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Seeded futures that agree with a {@link Prediction} at every step. An error carries on into later steps by as much as
 * the intervals grow, which is exact for a linear model whose shocks never change sign.
 */
public final class Paths {
    /** The number of paths. A probability from them has a standard error below 0.008. */
    public static final int COUNT = 4000;

    private static final long SEED = 1;

    private final double[][] paths = new double[COUNT][];

    /** Simulates the first {@code horizon} steps, which must not be more than the prediction has. */
    public Paths(Prediction prediction, int horizon) {
        this(prediction, horizon, independentShocks(1, horizon)[0]);
    }

    private Paths(Prediction prediction, int horizon, double[] shocks) {
        double[] impulse = new double[horizon];
        double[] scale = new double[horizon];
        double[] deviations = steadyDeviations(prediction, horizon);
        double reached = 0;
        for (int step = 0; step < horizon; step++) {
            double variance = Math.max(reached, deviations[step] * deviations[step]);
            impulse[step] = Math.sqrt(variance - reached);
            scale[step] = variance > 0 ? 1 / Math.sqrt(variance) : 0;
            reached = variance;
        }
        Arrays.setAll(
                paths,
                path -> Vectors.of(horizon, step -> {
                    double error = 0;
                    for (int earlier = 0; earlier <= step; earlier++) {
                        error += impulse[step - earlier] * shocks[path * horizon + earlier];
                    }
                    return prediction.quantileAt(step, error * scale[step]);
                }));
    }

    /**
     * Returns the deviations as they are or, if they rise and fall with the forecast, relative to it. A peak of the
     * season widens an interval without making any error last longer.
     */
    private static double[] steadyDeviations(Prediction prediction, int horizon) {
        double[] steadiest = Vectors.of(horizon, prediction::deviation);
        if (Arrays.stream(prediction.estimate()).limit(horizon).allMatch(value -> value > 0)) {
            for (double power : new double[] {0.25, 0.5, 0.75, 1}) {
                double[] relative = Vectors.of(
                        horizon,
                        step -> prediction.deviation(step) / Math.pow(prediction.estimate()[step], power));
                steadiest = falls(relative) < falls(steadiest) ? relative : steadiest;
            }
        }
        return steadiest;
    }

    private static double falls(double[] deviations) {
        return IntStream.range(1, deviations.length)
                .mapToDouble(step -> Math.max(0, Math.log(deviations[step - 1] / deviations[step])))
                .sum();
    }

    /**
     * Simulates several series that end together. Their shocks have the same correlations as their {@code residuals}.
     */
    public static List<Paths> correlated(List<Prediction> predictions, List<double[]> residuals, int horizon) {
        int common = residuals.stream().mapToInt(errors -> errors.length).min().orElseThrow();
        List<double[]> aligned = residuals.stream()
                .map(errors -> Arrays.copyOfRange(errors, errors.length - common, errors.length))
                .toList();
        double[][] correlations = IntStream.range(0, aligned.size())
                .mapToObj(i -> Vectors.of(aligned.size(), j -> {
                    double correlation = Correlogram.cross(aligned.get(i), aligned.get(j), 0);
                    return i == j ? 1 : Double.isFinite(correlation) ? correlation : 0;
                }))
                .toArray(double[][]::new);
        RealMatrix root =
                new RectangularCholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 1e-9).getRootMatrix();
        RealMatrix shocks =
                root.multiply(MatrixUtils.createRealMatrix(independentShocks(root.getColumnDimension(), horizon)));
        return IntStream.range(0, predictions.size())
                .mapToObj(i -> new Paths(predictions.get(i), horizon, shocks.getRow(i)))
                .toList();
    }

    private static double[][] independentShocks(int series, int horizon) {
        RandomGenerator random = new Well19937c(SEED);
        return IntStream.range(0, series)
                .mapToObj(unused -> Vectors.of(COUNT * horizon, i -> random.nextGaussian()))
                .toArray(double[][]::new);
    }

    /** Returns a simulated value in the units of the series. Paths and steps count from 0. */
    public double value(int path, int step) {
        return paths[path][step];
    }

    /** Returns the probability that some value among the first {@code steps} meets {@code condition}. */
    public double chanceOfAny(int steps, DoublePredicate condition) {
        return Arrays.stream(paths)
                        .filter(path -> Arrays.stream(path).limit(steps).anyMatch(condition))
                        .count()
                / (double) COUNT;
    }
}
