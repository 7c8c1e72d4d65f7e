package dev.vigia.bulletin.prices;

import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.render.ResultTable;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The tables of {@code vigia prices}. Money in them is exact. */
public final class PriceTables {
    private record Month(String product, MonthlySeries.Row row) {}

    private PriceTables() {}

    /** A figure, or no value. */
    static Object cell(Optional<BigDecimal> figure) {
        return figure.<Object>map(exact -> exact).orElse(Double.NaN);
    }

    /** A row for each shipment, with a column for each line of its build-up. */
    public static ResultTable ledger(Ledger ledger) {
        boolean hasAmounts = ledger.hasAmounts();
        ResultTable.Builder<Ledger.Entry> table = ResultTable.of("ledger", ledger.entries())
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
        return table.build();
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
        return shipment.buildUp()
                .flatMap(buildUp -> buildUp.lines().stream()
                        .filter(line -> line.rate().line().equals(name))
                        .map(BuildUp.Line::value)
                        .findFirst());
    }

    /** Each product's account, then what belongs to no product if anything does, then the total. */
    public static ResultTable accounts(Ledger ledger, DateRange period, UnaryOperator<String> label) {
        Map<String, Ledger.Account> accounts = new LinkedHashMap<>();
        ledger.products().forEach(product -> accounts.put(product, ledger.account(product::equals, period)));
        Ledger.Account unassigned = ledger.account(String::isEmpty, period);
        if (unassigned.opening().signum() != 0 || unassigned.settlements().signum() != 0) {
            accounts.put("unassigned", unassigned);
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

    static List<MonthlySeries> monthlySeries(Ledger ledger) {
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

    public static ResultTable yearly(List<YearlyFigures> years, UnaryOperator<String> label) {
        return ResultTable.of("yearly", years)
                .column("year", year -> Long.valueOf(year.year()))
                .column("product", year -> label.apply(year.product()))
                .number("mean", 2, year -> year.differentials().mean())
                .number("median", 2, year -> year.differentials().median())
                .number("sd", 2, year -> year.differentials().deviation())
                .number("min", 2, year -> year.differentials().least())
                .number("max", 2, year -> year.differentials().most())
                .column("volume", year -> cell(year.volume()))
                .column("amount", year -> cell(year.amount()))
                .build();
    }
}
