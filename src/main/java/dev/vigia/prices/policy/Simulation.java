package dev.vigia.prices.policy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Runs pricing policies over paths of real prices.
 *
 * @param debtLimit NaN for none
 * @param elasticity of demand to the pump price; 0 for none, otherwise negative
 * @param badCase the share of paths that are worse than the "bad case": 0.05 is one in twenty
 * @param financing applies to the months ahead, and not to a replay
 */
public record Simulation(
        Market market, Policy.Terms terms, double debtLimit, double elasticity, double badCase, Financing financing) {
    public static final double USUAL_BAD_CASE = 0.05;

    /** Takes the usual bad case, with no repayments and no interest. */
    public Simulation(Market market, Policy.Terms terms, double debtLimit, double elasticity) {
        this(market, terms, debtLimit, elasticity, USUAL_BAD_CASE, Financing.NONE);
    }

    /** Runs every policy over all the market's months, from a balance of zero and the first month's price. */
    public List<Outcome> replay() {
        return Stream.of(Policy.values())
                .map(policy -> replay(policy, new double[market.months()]).outcomeOf(policy))
                .toList();
    }

    /**
     * Runs one policy over the market's months. No month's result depends on a later month.
     *
     * @param other what sales outside the policy added to the balance in each month
     */
    public Projection replay(Policy policy, double[] other) {
        return new PolicyRun(this, Optional.of(policy), past(other), true).follow();
    }

    /** Follows the prices that were really set, for comparison with {@link #replay}. */
    public Projection actual(double[] other) {
        return new PolicyRun(this, Optional.empty(), past(other), true).follow();
    }

    private PricePaths past(double[] other) {
        Function<double[], double[][]> onePath = months ->
                DoubleStream.of(months).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        return new PricePaths(
                market.products().stream()
                        .map(Market.Product::realPrices)
                        .map(onePath)
                        .toArray(double[][][]::new),
                onePath.apply(other));
    }

    /**
     * Runs every policy over seeded futures of the real prices themselves, which are expected to stay at their last values.
     *
     * @param shock multiplies the world cost from the first month: 1.3 is 30% more
     */
    public List<Outcome> future(int months, int count, long seed, double shock) {
        DriverPaths paths = new DriverPaths(market.months() - 1, months, count, seed);
        double[][][] real = market.products().stream()
                .map(product -> {
                    double start = product.realPrices()[market.months() - 1] * (1 + product.exposure() * (shock - 1));
                    return paths.of(new Driver(
                            Driver.changesOf(product.realPrices()),
                            Collections.nCopies(months, Driver.Expected.around(start)),
                            1));
                })
                .toArray(double[][][]::new);
        return compare(new PricePaths(real, new double[months][count]));
    }

    /** Runs every policy over the same futures, from the market's balance and its last pump prices. */
    public List<Outcome> compare(PricePaths futures) {
        return Stream.of(Policy.values())
                .parallel()
                .map(policy -> project(policy, futures).outcomeOf(policy))
                .toList();
    }

    /** Runs one policy over the futures, from the market's balance and its last pump prices. */
    public Projection project(Policy policy, PricePaths futures) {
        return new PolicyRun(this, Optional.of(policy), futures, false).follow();
    }
}
