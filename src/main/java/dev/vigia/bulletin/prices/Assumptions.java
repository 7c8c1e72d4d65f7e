package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.rules.forecast.Forecaster;
import java.util.stream.DoubleStream;

/**
 * What the look ahead assumes.
 *
 * @param model the policy or model that forecasts the differentials
 * @param debtLimit NaN for none
 * @param worldShock 0.3 is a world price 30% higher
 * @param currencyShock 0.1 is a currency worth 10% less
 * @param badCase the share of simulated paths that are worse than the bad case
 * @param oldAfter the age in days past which the data are called old; two months by default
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
    public static final Assumptions USUAL = new Assumptions(
            Forecaster.USUAL_POLICY,
            Double.NaN,
            Policy.Terms.USUAL,
            0,
            24,
            10_000,
            1,
            0.3,
            0.1,
            Simulation.USUAL_BAD_CASE,
            62);

    public Assumptions {
        require(!(debtLimit <= 0), "the debt limit must be above zero");
        require(elasticity <= 0 && elasticity >= -3, "the elasticity must be from -3 to 0");
        require(
                terms.averageMonths() >= 1
                        && terms.averageMonths() <= 60
                        && terms.bandMonths() >= 1
                        && terms.bandMonths() <= 60,
                "a mean must be over 1 to 60 months");
        require(terms.levyMonths() >= 1 && terms.levyMonths() <= 600, "the levy must last from 1 to 600 months");
        require(badCase > 0 && badCase <= 0.5, "the bad case must be a share above 0% and up to 50%, like 5%");
        require(months >= 1 && months <= 120, "the months ahead must be from 1 to 120");
        require(paths >= 1 && paths <= 100_000, "the paths must be from 1 to 100,000");
        require(
                worldShock > -1 && worldShock <= 10 && currencyShock > -1 && currencyShock < 1,
                "a shock must be a share, like 30%");
        require(
                DoubleStream.of(terms.cap(), terms.trigger(), terms.band(), terms.movingBand())
                        .allMatch(share -> share >= 0 && share < 1),
                "the cap, the trigger and the band must be shares, like 3%");
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new InputException(rule, "Correct that setting");
        }
    }
}
