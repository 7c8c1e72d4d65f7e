package dev.vigia.prices.policy;

import java.util.List;

/**
 * What a policy does, over all the paths simulated. Changes are shares of the price.
 *
 * @param cost the mean of what prices and interest add to the State's debt; negative if it gains
 * @param worstBalance the lowest balance reached, on the path of the bad case
 * @param chance of the debt passing the limit at a month's end; NaN with no limit
 * @param changes the mean number of price changes for a product
 * @param largestChange the mean of each path's largest
 * @param volatility the root mean square of the monthly changes
 */
public record Outcome(
        Policy policy,
        double cost,
        double worstBalance,
        double chance,
        double changes,
        double largestChange,
        double volatility) {
    private static final double ROUNDING = 1e-9;

    /** Whether no other policy is as good on both fiscal risk and volatility, and better on one. */
    public boolean isUnbeatenAmong(List<Outcome> all) {
        double money = ROUNDING * Math.abs(worstBalance);
        return all.stream()
                .noneMatch(other -> other.worstBalance >= worstBalance - money
                        && other.volatility <= volatility + ROUNDING
                        && (other.worstBalance > worstBalance + money || other.volatility < volatility - ROUNDING));
    }
}
