package dev.vigia.mortality.excess;

import dev.vigia.series.DateRange;

/**
 * The run of periods in which a stratum stands highest above its baseline.
 *
 * @param z the standard deviations by which the deaths of the whole run are above those expected
 * @param chance the probability that chance alone gives one stratum a run so high, anywhere in the periods searched
 */
public record UnusualRun(DateRange period, double deaths, double expected, double z, double chance) {
    /**
     * Returns the probability that chance alone gives so high a run to at least one of {@code strata} strata, if it does so to one stratum with probability {@code chance} (Šidák,
     * 1967). If strata are named only when this is below 0.05, at most one bulletin in twenty names one by chance.
     */
    public static double chanceAmong(double chance, int strata) {
        return chance >= 1 ? 1 : -Math.expm1(Math.max(1, strata) * Math.log1p(-chance));
    }
}
