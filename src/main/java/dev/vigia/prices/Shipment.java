package dev.vigia.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One shipment, or one period's ready figures, with whatever is known of it.
 *
 * @param customer the class of customer; empty for the general public
 * @param differential selling minus real price; -2.50 means that the State pays 2.50 a litre
 * @param amount differential times volume, to the cent; negative is debited to the State
 * @param lastDay the last day that the row covers; it is {@code date} for a single shipment
 * @param observations the values that were taken from dated series, by the names of the series
 */
public record Shipment(
        LocalDate date,
        String product,
        String customer,
        String id,
        boolean provisional,
        Optional<BuildUp> buildUp,
        Optional<BigDecimal> realPrice,
        Optional<BigDecimal> sellingPrice,
        Optional<BigDecimal> differential,
        Optional<BigDecimal> volume,
        Optional<BigDecimal> amount,
        LocalDate lastDay,
        Map<String, Observation> observations) {

    /** Drops the last digits of a repeating quotient, which could otherwise tip an exact half cent the wrong way. */
    private static final MathContext WITHOUT_NOISE = new MathContext(28);

    /** Makes a shipment of one day that takes nothing from dated series. */
    public Shipment(
            LocalDate date,
            String product,
            String customer,
            String id,
            boolean provisional,
            Optional<BuildUp> buildUp,
            Optional<BigDecimal> realPrice,
            Optional<BigDecimal> sellingPrice,
            Optional<BigDecimal> differential,
            Optional<BigDecimal> volume,
            Optional<BigDecimal> amount) {
        this(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                realPrice,
                sellingPrice,
                differential,
                volume,
                amount,
                date,
                Map.of());
    }

    /** Sorts by date, and within a day in an order that does not depend on the order of the file. */
    public static final Comparator<Shipment> ORDER = Comparator.comparing(Shipment::date)
            .thenComparing(Shipment::product)
            .thenComparing(Shipment::customer)
            .thenComparing(Shipment::id)
            .thenComparing(shipment -> shipment.amount.orElse(Money.ZERO));

    /**
     * Returns a copy in which each missing figure that follows from the others is filled in. If both prices are known,
     * their difference replaces any stated differential.
     *
     * @param priceUnit the worth of one unit of price: 0.01 if prices are in cents and amounts in dollars
     */
    public Shipment completed(BigDecimal priceUnit) {
        Optional<BigDecimal> gap = sellingPrice
                .flatMap(selling -> realPrice.map(selling::subtract))
                .or(() -> differential)
                .or(() -> amount.flatMap(total -> volume.filter(litres -> litres.signum() != 0)
                        .map(litres -> Money.perUnit(total, litres.multiply(priceUnit)))));
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                realPrice.or(() -> sellingPrice.flatMap(selling -> gap.map(selling::subtract))),
                sellingPrice.or(() -> realPrice.flatMap(real -> gap.map(real::add))),
                gap,
                volume,
                amount.or(() -> gap.flatMap(each -> volume.map(litres ->
                                each.multiply(litres).multiply(priceUnit).round(WITHOUT_NOISE))))
                        .map(Money::cents),
                lastDay,
                observations);
    }

    /**
     * Returns a copy that is sold at {@code price}. Its differential and amount are empty until it is {@link
     * #completed}.
     */
    public Shipment soldAt(BigDecimal price) {
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                realPrice,
                Optional.of(price),
                Optional.empty(),
                volume,
                Optional.empty(),
                lastDay,
                observations.entrySet().stream()
                        .filter(each -> !each.getKey().equals(Pricing.SELLING_PRICE))
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Returns a copy with this differential. Its real price is empty until it is {@link #completed}. */
    public Shipment withDifferential(BigDecimal stated) {
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                Optional.empty(),
                sellingPrice,
                Optional.of(stated),
                volume,
                amount,
                lastDay,
                observations);
    }

    /** Returns a copy whose amount is empty until it is {@link #completed}. */
    public Shipment withoutAmount() {
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                realPrice,
                sellingPrice,
                differential,
                volume,
                Optional.empty(),
                lastDay,
                observations);
    }

    /** Returns a copy whose volume comes from a series of sales. */
    public Shipment withVolume(Observation sales) {
        Map<String, Observation> all = new HashMap<>(observations);
        all.put(Pricing.VOLUME, sales);
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp,
                realPrice,
                sellingPrice,
                differential,
                Optional.of(sales.value()),
                amount,
                lastDay,
                Map.copyOf(all));
    }

    /** Converts the prices and the amount to a currency whose unit is worth {@code factor} old units. */
    public Shipment redenominated(BigDecimal factor) {
        UnaryOperator<Optional<BigDecimal>> price = old -> old.map(value -> Money.redenominated(value, factor, 1));
        return new Shipment(
                date,
                product,
                customer,
                id,
                provisional,
                buildUp.map(lines -> lines.redenominated(factor)),
                price.apply(realPrice),
                price.apply(sellingPrice),
                price.apply(differential),
                volume,
                amount.map(old -> Money.converted(old, factor)),
                lastDay,
                observations);
    }

    /** Returns whether the row takes back litres that were invoiced before. */
    public boolean isCreditNote() {
        return volume.filter(litres -> litres.signum() < 0).isPresent();
    }

    /** Returns whether the shipment is for the general public. */
    public boolean isGeneral() {
        return customer.isEmpty();
    }
}
