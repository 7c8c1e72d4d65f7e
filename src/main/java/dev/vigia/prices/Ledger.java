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
    /** A payment, which is positive from the State to the company. The product may be empty. */
    public record Settlement(LocalDate date, String product, BigDecimal amount, String reference) {}

    /** A shipment with its product's balance after it; a settlement counts from the end of its day. */
    public record Entry(Shipment shipment, BigDecimal balance) {}

    /** What moved a balance over a period. */
    public record Account(BigDecimal opening, BigDecimal differentials, BigDecimal settlements) {
        /** Returns the balance at the end of the period. */
        public BigDecimal closing() {
            return opening.add(differentials).add(settlements);
        }
    }

    /** Sorts the shipments and the settlements by date. */
    public Ledger {
        shipments = shipments.stream().sorted(Shipment.ORDER).toList();
        settlements = settlements.stream()
                .sorted(Comparator.comparing(Settlement::date))
                .toList();
        opening = Map.copyOf(opening);
    }

    /** Returns whether every shipment has an amount. Without amounts there are differentials but no balance. */
    public boolean hasAmounts() {
        return shipments.stream().allMatch(shipment -> shipment.amount().isPresent());
    }

    /** Returns the names of the products that have shipments, sorted. */
    public List<String> products() {
        return shipments.stream().map(Shipment::product).distinct().sorted().toList();
    }

    /** Returns a product's shipments in order of date. The list is empty for an unknown product. */
    public List<Shipment> of(String product) {
        return shipments.stream()
                .filter(shipment -> shipment.product().equals(product))
                .toList();
    }

    /** Returns a product's shipments for the general public, or all its shipments if there are none of those. */
    public List<Shipment> general(String product) {
        return Optional.of(of(product).stream().filter(Shipment::isGeneral).toList())
                .filter(some -> !some.isEmpty())
                .orElseGet(() -> of(product));
    }

    /**
     * Returns the last of the {@link #general} shipments. A credit note is passed over, since it repeats an old price.
     *
     * @throws IndexOutOfBoundsException if the product has no shipment
     */
    public Shipment latest(String product) {
        List<Shipment> own = general(product);
        return own.stream()
                .filter(shipment -> !shipment.isCreditNote())
                .reduce((earlier, later) -> later)
                .orElse(own.get(own.size() - 1));
    }

    /**
     * Returns the days from the first shipment to the last.
     *
     * @throws IndexOutOfBoundsException if there is no shipment
     */
    public DateRange period() {
        return new DateRange(
                shipments.get(0).date(), shipments.get(shipments.size() - 1).date());
    }

    /** Returns the last day that a shipment covers, which for monthly rows ends a month. There must be a shipment. */
    public LocalDate coveredUntil() {
        return shipments.stream()
                .map(Shipment::lastDay)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns the ledger without the shipments and settlements that are dated after {@code day}. */
    public Ledger until(LocalDate day) {
        return new Ledger(
                shipments.stream()
                        .filter(shipment -> !shipment.date().isAfter(day))
                        .toList(),
                settlements.stream()
                        .filter(payment -> !payment.date.isAfter(day))
                        .toList(),
                opening);
    }

    /** Returns the sum of the amounts that rest on provisional invoices. */
    public BigDecimal provisional() {
        return Money.sum(
                shipments.stream().filter(Shipment::provisional).flatMap(shipment -> shipment.amount().stream()));
    }

    /** Returns the month of the last shipment. There must be one. */
    public YearMonth lastMonth() {
        return YearMonth.from(period().to());
    }

    /** Returns the date of the last shipment or settlement. There must be a shipment. */
    public LocalDate lastDay() {
        return Stream.concat(Stream.of(period().to()), settlements.stream().map(Settlement::date))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * Returns each shipment with its product's running balance, in order. A shipment without an amount adds nothing.
     */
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

    /**
     * Returns the account of the products that {@code included} accepts. Everything before {@code period} is in the
     * opening balance, and everything after it is left out.
     */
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

    /** Returns the account of the products that {@code included} accepts, over all time. */
    public Account account(Predicate<String> included) {
        return account(included, new DateRange(LocalDate.MIN, LocalDate.MAX));
    }

    /** Returns the closing balance of all products together. A negative balance is owed by the State. */
    public BigDecimal balance() {
        return account(product -> true).closing();
    }
}
