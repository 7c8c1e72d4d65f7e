package dev.vigia.prices.policy;

/**
 * What one way of setting prices does, month by month. {@link Outcome} explains the figures that sum it up.
 *
 * @param meanPrices the mean pump price by product and month; NaN before a product's first sale
 * @param firstPrices the first month's pump price by product and path
 * @param differentials the mean of what prices add to the balance in each month
 */
public record Projection(
        BalancePaths balances,
        double[][] meanPrices,
        double[][] firstPrices,
        double[] differentials,
        double cost,
        double worstBalance,
        double chance,
        double changes,
        double largestChange,
        double volatility) {

    /** Returns the figures that sum it up, under the name of the policy that set the prices. */
    public Outcome outcomeOf(Policy policy) {
        return new Outcome(policy, cost, worstBalance, chance, changes, largestChange, volatility);
    }
}
