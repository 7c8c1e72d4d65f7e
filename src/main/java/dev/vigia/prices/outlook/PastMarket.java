package dev.vigia.prices.outlook;

import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.Market;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * A ledger's months as they were known at the time, for a replay of the policies.
 *
 * @param products the names of the market's products
 * @param other what the ledger holds beyond each product's monthly prices and volume, such as sales at special prices
 * @param taxes what the structure's taxes came to in each month; NaN without a structure
 */
public record PastMarket(YearMonth first, List<String> products, Market market, double[] other, double[] taxes) {
    /**
     * Returns the past of a ledger whose rows all have real and selling prices, or nothing unless one of its products
     * has data for eight months and for one month in four.
     *
     * @param priceUnit the money that a price of 1 comes to on one litre
     */
    public static Optional<PastMarket> of(Ledger ledger, BigDecimal priceUnit) {
        YearMonth first = YearMonth.from(ledger.period().from());
        int months = (int) ChronoUnit.MONTHS.between(first, ledger.lastMonth()) + 1;
        List<MonthlySeries> series = ledger.products().stream()
                .map(product -> MonthlySeries.of(ledger.general(product), ledger.lastMonth()))
                .toList();
        if (series.stream().noneMatch(MonthlySeries::isMonthly)) {
            return Optional.empty();
        }
        boolean perLitre =
                ledger.shipments().stream().anyMatch(row -> row.volume().isEmpty());
        double unit = priceUnit.doubleValue();
        List<Market.Product> products = series.stream()
                .map(each -> new Market.Product(
                        padded(each.known(MonthlySeries.Row::realPrice), months, Double.NaN),
                        padded(each.known(MonthlySeries.Row::sellingPrice), months, Double.NaN),
                        padded(each.values(month -> perLitre ? 1 : month.volume() * unit), months, 0),
                        0,
                        1))
                .toList();
        double[] other = new double[months];
        double[] taxes = new double[months];
        for (Shipment row : ledger.shipments()) {
            int month = (int) ChronoUnit.MONTHS.between(first, YearMonth.from(row.date()));
            other[month] += perLitre ? 0 : row.amount().orElseThrow().doubleValue();
            taxes[month] += row.buildUp()
                            .map(lines -> lines.total(PriceStructure.Part.TAX).doubleValue())
                            .orElse(Double.NaN)
                    * row.volume().map(BigDecimal::doubleValue).orElse(Double.NaN)
                    * unit;
        }
        for (Market.Product product : products) {
            for (int month = 0; month < months && !perLitre; month++) {
                double weight = product.weights()[month];
                other[month] -=
                        weight == 0 ? 0 : weight * (product.sellingPrices()[month] - product.realPrices()[month]);
            }
        }
        return Optional.of(new PastMarket(first, ledger.products(), new Market(products, 0, 0), other, taxes));
    }

    private static double[] padded(double[] values, int months, double before) {
        int missing = months - values.length;
        return Vectors.of(months, month -> month < missing ? before : values[month - missing]);
    }
}
