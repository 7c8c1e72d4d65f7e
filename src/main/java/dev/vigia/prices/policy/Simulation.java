package dev.vigia.prices.policy;

import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Runs every policy over the same paths of real prices.
 *
 * @param debtLimit NaN for none
 * @param elasticity of demand to the pump price; 0 for none, otherwise negative
 */
public record Simulation(Market market, Policy.Terms terms, double debtLimit, double elasticity) {
    private static final double BAD_CASE = 0.05;
    private static final double NO_CHANGE = 1e-9;

    /** One path: each product's real prices, of which the first {@code start} are past. */
    private record Path(double[][] real, int start, boolean isHistory) {}

    /** The months that really were, from a balance of zero and the first month's price. */
    public List<Outcome> replay() {
        return run(List.of(new Path(
                market.products().stream().map(Market.Product::realPrices).toArray(double[][]::new), 1, true)));
    }

    /**
     * Seeded futures. Each month repeats a past month's changes, less their mean, in all products at once, so that they
     * stay correlated. {@code shock} multiplies the world cost from the first month: 1.3 is 30% more.
     */
    public List<Outcome> future(int months, int count, long seed, double shock) {
        int known = market.months();
        int start = Math.min(known, terms.averageMonths());
        double[][] growth = market.products().stream()
                .map(product -> {
                    double[] ratios = Vectors.of(
                            known - 1, month -> product.realPrices()[month + 1] / product.realPrices()[month]);
                    double mean = Vectors.mean(ratios);
                    return Vectors.of(ratios.length, month -> ratios[month] / mean);
                })
                .toArray(double[][]::new);
        SplittableRandom random = new SplittableRandom(seed);
        List<Path> paths = new ArrayList<>(count);
        for (int path = 0; path < count; path++) {
            int[] drawn = random.ints(months, 0, known - 1).toArray();
            double[][] real = new double[growth.length][];
            for (int i = 0; i < real.length; i++) {
                Market.Product product = market.products().get(i);
                real[i] = Arrays.copyOfRange(product.realPrices(), known - start, known + months);
                double price = real[i][start - 1] * (1 + product.exposure() * (shock - 1));
                for (int month = 0; month < months; month++) {
                    price *= growth[i][drawn[month]];
                    real[i][start + month] = price;
                }
            }
            paths.add(new Path(real, start, false));
        }
        return run(paths);
    }

    private List<Outcome> run(List<Path> paths) {
        return Arrays.stream(Policy.values())
                .parallel()
                .map(policy -> {
                    Tally tally = new Tally(policy, paths.size());
                    paths.forEach(tally::follow);
                    return tally.outcome();
                })
                .toList();
    }

    /** One policy's results as the paths go by. */
    private final class Tally {
        private final Policy policy;
        private final Market.Product[] products = market.products().toArray(Market.Product[]::new);
        private final double[] worst;
        private int paths;
        private int passed;
        private long steps;
        private long changes;
        private double cost;
        private double largest;
        private double squares;

        Tally(Policy policy, int count) {
            this.policy = policy;
            worst = new double[count];
        }

        void follow(Path path) {
            double[] starting = Vectors.of(
                    products.length, i -> products[i].sellingPrices()[path.isHistory ? 0 : market.months() - 1]);
            double[] prices = starting.clone();
            double opening = path.isHistory ? 0 : market.balance();
            double balance = opening;
            double lowest = Double.POSITIVE_INFINITY;
            double biggest = 0;
            double usualWeight = 0;
            for (Market.Product product : products) {
                usualWeight += product.usualWeight();
            }
            for (int now = path.start; now < path.real[0].length; now++) {
                int monthsLeft = terms.levyMonths() - (now - path.start);
                double levy = monthsLeft > 0 && usualWeight > 0 ? -balance / (monthsLeft * usualWeight) : 0;
                for (int i = 0; i < products.length; i++) {
                    double price = policy.price(terms, path.real[i], now, prices[i], starting[i], levy);
                    double change = Math.abs(price / prices[i] - 1);
                    changes += change > NO_CHANGE ? 1 : 0;
                    biggest = Math.max(biggest, change);
                    squares += change * change;
                    steps++;
                    prices[i] = price;
                    double weight = path.isHistory ? products[i].weights()[now] : products[i].usualWeight();
                    if (elasticity != 0) {
                        weight *= Math.pow(
                                price / (path.isHistory ? products[i].sellingPrices()[now] : starting[i]), elasticity);
                    }
                    balance += (price - path.real[i][now]) * weight;
                }
                balance += path.isHistory ? 0 : market.otherMonthly();
                lowest = Math.min(lowest, balance);
            }
            cost += opening - balance;
            largest += biggest;
            passed += -lowest > debtLimit ? 1 : 0;
            worst[paths++] = lowest;
        }

        Outcome outcome() {
            return new Outcome(
                    policy,
                    cost / paths,
                    Quantiles.of(worst, BAD_CASE),
                    Double.isNaN(debtLimit) ? Double.NaN : (double) passed / paths,
                    (double) changes / paths / products.length,
                    largest / paths,
                    Math.sqrt(squares / steps));
        }
    }
}
