package dev.vigia.prices.policy;

import dev.vigia.stats.Normal;
import dev.vigia.stats.Vectors;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded futures of drivers, by the stationary bootstrap (Politis and Romano, 1994). Each future strings together runs
 * of past months, the same runs for every driver, so that drivers move together and turbulent months stay together.
 */
public final class DriverPaths {
    /** Longer runs keep more of the past's persistence, but a short past has too few different ones. */
    private static final double LONGEST_MEAN_RUN = 6;

    private static final double PAST_MONTHS_PER_MONTH_OF_RUN = 12;
    private static final double Z_90 = Normal.quantile(0.9);

    private final int[][] drawn;
    private final int count;

    /** Draws {@code count} futures of {@code months} from {@code pastChanges} monthly changes, at least one. */
    public DriverPaths(int pastChanges, int months, int count, long seed) {
        this.count = count;
        drawn = new int[months][count];
        double meanRun = Math.max(1, Math.min(LONGEST_MEAN_RUN, pastChanges / PAST_MONTHS_PER_MONTH_OF_RUN));
        SplittableRandom random = new SplittableRandom(seed);
        for (int month = 0; month < months; month++) {
            for (int path = 0; path < count; path++) {
                drawn[month][path] = month == 0 || random.nextDouble() * meanRun < 1
                        ? random.nextInt(pastChanges)
                        : (drawn[month - 1][path] + 1) % pastChanges;
            }
        }
    }

    public int count() {
        return count;
    }

    /**
     * Returns the driver's values by month and path. Each month is scaled to what is expected of it, which removes both
     * the past's trend and the sampling error of the mean.
     */
    public double[][] of(Driver driver) {
        double trend = Vectors.mean(driver.changes());
        double[] ratios = Vectors.of(driver.changes().length, past -> Math.exp(driver.changes()[past] - trend));
        double[] firstRatios = Vectors.of(ratios.length, past -> Math.pow(ratios[past], driver.firstStep()));
        double[] walk = Vectors.of(count, path -> 1);
        double[][] values = new double[drawn.length][];
        for (int month = 0; month < drawn.length; month++) {
            for (int path = 0; path < count; path++) {
                walk[path] *= (month == 0 ? firstRatios : ratios)[drawn[month][path]];
            }
            Driver.Expected expected = driver.expected().get(month);
            double scale = expected.likely() / Vectors.mean(walk);
            values[month] =
                    expected.hasBounds() ? withinBounds(walk, expected) : Vectors.of(count, path -> walk[path] * scale);
        }
        return values;
    }

    /** Keeps the paths in their order, and spreads them as a log-normal distribution with one width for each side. */
    private double[] withinBounds(double[] walk, Driver.Expected expected) {
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> walk[path]))
                .mapToInt(path -> path)
                .toArray();
        double[] values = new double[count];
        for (int rank = 0; rank < count; rank++) {
            double z = Normal.quantile((rank + 0.5) / count);
            double bound = z < 0 ? expected.low() : expected.high();
            values[order[rank]] = expected.likely() * Math.pow(bound / expected.likely(), Math.abs(z) / Z_90);
        }
        return values;
    }
}
