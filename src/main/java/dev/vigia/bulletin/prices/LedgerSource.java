package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.input.prices.SettlementFile;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that a ledger is made from.
 *
 * @param opening balances by product, in today's currency; the empty name is for one that belongs to none
 * @param freeze a day from which to ask what keeping that day's price would have cost
 */
public record LedgerSource(
        Source data,
        ReadOptions readOptions,
        ShipmentFile.Options options,
        Optional<Source> settlements,
        Map<String, BigDecimal> opening,
        Optional<Redenomination> redenomination,
        Optional<LocalDate> freeze) {

    /** Money dated before {@code date} is in an old unit, of which {@code factor} make a new one. */
    public record Redenomination(LocalDate date, BigDecimal factor) {}

    public Ledger read() {
        List<Shipment> converted = ShipmentFile.read(TableReader.read(data, readOptions), options).stream()
                .map(shipment ->
                        factorOn(shipment.date()).map(shipment::redenominated).orElse(shipment))
                .sorted(Shipment.ORDER)
                .toList();
        List<Shipment> shipments = freeze.map(day -> frozen(converted, day)).orElse(converted);
        List<String> products =
                shipments.stream().map(Shipment::product).distinct().toList();
        List<Ledger.Settlement> payments =
                settlements.map(file -> SettlementFile.read(file, products, options.until())).orElse(List.of()).stream()
                        .map(paid -> new Ledger.Settlement(
                                paid.date(),
                                paid.product(),
                                factorOn(paid.date())
                                        .map(factor -> Money.converted(paid.amount(), factor))
                                        .orElse(paid.amount()),
                                paid.reference()))
                        .toList();
        Map<String, BigDecimal> balances = new HashMap<>();
        opening.forEach((name, amount) -> balances.put(
                name.isEmpty()
                        ? name
                        : products.stream()
                                .filter(product -> Names.same(product, name))
                                .findFirst()
                                .orElseThrow(() -> new InputException(
                                        "there is an opening balance for \"" + name + "\", which has no shipments",
                                        Names.suggest(name, products))),
                Money.cents(amount)));
        Ledger ledger = new Ledger(shipments, payments, balances);
        if (!ledger.hasAmounts() && !(payments.isEmpty() && balances.isEmpty())) {
            throw new InputException(
                    data.name(),
                    "it has no volumes, so there is no ledger for settlements or an opening balance",
                    "Add a volume column");
        }
        return ledger;
    }

    private Optional<BigDecimal> factorOn(LocalDate date) {
        return redenomination.filter(change -> date.isBefore(change.date)).map(Redenomination::factor);
    }

    /** The price kept is the last selling price by that day or, with none, the real price. */
    private List<Shipment> frozen(List<Shipment> shipments, LocalDate day) {
        Map<List<String>, BigDecimal> kept = new HashMap<>();
        List<Shipment> frozen = new ArrayList<>();
        for (Shipment shipment : shipments) {
            List<String> key = List.of(shipment.product(), shipment.customer());
            BigDecimal real = shipment.realPrice()
                    .orElseThrow(() -> new InputException(
                            data.name(),
                            "a price can be frozen only against real prices",
                            "Supply them, or a price structure"));
            if (!shipment.date().isAfter(day) || !kept.containsKey(key)) {
                kept.put(key, shipment.sellingPrice().orElse(real));
            }
            if (!shipment.date().isBefore(day)) {
                frozen.add(shipment.soldAt(requireNonNull(kept.get(key))).completed(options.priceUnit()));
            }
        }
        if (frozen.isEmpty()) {
            throw new InputException(data.name(), "it ends before " + day, "Freeze the price on an earlier day");
        }
        return frozen;
    }
}
