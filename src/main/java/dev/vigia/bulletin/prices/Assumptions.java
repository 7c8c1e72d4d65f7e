package dev.vigia.bulletin.prices;

import dev.vigia.option.OptionValues;
import dev.vigia.prices.policy.Policy;
import java.math.BigDecimal;

/**
 * What the look ahead assumes.
 *
 * @param model the policy or model that forecasts the differentials
 * @param debtLimit NaN for none
 * @param worldShock 0.3 is a world price 30% higher
 * @param currencyShock 0.1 is a currency worth 10% less
 * @param badCase the share of simulated paths that are worse than the bad case
 * @param oldAfter the age in days past which the data are called old
 */
public record Assumptions(
        String model,
        double debtLimit,
        Policy.Terms terms,
        double elasticity,
        int months,
        int paths,
        long seed,
        double worldShock,
        double currencyShock,
        double badCase,
        int oldAfter) {
    public static Assumptions of(OptionValues values) {
        return new Assumptions(
                values.get(PriceOptions.MODEL),
                values.find(PriceOptions.DEBT_LIMIT)
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.NaN),
                new Policy.Terms(
                        values.get(PriceOptions.AVERAGE_MONTHS),
                        values.get(PriceOptions.CAP),
                        values.get(PriceOptions.TRIGGER),
                        values.get(PriceOptions.BAND),
                        values.get(PriceOptions.LEVY_MONTHS),
                        values.get(PriceOptions.MOVING_BAND),
                        values.get(PriceOptions.BAND_MONTHS)),
                values.get(PriceOptions.ELASTICITY),
                values.get(PriceOptions.MONTHS),
                values.get(PriceOptions.PATHS),
                values.get(PriceOptions.SEED),
                values.get(PriceOptions.WORLD_SHOCK),
                values.get(PriceOptions.CURRENCY_SHOCK),
                values.get(PriceOptions.BAD_CASE),
                values.get(PriceOptions.OLD_AFTER));
    }
}
