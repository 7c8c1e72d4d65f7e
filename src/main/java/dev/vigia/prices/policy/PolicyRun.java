package dev.vigia.prices.policy;

import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows one policy along every path, and adds up what it does. It is used once. */
final class PolicyRun {
    private static final double NO_CHANGE = 1e-9;
    private static final int RECENT_MONTHS = 12;

    private final Simulation simulation;
    private final @Nullable Policy policy;
    private final PricePaths paths;
    private final boolean isHistory;
    private final Market.Product[] products;
    private final Financing financing;
    /** How many past months stand before the path's own months in {@link #real}. */
    private final int start;

    private final double[][] real;
    private final double[] starting;
    private final double[] repaidInLevyTerm;
    private final double[] levyWeights;

    private final double[][] balances;
    private final double[][] meanPrices;
    private final double[][] firstPrices;
    private final double[] differentials;
    private final double[] worst;
    private long steps;
    private long changes;
    private double cost;
    private double largest;
    private double squares;

    /** With no policy, the prices are those that were really set. */
    PolicyRun(Simulation simulation, Optional<Policy> policy, PricePaths paths, boolean isHistory) {
        this.simulation = simulation;
        this.policy = policy.orElse(null);
        this.paths = paths;
        this.isHistory = isHistory;
        products = simulation.market().products().toArray(Market.Product[]::new);
        financing = isHistory ? Financing.NONE : simulation.financing();
        int known = simulation.market().months();
        int months = paths.months();
        start = isHistory ? 0 : Math.min(known, simulation.terms().memory());
        real = Stream.of(products)
                .map(product -> Arrays.copyOfRange(product.realPrices(), known - start, known + months))
                .toArray(double[][]::new);
        starting = Vectors.of(
                products.length,
                i -> isHistory
                        ? Vectors.present(products[i].sellingPrices())[0]
                        : products[i].sellingPrices()[known - 1]);
        repaidInLevyTerm = Vectors.of(
                months, month -> financing.repaid(month, simulation.terms().levyMonths()));
        levyWeights = Vectors.of(months, this::expectedWeight);
        balances = new double[months][paths.count()];
        meanPrices = new double[products.length][months];
        firstPrices = new double[products.length][paths.count()];
        differentials = new double[months];
        worst = new double[paths.count()];
    }

    /** The monthly sales that a levy can count on. A replay knows only the sales up to that month. */
    private double expectedWeight(int month) {
        return Stream.of(products)
                .mapToDouble(product -> isHistory
                        ? Vectors.mean(Arrays.copyOfRange(
                                product.weights(), Math.max(0, month + 1 - RECENT_MONTHS), month + 1))
                        : product.usualWeight())
                .sum();
    }

    Projection follow() {
        int count = paths.count();
        for (int path = 0; path < count; path++) {
            follow(path);
        }
        BalancePaths all = new BalancePaths(balances);
        return new Projection(
                all,
                meanPrices,
                firstPrices,
                differentials,
                cost / count,
                Quantiles.of(worst, simulation.badCase()),
                all.chancesOfPassing(simulation.debtLimit())[paths.months() - 1],
                (double) changes / count / products.length,
                largest / count,
                Math.sqrt(squares / steps));
    }

    private void follow(int path) {
        Policy.Terms terms = simulation.terms();
        double share = 1.0 / paths.count();
        double[] prices = starting.clone();
        double balance = isHistory ? 0 : simulation.market().balance();
        double lowest = Double.POSITIVE_INFINITY;
        double biggest = 0;
        for (int month = 0; month < balances.length; month++) {
            double interest = financing.interestOn(balance);
            double gained = paths.other()[month][path]
                    + (isHistory ? 0 : simulation.market().otherMonthly());
            int monthsLeft = terms.levyMonths() - month;
            double levy = monthsLeft > 0 && levyWeights[month] > 0
                    ? -(balance - interest + repaidInLevyTerm[month]) / (monthsLeft * levyWeights[month])
                    : 0;
            for (int i = 0; i < products.length; i++) {
                double realPrice = paths.real()[i][month][path];
                real[i][start + month] = realPrice;
                if (Double.isNaN(realPrice)) {
                    meanPrices[i][month] = Double.NaN;
                    continue;
                }
                double price = policy == null
                        ? products[i].sellingPrices()[month]
                        : policy.price(terms, real[i], start + month, prices[i], starting[i], levy);
                double change = Math.abs(price / prices[i] - 1);
                changes += change > NO_CHANGE ? 1 : 0;
                biggest = Math.max(biggest, change);
                squares += change * change;
                steps++;
                prices[i] = price;
                meanPrices[i][month] += share * price;
                if (month == 0) {
                    firstPrices[i][path] = price;
                }
                gained += (price - realPrice) * weight(i, month, price);
            }
            cost += interest - gained;
            differentials[month] += share * gained;
            balance += gained - interest + financing.repaid(month, month + 1);
            balances[month][path] = balance;
            lowest = Math.min(lowest, balance);
        }
        largest += biggest;
        worst[path] = lowest;
    }

    private double weight(int product, int month, double price) {
        double weight = isHistory ? products[product].weights()[month] : products[product].usualWeight();
        double soldAt = isHistory ? products[product].sellingPrices()[month] : starting[product];
        return simulation.elasticity() == 0 ? weight : weight * Math.pow(price / soldAt, simulation.elasticity());
    }
}
