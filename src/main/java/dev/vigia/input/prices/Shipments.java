package dev.vigia.input.prices;

import dev.vigia.input.Reading;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a table of prices and its dated series hold.
 *
 * @param rows in the newest unit of the currency
 * @param worth the money that a price of 1 comes to on one unit of the rows' volumes
 * @param currency empty if nothing names it
 * @param assumedVolume what each row without a volume was given, in the unit of the others
 * @param invoiceDates the days on which an invoice of an earlier shipment changed the ledger
 * @param readings of the table, and then of each series
 */
public record Shipments(
        List<Shipment> rows,
        Pricing pricing,
        PriceUnit unit,
        BigDecimal worth,
        String currency,
        Optional<BigDecimal> assumedVolume,
        Set<LocalDate> invoiceDates,
        List<Reading> readings) {}
