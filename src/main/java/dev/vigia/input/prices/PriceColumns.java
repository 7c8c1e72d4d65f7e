package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Doubts;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds which column holds which figure of which product, in a long table or a wide one. */
final class PriceColumns {
    /** One product's columns. The name is empty when a column of the table gives it. */
    record Group(String product, Map<Measure, Column> columns) {}

    private PriceColumns() {}

    /**
     * Returns the groups, and gives their columns their roles.
     *
     * @param hasCosts whether a structure or a series gives the real price, so that no column needs to
     * @throws InputException if it is not clear which columns hold the figures
     */
    static List<Group> of(Table table, ShipmentOptions options, boolean hasCosts) {
        if (options.holds().isEmpty() && table.options().has(ReadOption.VALUE)) {
            throw InputException.of("error.value-without-holds");
        }
        List<Group> groups = options.holds()
                .map(measure -> eachHolding(table, measure))
                .orElseGet(() -> byHeadings(table, options, hasCosts));
        if (groups.isEmpty() || (!hasCosts && !groups.stream().allMatch(PriceColumns::isEnough))) {
            throw table.error("error.unclear-price-columns")
                    .offering(
                            ReadOption.COLUMN.name(),
                            table.freeColumns().stream()
                                    .filter(Column::holdsNumbers)
                                    .flatMap(column -> Stream.of(Measure.REAL_PRICE, Measure.SELLING_PRICE)
                                            .filter(measure -> groups.stream()
                                                    .noneMatch(group -> group.columns.containsKey(measure)))
                                            .map(measure -> Names.of(measure) + "=" + column.name()))
                                    .toList());
        }
        groups.forEach(
                group -> group.columns.forEach((measure, column) -> table.log().use(column, measure.role())));
        return groups;
    }

    private static List<Group> eachHolding(Table table, Measure measure) {
        List<Column> chosen = table.options().has(ReadOption.VALUE)
                ? table.columns(ReadOption.VALUE)
                : table.freeColumns().stream().filter(Column::holdsNumbers).toList();
        return chosen.stream()
                .map(column -> new Group(column.name(), Map.of(measure, column)))
                .toList();
    }

    private static List<Group> byHeadings(Table table, ShipmentOptions options, boolean hasCosts) {
        Map<Measure, Column> named = named(table, options);
        Map<String, Map<Measure, Column>> byProduct = new LinkedHashMap<>();
        if (!named.isEmpty()) {
            byProduct.put("", new EnumMap<>(named));
        }
        for (Measure measure : Measure.values()) {
            for (Column column : table.columns()) {
                Optional<String> product = measure.productIn(column);
                if (product.isEmpty()
                        || named.containsKey(measure)
                        || named.containsValue(column)
                        || table.log().isUsed(column)
                        || column.holdsDates()) {
                    continue;
                }
                Column rival = byProduct
                        .computeIfAbsent(product.get(), unused -> new EnumMap<>(Measure.class))
                        .put(measure, column);
                if (rival != null) {
                    throw Doubts.about(
                                    ReadOption.COLUMN,
                                    Message.of("doubt.rival-columns", rival.name(), column.name(), measure.noun()),
                                    List.of(
                                            Names.of(measure) + "=" + rival.name(),
                                            Names.of(measure) + "=" + column.name()))
                            .at(table.name());
                }
            }
        }
        boolean isWide = !byProduct.containsKey("")
                && (!hasCosts
                        || (!byProduct.isEmpty()
                                && byProduct.keySet().stream()
                                        .allMatch(name -> Fuel.in(name).isPresent())));
        if (isWide) {
            return byProduct.entrySet().stream()
                    .map(entry -> new Group(entry.getKey(), entry.getValue()))
                    .toList();
        }
        Map<Measure, Column> plain = byProduct.getOrDefault("", Map.of());
        byProduct.values().forEach(columns -> requireNoDoubtfulFigure(table, columns, plain));
        return List.of(new Group("", plain));
    }

    private static Map<Measure, Column> named(Table table, ShipmentOptions options) {
        Map<Measure, Column> named = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Optional<Column> byOption =
                    Optional.ofNullable(options.named().get(measure)).map(table::column);
            Optional<Column> byRole = table.withRole(Names.of(measure), List.of());
            if (byOption.isPresent() && byRole.isPresent() && !byOption.equals(byRole)) {
                throw InputException.of("error.measure-named-twice", measure.noun());
            }
            byOption.or(() -> byRole).ifPresent(column -> {
                if (table.log().isUsed(column)) {
                    throw column.error("error.column-has-other-use", measure.noun());
                }
                named.put(measure, column);
            });
        }
        return named;
    }

    /** The unknown word in "volume_kbd" may be a unit, so that column can be neither passed over nor simply used. */
    private static void requireNoDoubtfulFigure(Table table, Map<Measure, Column> others, Map<Measure, Column> plain) {
        for (Measure measure : List.of(Measure.VOLUME, Measure.SELLING_PRICE)) {
            Column column = others.get(measure);
            if (column != null && !plain.containsKey(measure) && column.holdsNumbers()) {
                throw table.error(
                                measure == Measure.VOLUME
                                        ? "error.unclear-volume-heading"
                                        : "error.unclear-price-heading",
                                column.name(),
                                measure.noun(),
                                ReadOption.COLUMN.typed(Names.of(measure) + "=" + column.name()))
                        .offering(ReadOption.COLUMN.name(), List.of(Names.of(measure) + "=" + column.name()));
            }
        }
    }

    private static boolean isEnough(Group group) {
        return Stream.of(Measure.REAL_PRICE, Measure.DIFFERENTIAL, Measure.AMOUNT)
                .anyMatch(group.columns::containsKey);
    }
}
