package dev.vigia.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One shipment, or one period's ready figures, with whatever is known of it.
 *
 * @param customer the class of customer; empty for the general public
 * @param differential selling minus real price; -2.50 means that the State pays 2.50 a litre
 * @param amount differential times volume, to the cent; negative is debited to the State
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
        Optional<BigDecimal> amount) {

    /** By date, and within a day in an order that does not depend on the file's. */
    public static final Comparator<Shipment> ORDER = Comparator.comparing(Shipment::date)
            .thenComparing(Shipment::product)
            .thenComparing(Shipment::customer)
            .thenComparing(Shipment::id)
            .thenComparing(shipment -> shipment.amount.orElse(Money.ZERO));

    /**
     * With each missing figure that follows from the others filled in.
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
                amount.or(() -> gap.flatMap(each ->
                                volume.map(litres -> each.multiply(litres).multiply(priceUnit))))
                        .map(Money::cents));
    }

    /** As if it had been sold at {@code price}; to be {@link #completed} again. */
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
                Optional.empty());
    }

    /** In a currency worth {@code factor} of this one. */
    public Shipment redenominated(BigDecimal factor) {
        UnaryOperator<Optional<BigDecimal>> price = old -> old.map(value -> Money.perUnit(value, factor));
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
                amount.map(old -> Money.converted(old, factor)));
    }

    public boolean isGeneral() {
        return customer.isEmpty();
    }
}
