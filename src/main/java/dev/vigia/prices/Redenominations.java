package dev.vigia.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The changes of a currency's unit.
 *
 * @param factors by the first day of each new unit, how many of the unit before make one of it
 */
public record Redenominations(SortedMap<LocalDate, BigDecimal> factors) {
    public static final Redenominations NONE = new Redenominations(new TreeMap<>());

    public Redenominations {
        factors = Collections.unmodifiableSortedMap(new TreeMap<>(factors));
    }

    /** Returns how many units of the money of {@code day} make one of the newest unit. */
    public BigDecimal factorOn(LocalDate day) {
        return factors.entrySet().stream()
                .filter(change -> day.isBefore(change.getKey()))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    /** Converts a shipment from the money of its day to the newest unit. */
    public Shipment convert(Shipment shipment) {
        BigDecimal factor = factorOn(shipment.date());
        return factor.compareTo(BigDecimal.ONE) == 0 ? shipment : shipment.redenominated(factor);
    }
}
