package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.input.Table;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Redenominations;
import dev.vigia.prices.VolumeUnit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a user can say about a table of prices, besides the reading options of any table.
 *
 * @param named the columns that the user named
 * @param holds what each column of numbers is, in a table with one for each product
 * @param series the dated files, by the input line or the figure that each supplies
 * @param outside products that the scheme does not cover
 * @param assumedVolume the volume of each row that has none
 * @param until rows dated, or invoiced, after it are unseen
 */
public record ShipmentOptions(
        Map<Measure, String> named,
        Optional<Measure> holds,
        Optional<PriceStructure> structure,
        Map<String, Supplier<Table>> series,
        List<String> outside,
        Optional<BigDecimal> assumedVolume,
        Units units,
        Redenominations redenominations,
        LocalDate until) {
    /** For a table that explains itself. */
    public static final ShipmentOptions NONE = new ShipmentOptions(
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            List.of(),
            Optional.empty(),
            Units.UNSTATED,
            Redenominations.NONE,
            LocalDate.MAX);

    /**
     * The units that the user stated.
     *
     * @param currency of the ledger; empty if it is not stated
     * @param densities by product; the empty name is for any product
     */
    public record Units(
            String currency, boolean cents, Optional<VolumeUnit> pricePer, Map<String, BigDecimal> densities) {
        public static final Units UNSTATED = new Units("", false, Optional.empty(), Map.of());
    }

    /** @throws InputException if two options contradict each other */
    public ShipmentOptions {
        if (holds.isPresent() && !named.isEmpty()) {
            throw InputException.of("error.holds-with-named-columns");
        }
        if (structure.isPresent()
                && (named.containsKey(Measure.REAL_PRICE) || holds.equals(Optional.of(Measure.REAL_PRICE)))) {
            throw InputException.of("error.structure-and-real-price");
        }
    }
}
