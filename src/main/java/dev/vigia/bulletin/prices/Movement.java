package dev.vigia.bulletin.prices;

import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One entry of the whole account, with the balance of all products after it.
 *
 * @param product empty for an entry that belongs to none
 */
record Movement(
        LocalDate date,
        Kind kind,
        String product,
        String reference,
        boolean provisional,
        BigDecimal amount,
        BigDecimal balance) {
    enum Kind {
        OPENING,
        SHIPMENT,
        PAYMENT
    }

    /** Returns every entry in order, so that the last balance is the ledger's. A payment counts from the end of its day. */
    static List<Movement> of(Ledger ledger) {
        LocalDate first = Stream.concat(
                        Stream.of(ledger.period().from()),
                        ledger.settlements().stream().map(Ledger.Settlement::date))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<Movement> entries = new ArrayList<>();
        new TreeMap<>(ledger.opening())
                .forEach((product, amount) ->
                        entries.add(new Movement(first, Kind.OPENING, product, "", false, amount, amount)));
        ledger.shipments()
                .forEach(row -> entries.add(new Movement(
                        row.date(),
                        Kind.SHIPMENT,
                        row.product(),
                        (row.id() + " " + row.customer()).strip(),
                        row.provisional(),
                        row.amount().orElse(Money.ZERO),
                        Money.ZERO)));
        ledger.settlements()
                .forEach(paid -> entries.add(new Movement(
                        paid.date(),
                        Kind.PAYMENT,
                        paid.product(),
                        paid.reference(),
                        false,
                        paid.amount(),
                        Money.ZERO)));
        entries.sort(Comparator.comparing(Movement::date).thenComparing(Movement::kind));
        List<Movement> running = new ArrayList<>();
        BigDecimal balance = Money.ZERO;
        for (Movement entry : entries) {
            balance = balance.add(entry.amount);
            running.add(new Movement(
                    entry.date, entry.kind, entry.product, entry.reference, entry.provisional, entry.amount, balance));
        }
        return running;
    }
}
