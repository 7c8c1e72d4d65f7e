package dev.vigia.prices;

import dev.vigia.series.DateRange;
import java.math.BigDecimal;

/**
 * A value that was taken from a dated series, with where it came from.
 *
 * @param dates the dates of the first and last values that went into it
 * @param count how many values went into it
 */
public record Observation(BigDecimal value, String file, DateRange dates, int count) {
    /** Returns the same observation in other units. */
    public Observation with(BigDecimal converted) {
        return new Observation(converted, file, dates, count);
    }
}
