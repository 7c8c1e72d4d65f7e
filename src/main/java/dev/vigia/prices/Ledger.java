package dev.vigia.prices;

import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The account between the State and the importer, from the State's side: a negative balance is what it owes.
 *
 * @param opening the balances before the first entry, by product; the empty name is for what belongs to none
 */
public record Ledger(List<Shipment> shipments, List<Settlement> settlements, Map<String, BigDecimal> opening) {
    /** A payment; positive from the State to the company. The product may be empty. */
    public record Settlement(LocalDate date, String product, BigDecimal amount, String reference) {}

    /** A shipment with its product's balance after it; a settlement counts from the end of its day. */
    public record Entry(Shipment shipment, BigDecimal balance) {}

    /** What moved a balance over a period. */
    public record Account(BigDecimal opening, BigDecimal differentials, BigDecimal settlements) {
        public BigDecimal closing() {
            return opening.add(differentials).add(settlements);
        }
    }

    public Ledger {
        shipments = shipments.stream().sorted(Shipment.ORDER).toList();
        settlements = settlements.stream()
                .sorted(Comparator.comparing(Settlement::date))
                .toList();
        opening = Map.copyOf(opening);
    }

    /** False when the figures have no volumes or amounts, so that there are differentials but no balance. */
    public boolean hasAmounts() {
        return shipments.stream().allMatch(shipment -> shipment.amount().isPresent());
    }

    public List<String> products() {
        return shipments.stream().map(Shipment::product).distinct().sorted().toList();
    }

    public List<Shipment> of(String product) {
        return shipments.stream()
                .filter(shipment -> shipment.product().equals(product))
                .toList();
    }

    /** Those for the general public or, if there are none, all. */
    public List<Shipment> general(String product) {
        return Optional.of(of(product).stream().filter(Shipment::isGeneral).toList())
                .filter(some -> !some.isEmpty())
                .orElseGet(() -> of(product));
    }

    public Shipment latest(String product) {
        List<Shipment> own = general(product);
        return own.get(own.size() - 1);
    }

    public DateRange period() {
        return new DateRange(
                shipments.get(0).date(), shipments.get(shipments.size() - 1).date());
    }

    /** Of the last shipment. */
    public YearMonth lastMonth() {
        return YearMonth.from(period().to());
    }

    /** Of the last shipment or settlement. */
    public LocalDate lastDay() {
        return Stream.concat(Stream.of(period().to()), settlements.stream().map(Settlement::date))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public List<Entry> entries() {
        Map<String, BigDecimal> balances = new HashMap<>(opening);
        Deque<Settlement> unpaid = new ArrayDeque<>(settlements);
        List<Entry> entries = new ArrayList<>();
        for (Shipment shipment : shipments) {
            while (!unpaid.isEmpty() && unpaid.getFirst().date.isBefore(shipment.date())) {
                balances.merge(unpaid.getFirst().product, unpaid.removeFirst().amount, BigDecimal::add);
            }
            entries.add(new Entry(
                    shipment,
                    balances.merge(shipment.product(), shipment.amount().orElse(Money.ZERO), BigDecimal::add)));
        }
        return entries;
    }

    /** Of the products that {@code included} accepts; everything before {@code period} is in the opening balance. */
    public Account account(Predicate<String> included, DateRange period) {
        Function<Predicate<LocalDate>, BigDecimal> shipped = when -> Money.sum(shipments.stream()
                .filter(shipment -> included.test(shipment.product()) && when.test(shipment.date()))
                .flatMap(shipment -> shipment.amount().stream()));
        Function<Predicate<LocalDate>, BigDecimal> paid = when -> Money.sum(settlements.stream()
                .filter(payment -> included.test(payment.product) && when.test(payment.date))
                .map(Settlement::amount));
        BigDecimal start = Money.sum(opening.entrySet().stream()
                .filter(entry -> included.test(entry.getKey()))
                .map(Map.Entry::getValue));
        return new Account(
                start.add(shipped.apply(period.from()::isAfter)).add(paid.apply(period.from()::isAfter)),
                shipped.apply(period::contains),
                paid.apply(period::contains));
    }

    /** Over all time. */
    public Account account(Predicate<String> included) {
        return account(included, new DateRange(LocalDate.MIN, LocalDate.MAX));
    }

    public BigDecimal balance() {
        return account(product -> true).closing();
    }
}
