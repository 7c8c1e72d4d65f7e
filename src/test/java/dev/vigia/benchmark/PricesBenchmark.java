package dev.vigia.benchmark;

import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.stats.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The speed of the policy simulation, cold, on simulated prices. Run by {@code ./benchmark prices}. */
public final class PricesBenchmark {
    private static final int MONTHS_OF_HISTORY = 120;

    private PricesBenchmark() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        List<Market.Product> products = Stream.generate(() -> new Market.Product(
                        Vectors.of(MONTHS_OF_HISTORY, month -> 20 + random.nextGaussian()),
                        Vectors.of(MONTHS_OF_HISTORY, month -> 19),
                        Vectors.of(MONTHS_OF_HISTORY, month -> 1e6),
                        1e6,
                        0.8))
                .limit(3)
                .toList();
        for (double elasticity : new double[] {0, -0.3}) {
            long start = System.nanoTime();
            List<Outcome> outcomes = new Simulation(new Market(products, -1e7, 0), Policy.Terms.USUAL, 1e8, elasticity)
                    .future(24, 10_000, 1, 1);
            Stopwatch.say(
                    "10,000 paths x 24 months x 3 products x %d policies, elasticity %.1f: %.2f s",
                    outcomes.size(), elasticity, (System.nanoTime() - start) / 1e9);
        }
    }
}
