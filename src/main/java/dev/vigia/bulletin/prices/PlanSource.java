package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Reading;
import dev.vigia.input.prices.PlanFiles;
import dev.vigia.input.prices.SettlementFile;
import dev.vigia.input.prices.Shipments;
import dev.vigia.input.prices.WithReading;
import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.outlook.Plans;
import dev.vigia.prices.outlook.View;
import dev.vigia.prices.policy.Policy;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Where the ministry's plans come from.
 *
 * @param views by input: a number, "low/likely/high", or a dated file
 * @param repayments an amount for every month, or a dated file
 */
public record PlanSource(
        Policy inForce, Map<String, PriceFile> views, Optional<PriceFile> repayments, double yearlyInterest) {
    Plans read(Shipments ledger, SettlementFile.Rates rates, Consumer<Reading> readings) {
        Map<String, View> byInput = new HashMap<>();
        new TreeMap<>(views).forEach((typed, file) -> {
            String name = PlanFiles.inputNamed(typed, ledger.pricing().structure());
            View view = PlanFiles.typedView(file.name())
                    .orElseGet(() -> kept(PlanFiles.view(file.table().get(), name), readings));
            requireKnownProducts(view, file, ledger);
            if (byInput.put(name, view) != null) {
                throw InputException.of("error.two-outlooks", name);
            }
        });
        Optional<BigDecimal> monthly = repayments.flatMap(PriceFile::number);
        return new Plans(
                inForce,
                byInput,
                repayments
                        .filter(unused -> monthly.isEmpty())
                        .map(file -> kept(PlanFiles.repayments(file.table().get(), ledger, rates), readings))
                        .orElseGet(TreeMap::new),
                monthly.map(BigDecimal::doubleValue).orElse(0.0),
                yearlyInterest);
    }

    private static void requireKnownProducts(View view, PriceFile file, Shipments ledger) {
        List<String> known = ledger.rows().stream()
                .map(Shipment::product)
                .distinct()
                .map(Names::fold)
                .toList();
        for (SeriesSet.Buyer buyer : view.figures().keySet()) {
            if (!buyer.product().isEmpty() && !known.contains(buyer.product())) {
                throw InputException.of(
                                "error.product-without-shipments",
                                buyer.product(),
                                Names.choices(buyer.product(), known))
                        .at(file.name());
            }
        }
    }

    private static <T> T kept(WithReading<T> read, Consumer<Reading> readings) {
        readings.accept(read.reading());
        return read.value();
    }
}
