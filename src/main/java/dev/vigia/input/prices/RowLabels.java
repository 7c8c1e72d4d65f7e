package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Doubts;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.TotalWords;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimension;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.Totals;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells each row's product and class of customer, and which rows are only totals of others. */
final class RowLabels {
    /** The general public is a part of the sales, although a blank label or "geral" elsewhere means their total. */
    private static final String PUBLIC = "(public)";

    /** Headings and labels which show that some rows are plans, or other versions of the same sales. */
    private static final Pattern NOT_SALES = Pattern.compile(
            "(.*_)?(scenarios?|cenarios?|escenarios?|versions?|versao|budget(ed)?|orcament\\w+|presupuest\\w+|forecast|previs\\w+|plan(ned)?|planead[oa]|projected|target|cancell?ed|anulad[oa])(_.*)?");

    private final DatedRows rows;
    private final Table table;
    private final Optional<Column> customers;
    private final Optional<Dimension> products;
    /** The dimensions that are neither products nor customers, whose rows are simply added up. */
    private final List<Dimension> added;

    private final Dimensions dimensions;
    private final Map<String, String> spellings = new HashMap<>();

    /**
     * Finds the other columns that tell apart the rows of one date. The figures must have their roles already.
     *
     * @param isWide whether the headings name the products
     */
    RowLabels(DatedRows rows, Optional<Column> productColumn, Optional<Column> customers, boolean isWide) {
        this.rows = rows;
        this.customers = customers;
        table = rows.table();
        Codes periods = Codes.of(table.size(), rows::date);
        Optional<Dimension> named =
                productColumn.map(column -> Dimension.of(column, row -> firstSpelling(column.text(row))));
        List<Dimension> all = new ArrayList<>(named.stream().toList());
        customers.ifPresent(column ->
                all.add(Dimension.of(column, row -> customer(row).isEmpty() ? PUBLIC : customer(row))));
        Codes known = all.stream().map(Dimension::codes).reduce(periods, Codes::and);
        List<Dimension> others = Dimensions.find(table, known, column -> false, Column::holdsNumbers).all().stream()
                .filter(other -> all.stream().noneMatch(each -> each.column().equals(other.column())))
                .toList();
        all.addAll(others);
        products = named.isPresent() || isWide ? named : productsAmong(others);
        added = others.stream()
                .filter(other -> !products.equals(Optional.of(other)))
                .toList();
        dimensions = new Dimensions(periods, List.copyOf(all), List.of());
    }

    private Optional<Dimension> productsAmong(List<Dimension> others) {
        if (others.size() > 1) {
            throw Doubts.about(
                            ReadOption.BY,
                            Message.of("doubt.several-product-columns"),
                            others.stream().map(Dimension::name).toList())
                    .at(table.name());
        }
        others.forEach(only -> table.log().assume("reading.product-column", only.name()));
        return others.stream().findFirst();
    }

    private String firstSpelling(String name) {
        return spellings.computeIfAbsent(Names.labelKey(name), unused -> name);
    }

    /**
     * Returns the row's product, or nothing if no column names the products.
     *
     * @throws InputException if its cell is blank
     */
    Optional<String> product(int row) {
        return products.map(column -> {
            if (column.label(row).isEmpty()) {
                throw column.column().error(row, "error.missing-product");
            }
            return firstSpelling(column.label(row));
        });
    }

    /** Returns every product that the column names, whatever its date. */
    List<String> products() {
        return products.map(Dimension::labels).orElse(List.of());
    }

    /** Returns the row's class of customer, which is empty for the general public. */
    String customer(int row) {
        return firstSpelling(BuyerColumns.customerAt(customers, row));
    }

    /**
     * Returns the rows that are totals or subtotals in any dimension.
     *
     * @param quantity gives a figure of each row that adds up, or NaN if the table has none
     * @param solved receives the totals of each dimension
     * @throws InputException if a label may or may not be a total
     */
    BitSet totalRows(IntToDoubleFunction quantity, List<Totals> solved) {
        BitSet totals = new BitSet();
        for (Dimension dimension : dimensions.all()) {
            Totals found = Totals.of(
                            dimensions,
                            dimension,
                            quantity,
                            label -> label.equals(PUBLIC) || isOneFuel(label, dimension.labels()))
                    .requireCertain()
                    .logged();
            solved.add(found);
            if (added.contains(dimension)) {
                requireAdditive(dimension, found);
            }
            IntStream.range(0, table.size())
                    .filter(row -> found.isTotal(dimension.codes().at(row)))
                    .forEach(totals::set);
            if (!found.isStated()) {
                totals.or(namedSumsOfPeriods(dimension));
            }
        }
        requireParts(totals, quantity);
        if (!totals.isEmpty()) {
            table.log().assume(ReadOption.TOTAL, "reading.total-rows", table.rowNumbers(totals.stream()));
        }
        return totals;
    }

    private void requireAdditive(Dimension dimension, Totals totals) {
        if (totals.isStated() || totals.whole().isPresent()) {
            table.log().detail("reading.rows-added", dimension.name());
            return;
        }
        if (Stream.concat(Stream.of(dimension.name()), dimension.labels().stream())
                .anyMatch(text -> NOT_SALES.matcher(Names.fold(text)).matches())) {
            throw dimension.doubtOfAdding(
                    Message.of("doubt.versions-or-parts", dimension.name(), ReadingLog.quoted(dimension.labels())));
        }
        table.log().assume("reading.rows-added", dimension.name());
    }

    /** Returns the rows, other than {@code totals}, that only carry the balance. */
    BitSet balanceRows(BitSet totals, IntToDoubleFunction amounts) {
        return products.map(names -> BalanceRows.find(table, row -> !totals.get(row), amounts, names::label))
                .orElseGet(BitSet::new);
    }

    /** A label such as "Total January" or "Subtotal" may stand on one date only, which is too seldom for a proof. */
    private BitSet namedSumsOfPeriods(Dimension dimension) {
        BitSet sums = new BitSet();
        if (products.equals(Optional.of(dimension)) && dimension.labels().size() > 1) {
            List<Boolean> named =
                    dimension.labels().stream().map(TotalWords::startsWithTotal).toList();
            IntStream.range(0, table.size())
                    .filter(row -> named.get(dimension.codes().at(row)) && named.contains(false))
                    .forEach(sums::set);
        }
        return sums;
    }

    /** A fuel is no total, unless other labels are grades of it. */
    static boolean isOneFuel(String label, List<String> labels) {
        return Fuel.in(label).isPresent()
                && !TotalWords.couldBeTotal(label)
                && labels.stream()
                                .filter(other -> Fuel.in(other).equals(Fuel.in(label)))
                                .count()
                        == 1;
    }

    /** To leave out a total whose parts are absent would lose its money. */
    private void requireParts(BitSet totals, IntToDoubleFunction quantity) {
        if (totals.isEmpty()) {
            return;
        }
        Set<YearMonth> months = new HashSet<>();
        Map<Integer, Double> years = new HashMap<>();
        IntStream.range(0, table.size()).filter(row -> !totals.get(row)).forEach(row -> {
            months.add(YearMonth.from(rows.date(row)));
            years.merge(rows.date(row).getYear(), quantity.applyAsDouble(row), Double::sum);
        });
        totals.stream()
                .filter(row -> !months.contains(YearMonth.from(rows.date(row)))
                        && Math.abs(quantity.applyAsDouble(row)
                                        - years.getOrDefault(rows.date(row).getYear(), 0.0))
                                > 1)
                .filter(row -> quantity.applyAsDouble(row) != 0)
                .findFirst()
                .ifPresent(row -> {
                    throw table.error(row, "error.total-without-parts");
                });
    }
}
