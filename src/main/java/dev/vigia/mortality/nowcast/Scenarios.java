package dev.vigia.mortality.nowcast;

import dev.vigia.stats.CountDistribution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws final counts from the joint distribution of a nowcast, which is a normal copula with one common factor. Each
 * period's draws are evenly spaced quantiles, and chance only decides their order (Iman and Conover, 1982). A few
 * draws therefore already give each period its right distribution.
 */
final class Scenarios {
    private static final long SEED = 1;

    private Scenarios() {}

    static List<double[]> draw(List<DayEstimate> days, int count) {
        Random random = new Random(SEED);
        double[] common = IntStream.range(0, count)
                .mapToDouble(i -> random.nextGaussian())
                .toArray();
        List<double[]> draws =
                Stream.generate(() -> new double[days.size()]).limit(count).toList();
        for (int column = 0; column < days.size(); column++) {
            DayEstimate day = days.get(column);
            double[] scores = Arrays.stream(common)
                    .map(factor -> Math.sqrt(day.sharedVariance()) * factor
                            + Math.sqrt(1 - day.sharedVariance()) * random.nextGaussian())
                    .toArray();
            List<Integer> order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(draw -> scores[draw]))
                    .toList();
            CountDistribution pending = day.pending();
            for (int rank = 0; rank < count; rank++) {
                draws.get(order.get(rank))[column] = pending == null
                        ? day.estimate()
                        : (double) day.reported() + pending.quantile((rank + 0.5) / count);
            }
        }
        return draws;
    }
}
