package dev.vigia.prices;

import dev.vigia.forecast.Description;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One product's year: the statistics of its shipments' differentials, and its totals. */
public record YearlyFigures(
        int year,
        String product,
        Description.Summary differentials,
        Optional<BigDecimal> volume,
        Optional<BigDecimal> amount) {
    /** Returns the figures for each calendar year and product that has shipments, by year and then by product. */
    public static List<YearlyFigures> of(Ledger ledger) {
        return ledger.products().stream()
                .flatMap(product -> ledger.of(product).stream()
                        .collect(Collectors.groupingBy(
                                shipment -> shipment.date().getYear(), TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(year -> new YearlyFigures(
                                year.getKey(),
                                product,
                                Description.Summary.of(
                                        year.getKey().toString(),
                                        year.getValue().stream()
                                                .flatMap(shipment -> shipment.differential().stream())
                                                .mapToDouble(BigDecimal::doubleValue)
                                                .toArray()),
                                total(year.getValue(), Shipment::volume),
                                total(year.getValue(), Shipment::amount))))
                .sorted(Comparator.comparingInt(YearlyFigures::year))
                .toList();
    }

    private static Optional<BigDecimal> total(
            List<Shipment> shipments, Function<Shipment, Optional<BigDecimal>> figure) {
        return shipments.stream()
                .flatMap(shipment -> figure.apply(shipment).stream())
                .reduce(BigDecimal::add);
    }
}
