package dev.vigia.input.prices;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.TotalWords;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the columns of products and of classes of customer, in any file that may have them. */
final class BuyerColumns {
    static final List<String> PRODUCT =
            List.of("product", "produto", "fuel", "combustivel", "producto", "produit", "combustible", "carburant");

    private static final List<String> CUSTOMER = List.of("customer", "customer_class", "cliente", "classe");
    private static final Set<String> GENERAL = Set.of("", "general", "geral", "public", "publico");
    private static final int MOST_PRODUCTS = 200;

    private BuyerColumns() {}

    /** Returns the column that an option names, or has a usual heading, or else whose cells name fuels. */
    static Optional<Column> products(Table table) {
        Optional<Column> byRole = table.withRole("product", List.of());
        Optional<Column> found = byRole.or(
                        () -> table.columns(ReadOption.BY).stream().findFirst())
                .or(() -> table.withRole("product", PRODUCT))
                .or(() -> namingFuels(table));
        found.ifPresent(column -> table.log().use(column, Reading.Role.PRODUCT));
        return found;
    }

    private static Optional<Column> namingFuels(Table table) {
        List<Column> labels = table.freeColumns().stream()
                .filter(column -> !column.holdsNumbers()
                        && !column.holdsDates()
                        && !column.isRemarks()
                        && column.present().distinct().limit(MOST_PRODUCTS).count() < MOST_PRODUCTS)
                .toList();
        Optional<Column> found = labels.stream()
                .filter(column -> column.mostly(cell -> Fuel.in(cell).isPresent() || TotalWords.isTotal(cell))
                        && column.present().anyMatch(cell -> Fuel.in(cell).isPresent()))
                .findFirst()
                .or(() -> labels.stream()
                        .filter(column -> Stream.of(column.key().split("_", -1))
                                .anyMatch(word -> PRODUCT.contains(word) || word.equals("grade")))
                        .findFirst());
        found.ifPresent(column -> table.log().assume("reading.product-column", column.name()));
        return found;
    }

    static Optional<Column> customers(Table table) {
        Optional<Column> found = table.withRole("customer", CUSTOMER)
                .filter(column -> !table.log().isUsed(column));
        found.ifPresent(column -> table.log().use(column, Reading.Role.CUSTOMER));
        return found;
    }

    /** Returns the row's class of customer, which is empty for the general public. */
    static String customerAt(Optional<Column> customers, int row) {
        return customers
                .map(column -> column.text(row))
                .filter(text -> !GENERAL.contains(Names.fold(text)))
                .orElse("");
    }
}
