package dev.vigia.input.prices;

import dev.vigia.input.Table;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of a price that looks as if its decimal mark had slipped. It could be real, so nothing is changed. */
final class PriceSlips {
    /** A slip changes a price tenfold, and a devaluation or a reform of subsidies seldom fivefold. */
    private static final double FAR = 5;

    /** A shipment, in the currency of the ledger, with its row in the table. */
    record Row(int index, Shipment shipment) {}

    private PriceSlips() {}

    static void warnOf(Table table, List<Row> rows) {
        List<Integer> slips = new ArrayList<>();
        rows.stream()
                .sorted((one, other) -> Shipment.ORDER.compare(one.shipment, other.shipment))
                .collect(Collectors.groupingBy(row -> List.of(row.shipment.product(), row.shipment.customer())))
                .values()
                .forEach(own -> {
                    slips.addAll(find(own, Shipment::realPrice));
                    slips.addAll(find(own, Shipment::sellingPrice));
                });
        if (!slips.isEmpty()) {
            table.log()
                    .warn(
                            "reading.price-slip",
                            table.rowNumbers(slips.stream().mapToInt(row -> row).sorted()));
        }
    }

    /** Each price is set against the median of three neighbouring ones, itself among them. A lasting step so passes. */
    private static List<Integer> find(List<Row> rows, Function<Shipment, Optional<BigDecimal>> price) {
        List<Row> priced = rows.stream()
                .filter(row -> price.apply(row.shipment).isPresent())
                .toList();
        double[] prices = priced.stream()
                .mapToDouble(row -> price.apply(row.shipment).orElseThrow().doubleValue())
                .toArray();
        return IntStream.range(0, prices.length < 3 ? 0 : prices.length)
                .filter(i -> {
                    int middle = Math.max(1, Math.min(prices.length - 2, i));
                    double low = Math.min(prices[middle - 1], prices[middle + 1]);
                    double high = Math.max(prices[middle - 1], prices[middle + 1]);
                    double median = Math.max(low, Math.min(high, prices[middle]));
                    return prices[i] > FAR * median || FAR * prices[i] < median;
                })
                .mapToObj(i -> priced.get(i).index)
                .toList();
    }
}
