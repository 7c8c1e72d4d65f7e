package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Numbers;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads payments: a date and an amount, positive from the State to the company, and perhaps a product and a reference. */
public final class SettlementFile {
    /** Gives the price of one unit of another currency on a day, in the newest unit of the ledger's. */
    @FunctionalInterface
    public interface Rates {
        Optional<BigDecimal> of(String currency, LocalDate day);
    }

    private final Table table;
    private final Shipments ledger;
    private final Rates rates;
    private final Column amounts;
    private final Heading heading;
    private final Numbers numbers;
    private final Optional<Column> currencies;
    private final Optional<Numbers> rowRates;
    private final Optional<Column> products;
    private final Optional<Column> references;
    private final List<String> known;

    private SettlementFile(Table table, Shipments ledger, Rates rates) {
        this.table = table;
        this.ledger = ledger;
        this.rates = rates;
        known = ledger.rows().stream().map(Shipment::product).distinct().toList();
        amounts = amountColumn();
        table.log().use(amounts, Reading.Role.AMOUNT);
        heading = Heading.of(amounts);
        PriceUnits.requireScaleOfAmounts(amounts);
        numbers = amounts.numbers().logged().unmerged();
        references = find("reference", Reading.Role.REMARKS, "reference", "referencia", "note");
        currencies = find("currency", Reading.Role.UNIT, "currency", "moeda", "moneda", "devise")
                .or(() -> table.freeColumns().stream()
                        .filter(column -> column.mostly(
                                cell -> Heading.currencyNamed(cell).isPresent()))
                        .findFirst());
        currencies.ifPresent(column -> table.log().use(column, Reading.Role.UNIT));
        rowRates = find("rate", Reading.Role.UNIT, "rate", "exchange_rate", "fx", "cambio", "taxa_de_cambio")
                .map(Column::numbers);
        products = BuyerColumns.products(table);
    }

    /**
     * Reads the payments up to {@code until}, in the newest unit of its currency. A file may have no rows.
     *
     * @throws InputException if a payment is in another currency and has no rate, or is for an unknown product
     */
    public static WithReading<List<Ledger.Settlement>> read(
            Table file, Shipments ledger, Rates rates, LocalDate until) {
        file.requireRoles(List.of("amount", "product", "reference", "currency", "rate"));
        if (file.size() == 0) {
            return new WithReading<>(List.of(), file.log().finish(file));
        }
        DatedRows rows = DatedRows.of(file, DateColumn::require, DatedRows.Kind.EVENTS);
        Table table = rows.table();
        SettlementFile reader = new SettlementFile(table, ledger, rates);
        BitSet sums = reader.references
                .map(names -> BalanceRows.find(table, row -> true, reader.numbers::valueOrNaN, names::text))
                .orElseGet(BitSet::new);
        List<Ledger.Settlement> payments = IntStream.range(0, table.size())
                .filter(row -> !sums.get(row) && !rows.date(row).isAfter(until))
                .mapToObj(row -> reader.payment(row, rows.date(row)))
                .toList();
        LookAlikes.warnOfRepeatedRows(table, IntStream.range(0, table.size()));
        return new WithReading<>(payments, table.log().finish(table));
    }

    private Optional<Column> find(String name, Reading.Role role, String... headings) {
        Optional<Column> found = table.withRole(name, List.of(headings));
        found.ifPresent(column -> table.log().use(column, role));
        return found;
    }

    private Column amountColumn() {
        List<Column> named = table.freeColumns().stream()
                .filter(column -> Measure.AMOUNT.productIn(column).isPresent())
                .toList();
        List<Column> local = named.stream()
                .filter(column -> isLocal(Heading.of(column).currency()))
                .toList();
        return table.withRole("amount", List.of()).orElseGet(() -> {
            if (named.size() > 1 && local.size() != 1) {
                throw table.error(
                        "error.unclear-payment-column",
                        ReadingLog.quoted(named.stream().map(Column::name).toList()));
            }
            return named.isEmpty() ? table.column("amount") : named.size() == 1 ? named.get(0) : local.get(0);
        });
    }

    private boolean isLocal(String currency) {
        return currency.isEmpty()
                || currency.equalsIgnoreCase(
                        Heading.currencyNamed(ledger.currency()).orElse(ledger.currency()));
    }

    private Ledger.Settlement payment(int row, LocalDate date) {
        BigDecimal written = numbers.exact(row).orElseThrow(() -> amounts.error(row, "error.missing-amount"));
        return new Ledger.Settlement(
                date,
                product(row),
                inNewestMoney(written.multiply(PriceUnits.amountFactor(heading)), row, date),
                references.map(column -> column.text(row)).orElse(""));
    }

    private String currency(int row) {
        return currencies
                .map(column -> column.text(row))
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Heading.currencyNamed(cell).orElse(cell))
                .orElseGet(() -> Heading.of(amounts.text(row).replaceAll("[\\d.,]", " "))
                        .orElse(heading)
                        .currency());
    }

    /** A rate on the row, like the amount itself, is in the money of that day. */
    private BigDecimal inNewestMoney(BigDecimal amount, int row, LocalDate date) {
        String currency = currency(row);
        BigDecimal factor = ledger.pricing().redenominations().factorOn(date);
        Optional<BigDecimal> own = rowRates.flatMap(all -> all.exact(row));
        boolean oldUnit = factor.compareTo(BigDecimal.ONE) != 0
                && own.isEmpty()
                && !isLocal(currency)
                && currency.regionMatches(0, ledger.currency(), 0, 2);
        if (isLocal(currency) || oldUnit) {
            return Money.converted(Money.cents(amount), factor);
        }
        BigDecimal rate = own.map(value -> Money.quotient(value, factor))
                .or(() -> rates.of(currency, date))
                .filter(value -> value.signum() > 0)
                .orElseThrow(() -> ledger.currency().isEmpty()
                        ? table.error(row, "error.payment-currency-unknown", currency)
                        : table.error(row, "error.payment-currency-differs", currency, ledger.currency()));
        table.log().assume("reading.payments-converted", currency);
        return Money.cents(amount.multiply(rate));
    }

    private String product(int row) {
        return products.filter(column -> !column.text(row).isEmpty())
                .map(column -> known.stream()
                        .filter(name -> Names.same(name, column.text(row)))
                        .findFirst()
                        .orElseThrow(() -> column.error(
                                row,
                                "error.product-without-shipments",
                                column.text(row),
                                Names.choices(column.text(row), known))))
                .orElse("");
    }
}
