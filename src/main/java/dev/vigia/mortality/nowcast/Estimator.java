package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;
import java.util.List;

/** One method at work on one as-of day. */
@FunctionalInterface
interface Estimator {
    List<DayEstimate> estimate(Triangle stratum);

    default double shortDeliveryChance() {
        return 0;
    }
}
