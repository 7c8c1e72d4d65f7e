package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.Observation;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.render.ResultTable;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The tables of {@code vigia prices}. Money in them is exact. */
public final class PriceTables {
    private record Month(String product, MonthlySeries.Row row) {}

    /** More decimals than these come only from a division, and move no amount by a cent. */
    private static final int MOST_DECIMALS = 12;

    private PriceTables() {}

    /** Returns a figure, or no value. */
    static Object cell(Optional<BigDecimal> figure) {
        return cell(figure, MOST_DECIMALS);
    }

    static Object cell(Optional<BigDecimal> figure, int mostDecimals) {
        return figure.<Object>map(exact -> exact.scale() > mostDecimals
                        ? Money.trimmed(exact.setScale(mostDecimals, RoundingMode.HALF_UP))
                        : exact)
                .orElse(Double.NaN);
    }

    /** Adds the dates of the first and last values that a series gave to each row. */
    static <T> void addDates(
            ResultTable.Builder<T> table, String name, Function<T, Optional<Observation>> observation) {
        table.column(
                        name + "_from",
                        row -> observation
                                .apply(row)
                                .<Object>map(found -> found.dates().from())
                                .orElse(""))
                .column(
                        name + "_until",
                        row -> observation
                                .apply(row)
                                .<Object>map(found -> found.dates().to())
                                .orElse(""));
    }

    /** Returns a row for each shipment, with a column for each line of its build-up and the dates of each series' values. */
    public static ResultTable ledger(Ledger ledger) {
        boolean hasAmounts = ledger.hasAmounts();
        List<Ledger.Entry> entries = ledger.entries();
        ResultTable.Builder<Ledger.Entry> table = ResultTable.of("ledger", entries)
                .column("date", entry -> entry.shipment().date())
                .column("product", entry -> entry.shipment().product())
                .column("real_price", entry -> cell(entry.shipment().realPrice()))
                .column("selling_price", entry -> cell(entry.shipment().sellingPrice()))
                .column("differential", entry -> cell(entry.shipment().differential()))
                .column("volume", entry -> cell(entry.shipment().volume()))
                .column("amount", entry -> cell(entry.shipment().amount()))
                .column("balance", entry -> hasAmounts ? entry.balance() : Double.NaN);
        if (ledger.shipments().stream().anyMatch(shipment -> !shipment.id().isEmpty() || !shipment.isGeneral())) {
            table.column("customer", entry -> entry.shipment().customer())
                    .column("shipment", entry -> entry.shipment().id())
                    .column("provisional", entry -> entry.shipment().provisional());
        }
        lines(ledger.shipments()).stream()
                .map(PriceStructure.Rate::line)
                .filter(line ->
                        !line.matches("date|product|real_price|selling_price|differential|volume|amount|balance"))
                .forEach(line -> table.column(line, entry -> cell(line(entry.shipment(), line))));
        ledger.shipments().stream()
                .flatMap(row -> row.observations().keySet().stream())
                .distinct()
                .sorted()
                .forEach(name -> addDates(
                        table,
                        name,
                        entry -> Optional.ofNullable(
                                entry.shipment().observations().get(name))));
        if (!ledger.settlements().isEmpty() || !ledger.opening().isEmpty()) {
            addPayments(table, entries, ledger);
        }
        return table.build();
    }

    /** Each row takes the payments made before the next one, so that the last total is the balance of the whole ledger. */
    private static void addPayments(
            ResultTable.Builder<Ledger.Entry> table, List<Ledger.Entry> entries, Ledger ledger) {
        IdentityHashMap<Ledger.Entry, BigDecimal> payments = new IdentityHashMap<>();
        IdentityHashMap<Ledger.Entry, BigDecimal> totals = new IdentityHashMap<>();
        int shipments = 0;
        for (Movement movement : Movement.of(ledger)) {
            shipments += movement.kind() == Movement.Kind.SHIPMENT ? 1 : 0;
            Ledger.Entry entry = entries.get(Math.max(0, shipments - 1));
            payments.merge(
                    entry, movement.kind() == Movement.Kind.PAYMENT ? movement.amount() : Money.ZERO, BigDecimal::add);
            totals.put(entry, movement.balance());
        }
        table.column("payments", entry -> requireNonNull(payments.get(entry)))
                .column("total_balance", entry -> requireNonNull(totals.get(entry)));
    }

    /** Returns a row for each opening balance, shipment and payment, with the balance of all products after it. */
    public static ResultTable movements(Ledger ledger) {
        return ResultTable.of("account", Movement.of(ledger))
                .column("date", Movement::date)
                .column("entry", movement -> Names.of(movement.kind()))
                .column("product", Movement::product)
                .column("reference", Movement::reference)
                .column("provisional", Movement::provisional)
                .column("amount", Movement::amount)
                .column("balance", Movement::balance)
                .build();
    }

    /** One rate of each line that any of the shipments has, in order. */
    static List<PriceStructure.Rate> lines(List<Shipment> shipments) {
        Map<String, PriceStructure.Rate> lines = new LinkedHashMap<>();
        shipments.forEach(shipment -> shipment.buildUp()
                .ifPresent(buildUp -> buildUp.lines()
                        .forEach(line -> lines.putIfAbsent(line.rate().line(), line.rate()))));
        return lines.values().stream()
                .filter(rate -> rate.part() != PriceStructure.Part.SELLING)
                .toList();
    }

    static Optional<BigDecimal> line(Shipment shipment, String name) {
        return shipment.buildUp().flatMap(buildUp -> buildUp.value(name));
    }

    /** Returns each product's account, then any payments and opening balance that are for all products, and then the total. */
    public static ResultTable accounts(Ledger ledger, DateRange period, UnaryOperator<String> label) {
        Map<String, Ledger.Account> accounts = new LinkedHashMap<>();
        ledger.products().forEach(product -> accounts.put(product, ledger.account(product::equals, period)));
        Ledger.Account unassigned = ledger.account(String::isEmpty, period);
        if (unassigned.opening().signum() != 0 || unassigned.settlements().signum() != 0) {
            accounts.put("general account", unassigned);
        }
        accounts.put("total", ledger.account(product -> true, period));
        return ResultTable.of("accounts", List.copyOf(accounts.entrySet()))
                .column("product", row -> label.apply(row.getKey()))
                .column("opening", row -> row.getValue().opening())
                .column("differentials", row -> row.getValue().differentials())
                .column("settlements", row -> row.getValue().settlements())
                .column("closing", row -> row.getValue().closing())
                .build();
    }

    private static List<MonthlySeries> monthlySeries(Ledger ledger) {
        return ledger.products().stream()
                .map(product -> MonthlySeries.of(ledger.of(product), ledger.lastMonth()))
                .toList();
    }

    public static ResultTable monthly(Ledger ledger) {
        return ResultTable.of(
                        "monthly",
                        monthlySeries(ledger).stream()
                                .flatMap(
                                        series -> series.months().stream().map(row -> new Month(series.product(), row)))
                                .toList())
                .column("date", month -> month.row.month().atDay(1))
                .column("product", Month::product)
                .number("real_price", 4, month -> month.row.realPrice())
                .number("selling_price", 4, month -> month.row.sellingPrice())
                .number("differential", 4, month -> month.row.differential())
                .number("volume", 2, month -> month.row.volume())
                .column("interpolated", month -> month.row.interpolated())
                .build();
    }

    public static ResultTable yearly(List<YearlyFigures> years, UnaryOperator<String> label, int decimals) {
        return ResultTable.of("yearly", years)
                .column("year", year -> Long.valueOf(year.year()))
                .column("product", year -> label.apply(year.product()))
                .number("mean", decimals, year -> year.differentials().mean())
                .number("median", decimals, year -> year.differentials().median())
                .number("sd", decimals, year -> year.differentials().deviation())
                .number("min", decimals, year -> year.differentials().least())
                .number("max", decimals, year -> year.differentials().most())
                .column("volume", year -> cell(year.volume(), 2))
                .column("amount", year -> cell(year.amount()))
                .build();
    }
}
