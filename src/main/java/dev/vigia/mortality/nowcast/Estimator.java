package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import java.util.List;

/** A nowcast method, prepared for one as-of date. */
@FunctionalInterface
interface Estimator {
    List<DayEstimate> estimate(Triangle stratum);

    default double shortDeliveryChance() {
        return 0;
    }
}
