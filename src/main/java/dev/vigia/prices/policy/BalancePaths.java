package dev.vigia.prices.policy;

import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Simulated balances. A negative balance is owed by the State.
 *
 * @param balances at the end of each month, by month and path
 */
public record BalancePaths(double[][] balances) {
    /** Returns the mean of each month, with its 80% and 95% ranges. */
    public Prediction expected() {
        double[][] bounds = Stream.of(balances)
                .map(month -> DoubleStream.of(0.025, 0.1, 0.9, 0.975)
                        .map(level -> Quantiles.of(month, level))
                        .toArray())
                .toArray(double[][]::new);
        IntFunction<double[]> bound = which -> Vectors.of(balances.length, month -> bounds[month][which]);
        return new Prediction(
                bound.apply(0),
                bound.apply(1),
                Vectors.of(balances.length, month -> Vectors.mean(balances[month])),
                bound.apply(2),
                bound.apply(3));
    }

    /** Returns, for each month, the probability that the debt has passed {@code limit} by its end; NaN for a NaN limit. */
    public double[] chancesOfPassing(double limit) {
        BitSet passed = new BitSet();
        double[] chances = new double[balances.length];
        for (int month = 0; month < chances.length; month++) {
            for (int path = 0; path < balances[month].length; path++) {
                if (-balances[month][path] > limit) {
                    passed.set(path);
                }
            }
            chances[month] = Double.isNaN(limit) ? Double.NaN : passed.cardinality() / (double) balances[month].length;
        }
        return chances;
    }
}
