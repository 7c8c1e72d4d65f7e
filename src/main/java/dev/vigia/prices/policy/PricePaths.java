package dev.vigia.prices.policy;

/**
 * The futures that policies are run on.
 *
 * @param real the real prices by product, month and path
 * @param other what sales outside the policy add to the balance, by month and path
 */
public record PricePaths(double[][][] real, double[][] other) {
    public int months() {
        return other.length;
    }

    public int count() {
        return other[0].length;
    }
}
