package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Table;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which column holds which figure of which product, in a long table or a wide one. */
final class PriceColumns {
    /** One product's columns; the name is empty when a column of the table gives it. */
    record Group(String product, Map<Measure, Column> columns) {}

    private PriceColumns() {}

    static List<Group> of(Table table, List<Column> taken, ShipmentFile.Options options) {
        List<Column> free = table.columns().stream()
                .filter(column -> !taken.contains(column))
                .toList();
        if (options.holds() != null) {
            Measure measure = options.holds();
            List<Column> chosen = options.columns().values().isEmpty()
                    ? free.stream().filter(Column::holdsNumbers).toList()
                    : options.columns().values().stream().map(table::column).toList();
            return chosen.stream()
                    .map(column -> new Group(column.name(), Map.of(measure, column)))
                    .toList();
        }
        Map<String, Map<Measure, Column>> byProduct = new LinkedHashMap<>();
        for (Measure measure : Measure.values()) {
            String named = options.named().get(measure);
            for (Column column : named == null ? free : List.of(table.column(named))) {
                (named == null ? measure.productIn(column) : Optional.of("")).ifPresent(product -> {
                    Column rival = byProduct
                            .computeIfAbsent(product, unused -> new EnumMap<>(Measure.class))
                            .put(measure, column);
                    if (rival != null) {
                        throw new InputException(
                                table.name(),
                                "both \"" + rival.name() + "\" and \"" + column.name() + "\" could be the "
                                        + Names.of(measure),
                                "Remove or rename one");
                    }
                });
            }
        }
        boolean isLong = byProduct.containsKey("") || options.structure().isPresent();
        List<Group> groups = isLong
                ? List.of(new Group("", byProduct.getOrDefault("", Map.of())))
                : byProduct.entrySet().stream()
                        .map(entry -> new Group(entry.getKey(), entry.getValue()))
                        .toList();
        if (groups.isEmpty()
                || (options.structure().isEmpty() && !groups.stream().allMatch(PriceColumns::isEnough))) {
            throw new InputException(
                    table.name(),
                    "it is not clear which columns hold the prices",
                    "Call them real_price and selling_price, or differential, or amount; or name them with the real and selling options;"
                            + " or give a price structure; or, with a column for each product, say what they hold with the holds option");
        }
        return groups;
    }

    private static boolean isEnough(Group group) {
        return Stream.of(Measure.REAL_PRICE, Measure.DIFFERENTIAL, Measure.AMOUNT)
                .anyMatch(group.columns::containsKey);
    }
}
