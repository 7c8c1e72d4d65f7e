package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.Typed;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.outlook.View;
import dev.vigia.prices.policy.Driver;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a ministry plans or expects: repayments, and views of a driver. */
public final class PlanFiles {
    private static final List<String> LOW = List.of("low", "baixo", "minimo", "min");
    private static final List<String> LIKELY = List.of("likely", "provavel", "central", "value", "valor");
    private static final List<String> HIGH = List.of("high", "alto", "maximo", "max");

    private PlanFiles() {}

    /**
     * Returns the name of the input that a user calls {@code typed}.
     *
     * @throws InputException if the structure has no such input
     */
    public static String inputNamed(String typed, Optional<PriceStructure> structure) {
        return SuppliedSeries.name(typed, structure, List.of());
    }

    /** Reads planned payments from a date and an amount. Those of one date are added up, and a file may have no rows. */
    public static WithReading<NavigableMap<LocalDate, BigDecimal>> repayments(
            Table file, Shipments ledger, SettlementFile.Rates rates) {

        WithReading<List<Ledger.Settlement>> read = SettlementFile.read(file, ledger, rates, LocalDate.MAX);
        return new WithReading<>(
                read.value().stream()
                        .collect(Collectors.toMap(
                                Ledger.Settlement::date, Ledger.Settlement::amount, BigDecimal::add, TreeMap::new)),
                read.reading());
    }

    /** Reads a view that is typed as one number, or as low, likely and high with slashes. Other text gives nothing. */
    public static Optional<View> typedView(String text) {
        if (!text.matches("[\\d. ]+(/[\\d. ]+/[\\d. ]+)?")) {
            return Optional.empty();
        }
        double[] figures = Stream.of(text.split("/", -1))
                .mapToDouble(part -> Typed.positive(part.strip()).doubleValue())
                .toArray();
        return Optional.of(View.constant(
                figures.length == 1
                        ? Driver.Expected.around(figures[0])
                        : bounded(figures[0], figures[1], figures[2])));
    }

    /**
     * Reads a view from dated rows, with one column of values or the columns low, likely and high, and perhaps a product.
     *
     * @throws InputException if a figure is missing or out of order, or a date is repeated
     */
    public static WithReading<View> view(Table file, String name) {
        DatedRows rows = DatedRows.of(file.requireRows(), DateColumn::require, DatedRows.Kind.EVENTS);
        Table table = rows.table();
        Optional<Column> products = BuyerColumns.products(table);
        List<Column> columns = viewColumns(table, name);
        columns.forEach(column -> table.log().use(column, Reading.Role.VALUE));
        List<Numbers> numbers =
                columns.stream().map(column -> column.numbers().logged()).toList();
        Map<SeriesSet.Buyer, NavigableMap<LocalDate, Driver.Expected>> figures = new HashMap<>();
        IntStream.range(0, table.size()).forEach(row -> {
            double[] values =
                    numbers.stream().mapToDouble(each -> each.value(row)).toArray();
            try {
                if (DoubleStream.of(values).anyMatch(Double::isNaN)) {
                    throw InputException.of("error.missing-figure");
                }
                Driver.Expected expected = values.length == 1
                        ? Driver.Expected.around(values[0])
                        : bounded(values[0], values[1], values[2]);
                SeriesSet.Buyer buyer = new SeriesSet.Buyer(
                        products.map(column -> column.text(row)).orElse(""), "");
                if (figures.computeIfAbsent(buyer, unused -> new TreeMap<>()).put(rows.date(row), expected) != null) {
                    throw InputException.of("error.date-given-twice", rows.date(row));
                }
            } catch (InputException e) {
                throw e.at(table.place(row));
            }
        });
        return new WithReading<>(new View(figures), table.log().finish(table));
    }

    private static List<Column> viewColumns(Table table, String name) {
        List<Column> three = Stream.of(LOW, LIKELY, HIGH)
                .flatMap(names -> table.find(names).stream())
                .toList();
        List<Column> numeric = table.options().has(ReadOption.VALUE)
                ? table.columns(ReadOption.VALUE)
                : three.size() == 3
                        ? three
                        : table.freeColumns().stream()
                                .filter(Column::holdsNumbers)
                                .toList();
        if (numeric.size() != 1 && !(numeric.size() == 3 && numeric.equals(three))) {
            throw table.error("error.unclear-outlook-columns", name);
        }
        return numeric;
    }

    private static Driver.Expected bounded(double low, double likely, double high) {
        if (!(low > 0 && low <= likely && likely <= high)) {
            throw InputException.of("error.outlook-out-of-order");
        }
        return new Driver.Expected(low, likely, high);
    }
}
