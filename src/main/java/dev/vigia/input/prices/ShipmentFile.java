package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Table;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads shipments, or ready prices, differentials or amounts. */
public final class ShipmentFile {
    /**
     * How to read them.
     *
     * @param named the columns that the user named
     * @param holds what each column of numbers is, in a table with one for each product
     * @param where only rows with these cells are read
     * @param outside products that the scheme does not cover
     * @param assumedVolume the litres of each row, for a table that has none
     * @param priceUnit 0.01 if prices are in cents and amounts in whole units
     * @param until rows dated, or invoiced, after it are unseen
     */
    public record Options(
            ColumnChoice columns,
            Map<Measure, String> named,
            @Nullable Measure holds,
            Map<String, String> where,
            Optional<PriceStructure> structure,
            List<String> outside,
            Optional<BigDecimal> assumedVolume,
            BigDecimal priceUnit,
            LocalDate until) {}

    private record Invoice(String id, String product, String customer) {}

    static final List<String> PRODUCT = List.of("product", "produto", "fuel", "combustivel");
    private static final List<String> CUSTOMER = List.of("customer", "customer_class", "cliente", "classe");
    private static final List<String> ID = List.of("shipment", "shipment_id", "carregamento", "id");
    private static final List<String> STATUS = List.of("status", "estado");
    private static final List<String> INVOICED = List.of("invoice_date", "data_da_fatura", "data_fatura");
    private static final Set<String> GENERAL = Set.of("", "general", "geral", "public", "publico");
    private static final String ONLY_PRODUCT = "fuel";

    private final Table table;
    private final Options options;
    private final IntFunction<LocalDate> dates;
    private final Optional<Column> products;
    private final Optional<Column> customers;
    private final Optional<Column> ids;
    private final Optional<Column> statuses;
    private final Optional<Dates> invoiced;
    private final List<PriceColumns.Group> groups;
    private final Map<Column, Numbers> numbers = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    private ShipmentFile(Table table, Options options) {
        this.table = table.requireRows();
        this.options = options;
        DateColumn date = DateColumn.find(table, options.columns.date())
                .or(() -> table.find(List.of("year", "ano")).map(DateColumn::new))
                .orElseGet(() -> DateColumn.require(table, null));
        dates = date.column().text(0).matches("\\d{4}")
                ? date.column().years()::get
                : date.column().dates()::get;
        products = options.columns.by().stream().findFirst().map(table::column).or(() -> table.find(PRODUCT));
        customers = table.find(CUSTOMER);
        ids = table.find(ID);
        statuses = table.find(STATUS);
        invoiced = table.find(INVOICED).map(Column::dates);
        groups = PriceColumns.of(
                table,
                Stream.concat(
                                date.parts().stream(),
                                Stream.of(products, customers, ids).flatMap(Optional::stream))
                        .toList(),
                options);
    }

    /** Whether the headings name a real price, a differential, or amounts by product. */
    public static boolean holdsPrices(Table table) {
        return table.columns().stream()
                .anyMatch(column -> Measure.REAL_PRICE.productIn(column).isPresent()
                        || Measure.DIFFERENTIAL.productIn(column).isPresent()
                        || (Measure.AMOUNT.productIn(column).isPresent()
                                && table.find(PRODUCT).isPresent()));
    }

    /** A final invoice replaces the provisional one of the same shipment. */
    public static List<Shipment> read(Table table, Options options) {
        return new ShipmentFile(table, options).shipments();
    }

    private List<Shipment> shipments() {
        List<Shipment> shipments = new ArrayList<>();
        Map<Invoice, Integer> finalRows = new HashMap<>();
        Map<Invoice, Integer> provisionalRows = new HashMap<>();
        int firstWithoutAmount = -1;
        for (int row : IntStream.range(0, table.size()).filter(this::isWanted).toArray()) {
            for (PriceColumns.Group group : groups) {
                Shipment shipment = shipment(row, group).orElse(null);
                if (shipment == null) {
                    continue;
                }
                Integer earlier = shipment.id().isEmpty()
                        ? null
                        : (shipment.provisional() ? provisionalRows : finalRows).put(invoice(shipment), row);
                if (earlier != null) {
                    throw ids.orElseThrow()
                            .problem(
                                    row,
                                    "\"" + shipment.id() + "\" was already invoiced in row " + table.rowNumber(earlier),
                                    "Keep one provisional and one final invoice for it");
                }
                firstWithoutAmount = firstWithoutAmount < 0 && shipment.amount().isEmpty() ? row : firstWithoutAmount;
                shipments.add(shipment);
            }
        }
        if (shipments.isEmpty()) {
            throw new InputException(
                    table.name(),
                    "no row is left to read",
                    "Check the as-of date, the where option and the products outside the scheme");
        }
        if (firstWithoutAmount >= 0
                && shipments.stream().anyMatch(shipment -> shipment.amount().isPresent())) {
            throw new InputException(
                    table.place(firstWithoutAmount),
                    "it has no volume, though other rows do, so the balance would be wrong",
                    "Fill it in, with 0 if nothing was sold");
        }
        return shipments.stream()
                .filter(shipment -> !shipment.provisional() || !finalRows.containsKey(invoice(shipment)))
                .toList();
    }

    private static Invoice invoice(Shipment shipment) {
        return new Invoice(shipment.id(), shipment.product(), shipment.customer());
    }

    private boolean isWanted(int row) {
        return options.where.entrySet().stream()
                        .allMatch(cell -> Names.same(table.column(cell.getKey()).text(row), cell.getValue()))
                && !dates.apply(row).isAfter(options.until)
                && invoiced.flatMap(all -> all.find(row))
                        .filter(options.until::isBefore)
                        .isEmpty();
    }

    /** Empty for a product outside the scheme, and for one that a wide table leaves blank on this row. */
    private Optional<Shipment> shipment(int row, PriceColumns.Group group) {
        String product = group.product().isEmpty() ? productAt(row) : group.product();
        boolean blank = !group.product().isEmpty()
                && group.columns().values().stream().allMatch(column -> column.isMissing(row));
        if (blank || options.outside.stream().anyMatch(name -> Names.same(name, product))) {
            return Optional.empty();
        }
        LocalDate date = dates.apply(row);
        String customer = customers
                .map(column -> column.text(row))
                .filter(text -> !GENERAL.contains(Names.fold(text)))
                .map(this::firstSpelling)
                .orElse("");
        Optional<BuildUp> buildUp = options.structure.map(structure -> buildUp(structure, row, product, customer));
        Function<Measure, Optional<BigDecimal>> given = measure ->
                Optional.ofNullable(group.columns().get(measure)).flatMap(column -> figure(column, measure, row));
        Shipment shipment = new Shipment(
                        date,
                        product,
                        customer,
                        ids.map(column -> column.text(row)).orElse(""),
                        isProvisional(row),
                        buildUp,
                        buildUp.map(BuildUp::realPrice).or(() -> given.apply(Measure.REAL_PRICE)),
                        given.apply(Measure.SELLING_PRICE)
                                .or(() -> buildUp.flatMap(lines -> lines.first(PriceStructure.Part.SELLING))),
                        given.apply(Measure.DIFFERENTIAL),
                        given.apply(Measure.VOLUME).or(() -> options.assumedVolume),
                        given.apply(Measure.AMOUNT))
                .completed(options.priceUnit);
        boolean expectsDifferential = group.columns().keySet().stream()
                .anyMatch(measure -> measure != Measure.REAL_PRICE && measure != Measure.VOLUME);
        if (shipment.differential().isEmpty()
                && shipment.amount().isEmpty()
                && (expectsDifferential || shipment.realPrice().isEmpty())) {
            throw new InputException(
                    table.place(row), "a price of " + product + " is missing", "Fill it in, or remove the row");
        }
        return Optional.of(shipment);
    }

    private String productAt(int row) {
        if (products.isPresent() && products.get().text(row).isEmpty()) {
            throw products.get().problem(row, "the product is missing", "Fill it in");
        }
        return products.map(column -> firstSpelling(column.text(row)))
                .orElse(options.named.getOrDefault(Measure.REAL_PRICE, ONLY_PRODUCT));
    }

    private String firstSpelling(String name) {
        return spellings.computeIfAbsent(Names.fold(name), unused -> name);
    }

    private BuildUp buildUp(PriceStructure structure, int row, String product, String customer) {
        Function<String, BigDecimal> input = name -> {
            Column column = table.find(List.of(name))
                    .orElseThrow(() -> new InputException(
                            "the price structure needs a column \"" + name + "\"",
                            Names.suggest(name, table.columnNames())));
            return numbers.computeIfAbsent(column, Column::numbers)
                    .exact(row)
                    .orElseThrow(() -> new InputException("\"" + column.name() + "\" is missing", "Fill it in"));
        };
        try {
            BuildUp buildUp = structure.price(dates.apply(row), product, customer, input);
            if (buildUp.realPrice().signum() <= 0 || !Double.isFinite(buildUp.exposure())) {
                throw new InputException("the real price comes to " + buildUp.realPrice(), "Check the row's figures");
            }
            return buildUp;
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(table.name()) ? e : e.at(table.place(row));
        }
    }

    private Optional<BigDecimal> figure(Column column, Measure measure, int row) {
        Optional<BigDecimal> value = numbers.computeIfAbsent(
                        column, measure == Measure.VOLUME ? Column::counts : Column::numbers)
                .exact(row);
        int leastSign = measure == Measure.VOLUME
                ? 0
                : measure == Measure.REAL_PRICE || measure == Measure.SELLING_PRICE ? 1 : -1;
        if (value.filter(number -> number.signum() < leastSign).isPresent()) {
            throw column.problem(
                    row,
                    "a " + Names.of(measure).replace('-', ' ') + " cannot be " + column.text(row),
                    "Correct it, or leave out such rows with the where option");
        }
        return value;
    }

    private boolean isProvisional(int row) {
        String status = statuses.map(column -> Names.fold(column.text(row))).orElse("");
        boolean provisional = status.matches("provisional|provisori[oa]");
        if (!provisional && !status.matches("|final|definitiv[oa]")) {
            throw statuses.orElseThrow()
                    .problem(
                            row,
                            "\"" + statuses.orElseThrow().text(row) + "\" is not a status",
                            "Write provisional or final");
        }
        if (provisional && ids.filter(column -> !column.text(row).isEmpty()).isEmpty()) {
            throw new InputException(
                    table.place(row),
                    "a provisional invoice has no shipment number, so nothing could replace it",
                    "Give one in a column called shipment");
        }
        return provisional;
    }
}
