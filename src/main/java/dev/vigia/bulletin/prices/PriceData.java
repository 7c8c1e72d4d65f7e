package dev.vigia.bulletin.prices;

import dev.vigia.input.Reading;
import dev.vigia.input.prices.Shipments;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.outlook.Plans;
import dev.vigia.prices.outlook.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What the files of one fuel-price run hold.
 *
 * @param contents the table of prices as it was read, before any freeze
 * @param readings of every file
 */
public record PriceData(LedgerSource source, Ledger ledger, Shipments contents, Plans plans, List<Reading> readings) {
    /** Beyond this, the sales since the last row would be more guess than figure. */
    private static final int MOST_MONTHS_WITHOUT_ROWS = 3;

    public Pricing pricing() {
        return contents.pricing();
    }

    public PriceUnit unit() {
        return contents.unit();
    }

    /** Returns the money that a price of 1 comes to on one unit of the ledger's volumes. */
    public BigDecimal worth() {
        return contents.worth();
    }

    /** Returns the last day that the data cover, which is the date of a run that is given none. */
    public LocalDate lastDay() {
        return pricing().series().isEmpty()
                ? ledger.lastDay()
                : Collections.max(List.of(ledger.lastDay(), ledger.coveredUntil()));
    }

    /** Returns the date of the run: the as-of date, or the last day of the data if there is none. */
    public LocalDate asOf() {
        return pricing().until().equals(LocalDate.MAX) ? lastDay() : pricing().until();
    }

    /**
     * Returns the day from which to look ahead. It is the last day of the rows, unless an as-of date lets dated series of
     * costs carry the prices further.
     *
     * @throws dev.vigia.InputException if such a series is stale on the as-of date
     */
    public LocalDate day() {
        return dayFor(ledger, pricing().on(asOf()));
    }

    /** Returns the same day for a run on {@code date}, without reading the files again. */
    LocalDate dayFor(LocalDate date) {
        return dayFor(ledger.until(date), pricing().on(date));
    }

    private static LocalDate dayFor(Ledger ledger, Pricing pricing) {
        LocalDate asOf = pricing.until();
        // Series give a row that covers a month only the days up to the as-of date.
        LocalDate endOfRows = pricing.series().isEmpty()
                ? ledger.coveredUntil()
                : Collections.min(List.of(ledger.coveredUntil(), asOf));
        if (!pricing.hasCostSeries()
                || endOfRows.plusMonths(MOST_MONTHS_WITHOUT_ROWS).isBefore(asOf)) {
            return endOfRows;
        }
        ledger.products().stream()
                .map(ledger::latest)
                .filter(row -> row.lastDay().plusYears(1).isAfter(asOf))
                .forEach(row -> pricing.requireFresh(row.product(), row.customer()));
        return Collections.max(List.of(endOfRows, pricing.lastPriceDate().orElse(LocalDate.MIN)));
    }

    /** Returns where the scheme stands, or nothing without real and selling prices. */
    public Optional<Position> position() {
        return Position.of(ledger, pricing(), worth(), plans, day());
    }

    /** Returns the days from the end of a product's last row to {@code date}, or 0 if that row covers it. */
    int daysOld(String product, LocalDate date) {
        return (int) Math.max(0, ChronoUnit.DAYS.between(ledger.latest(product).lastDay(), date));
    }

    /** Returns the days from the end of the last row to {@code date}, or 0 if that row covers it. */
    public int daysOld(LocalDate date) {
        return (int) Math.max(0, ChronoUnit.DAYS.between(ledger.coveredUntil(), date));
    }
}
