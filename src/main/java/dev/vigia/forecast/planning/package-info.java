/** What a planner asks of a forecast: totals, bounds, parts that add up, adjustments and a track record. */
@NullMarked
@PublicApi
package dev.vigia.forecast.planning;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
