package dev.vigia.prices.policy;

import java.util.List;

/**
 * Where a simulation starts from.
 *
 * @param balance the State's; negative is a debt
 * @param otherMonthly what special prices add to the balance each month, under every policy alike
 */
public record Market(List<Product> products, double balance, double otherMonthly) {
    /**
     * One product's months, which are the same months for all products. Its prices are NaN before its first sale.
     *
     * @param weights the money that a unit of differential moves in each month: its volume
     * @param usualWeight the same for each month ahead
     * @param exposure how far its real price follows the world cost, from 0 to 1
     */
    public record Product(
            double[] realPrices, double[] sellingPrices, double[] weights, double usualWeight, double exposure) {}

    public int months() {
        return products.get(0).realPrices.length;
    }
}
