package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DatedRows;
import dev.vigia.input.MissingCodes;
import dev.vigia.input.Numbers;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.prices.DatedSeries;
import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.VolumeUnit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a file of dated values: one series, or one for each product in a long table or a wide one. */
public final class SeriesFile {
    /** The reading options that this reader takes. */
    public static final List<ReadOption<?>> OPTIONS =
            ReadOption.commonAnd(ReadOption.COLUMN, ReadOption.MISSING, ReadOption.VOLUME_UNIT);

    private final DatedRows rows;
    private final Table table;
    private final Optional<Column> products;
    private final Optional<Column> customers;
    private final Map<Column, String> productOfColumn = new LinkedHashMap<>();

    /** @param name of what the file supplies, which is the likeliest heading of its values */
    SeriesFile(Table file, String name) {
        file.options().requireAmong(OPTIONS, Message.of("data.series"));
        file.requireRoles(List.of("product", "customer"));
        rows = DatedRows.of(file.requireRows(), DateColumn::require, DatedRows.Kind.EVENTS)
                .finest();
        table = rows.table();
        products = BuyerColumns.products(table);
        customers = BuyerColumns.customers(table);
        List<Column> values = valueColumns(name);
        boolean chosen = values.size() == 1
                && (products.isPresent()
                        || table.options().has(ReadOption.VALUE)
                        || Fuel.in(values.get(0).name()).isEmpty());
        for (Column column : values) {
            table.log().use(column, Reading.Role.VALUE);
            productOfColumn.put(column, chosen ? "" : productIn(column));
        }
    }

    /** Reads a series of figures that are each a level, such as an exchange rate, in the units that they are written in. */
    public static WithReading<SeriesSet> levels(Table file, String name) {
        SeriesFile series = new SeriesFile(file, name);
        return new WithReading<>(series.values(false, (column, product) -> BigDecimal.ONE), series.reading());
    }

    private List<Column> valueColumns(String name) {
        if (table.options().has(ReadOption.VALUE)) {
            return table.columns(ReadOption.VALUE);
        }
        List<Column> numeric =
                table.freeColumns().stream().filter(Column::holdsNumbers).toList();
        List<Column> named = numeric.stream()
                .filter(column -> Names.same(column.name(), name)
                        || Names.same(Heading.of(column).words(), name)
                        || isFigure(column, name))
                .toList();
        List<Column> values = named.isEmpty() ? numeric : named;
        if (values.isEmpty()) {
            throw table.error("error.series-without-numbers", name);
        }
        if (values.size() > 1
                && (products.isPresent()
                        || values.stream()
                                .noneMatch(column -> Fuel.in(column.name()).isPresent()))) {
            throw table.error(
                    "error.series-column-unclear",
                    ReadingLog.quoted(values.stream().map(Column::name).toList()),
                    name);
        }
        return values;
    }

    private static boolean isFigure(Column column, String name) {
        return Stream.of(Measure.values())
                .anyMatch(measure -> Names.same(measure.name(), name)
                        && measure.productIn(column).isPresent());
    }

    private static String productIn(Column column) {
        return Stream.of(Measure.values())
                .flatMap(measure -> measure.productIn(column).stream())
                .findFirst()
                .orElseGet(() -> Heading.of(column).words().replaceAll("^(price|preco)_|_(price|preco)$", ""));
    }

    Table table() {
        return table;
    }

    List<Column> columns() {
        return List.copyOf(productOfColumn.keySet());
    }

    /**
     * Returns the series. A blank cell is a missing value.
     *
     * @param addsUp whether several rows of one date are added, as sales are; otherwise they must agree
     * @param factor converts the values of a column and product
     * @throws InputException if two rows give one date different values
     */
    SeriesSet values(boolean addsUp, BiFunction<Column, String, BigDecimal> factor) {
        Map<SeriesSet.Buyer, Map<LocalDate, BigDecimal>> values = new HashMap<>();
        Map<List<Object>, Integer> firstRows = new HashMap<>();
        productOfColumn.forEach((column, ofColumn) -> {
            boolean inLitres = addsUp && Heading.of(column).unit().orElse(VolumeUnit.LITRES) == VolumeUnit.LITRES;
            Numbers numbers = MissingCodes.apply((inLitres ? column.counts() : column.numbers()).logged());
            Map<String, BigDecimal> factors = new HashMap<>();
            for (int row = 0; row < table.size(); row++) {
                Optional<BigDecimal> written = numbers.exact(row);
                if (written.isEmpty()) {
                    continue;
                }
                String product = products.isPresent() ? products.get().text(row) : ofColumn;
                SeriesSet.Buyer buyer = new SeriesSet.Buyer(product, BuyerColumns.customerAt(customers, row));
                BigDecimal value = written.get()
                        .multiply(factors.computeIfAbsent(product, unused -> factor.apply(column, product)));
                Integer first = firstRows.putIfAbsent(List.of(buyer, rows.date(row)), row);
                Map<LocalDate, BigDecimal> dated = values.computeIfAbsent(buyer, unused -> new HashMap<>());
                if (first != null
                        && (addsUp
                                ? labelApart(first, row).isPresent()
                                : value.compareTo(dated.get(rows.date(row))) != 0)) {
                    throw repeated(first, row);
                }
                dated.merge(rows.date(row), value, addsUp ? BigDecimal::add : (earlier, same) -> earlier);
            }
        });
        PeriodUnit unit = table.options()
                .get(ReadOption.PERIOD)
                .orElse(rows.dates().units().get(0));
        int months = (int)
                ChronoUnit.MONTHS.between(LocalDate.EPOCH, unit.frequency().plus(LocalDate.EPOCH, 1));
        return new SeriesSet(
                table.name(),
                values.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> new DatedSeries(table.name(), each.getValue(), months))));
    }

    private Optional<Column> labelApart(int first, int row) {
        return table.freeColumns().stream()
                .filter(column -> !column.holdsNumbers()
                        && !column.isRemarks()
                        && !column.text(first).equals(column.text(row)))
                .findFirst();
    }

    private InputException repeated(int first, int row) {
        String earlier = String.valueOf(table.rowNumber(first));
        return labelApart(first, row)
                .map(column -> table.error(
                        row,
                        "error.second-value-with-label",
                        rows.date(row),
                        earlier,
                        column.name(),
                        ReadingLog.quoted(column.present().distinct().toList())))
                .orElseGet(() -> table.error(row, "error.second-value-of-date", rows.date(row), earlier));
    }

    Reading reading() {
        rows.logSpan();
        return table.log().finish(table);
    }
}
