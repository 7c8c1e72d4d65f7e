package dev.vigia.rules.prices;

import dev.vigia.prices.Ledger;
import dev.vigia.prices.Shipment;
import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One figure of one shipment beside those around it, for the table of shipment alerts. */
public record FigureFact(
        LocalDate date,
        String product,
        String shipment,
        int daysAgo,
        @OneOf({"real_price", "selling_price", "volume"}) String figure,
        double value,
        double usual,
        double ratio)
        implements Fact {
    private static final int NEIGHBOURS_A_SIDE = 2;

    String subject() {
        return String.join(" ", figure, product, date.toString(), shipment).strip();
    }

    /** Each shipment is compared with the nearest others of its product and class of customer, if there are two. */
    public static List<FigureFact> of(Ledger ledger, LocalDate asOf) {
        Map<String, Function<Shipment, Optional<BigDecimal>>> figures = new TreeMap<>(Map.of(
                "real_price",
                Shipment::realPrice,
                "selling_price",
                Shipment::sellingPrice,
                "volume",
                Shipment::volume));
        List<FigureFact> facts = new ArrayList<>();
        for (List<Shipment> alike : ledger.shipments().stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.product(), each.customer()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            figures.forEach((name, figure) -> {
                double[] values = alike.stream()
                        .mapToDouble(each ->
                                figure.apply(each).map(BigDecimal::doubleValue).orElse(Double.NaN))
                        .toArray();
                for (int i = 0; i < values.length && values.length > NEIGHBOURS_A_SIDE; i++) {
                    int own = i;
                    int first = Math.max(0, Math.min(i - NEIGHBOURS_A_SIDE, values.length - 2 * NEIGHBOURS_A_SIDE - 1));
                    double usual = Quantiles.median(Vectors.present(
                            IntStream.range(first, Math.min(values.length, first + 2 * NEIGHBOURS_A_SIDE + 1))
                                    .filter(j -> j != own)
                                    .mapToDouble(j -> values[j])
                                    .toArray()));
                    Shipment shipment = alike.get(i);
                    if (values[i] > 0 && usual > 0) {
                        facts.add(new FigureFact(
                                shipment.date(),
                                shipment.product(),
                                shipment.id(),
                                (int) ChronoUnit.DAYS.between(shipment.date(), asOf),
                                name,
                                values[i],
                                usual,
                                Math.max(values[i] / usual, usual / values[i])));
                    }
                }
            });
        }
        return facts;
    }
}
