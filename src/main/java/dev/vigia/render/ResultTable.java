package dev.vigia.render;

import dev.vigia.stats.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of results under named columns, ready for the terminal, CSV, JSON or a PDF.
 *
 * @param rows cells that are text, numbers, dates or flags; NaN stands for no value
 */
public record ResultTable(String name, List<Heading> headings, List<List<Object>> rows) {
    /** A column, and how many decimals its numbers show at most; {@link #ALL_DIGITS} for numbers of any size. */
    public record Heading(String name, int decimals) {}

    public static final int ALL_DIGITS = -1;
    private static final MathContext SIGNIFICANT = new MathContext(12);

    /** Starts a table with a row for each of {@code items}. */
    public static <T> Builder<T> of(String name, List<T> items) {
        return new Builder<>(name, items);
    }

    /** A cell for programs: ISO dates, a decimal point, and nothing for no value. */
    public String plain(int row, int column) {
        Object cell = rows.get(row).get(column);
        if (!(cell instanceof Double number)) {
            return cell instanceof BigDecimal exact ? exact.toPlainString() : cell.toString();
        }
        if (!Double.isFinite(number)) {
            return "";
        }
        int decimals = headings.get(column).decimals;
        BigDecimal exact = BigDecimal.valueOf(number);
        return (decimals == ALL_DIGITS ? exact.round(SIGNIFICANT) : exact.setScale(decimals, RoundingMode.HALF_UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    public ResultTable without(String... names) {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> !List.of(names).contains(headings.get(column).name))
                .toArray();
        return new ResultTable(
                name,
                Arrays.stream(kept).mapToObj(headings::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** Without the columns that have no value in any row. */
    public ResultTable withoutEmptyColumns() {
        return without(IntStream.range(0, headings.size())
                .filter(column -> IntStream.range(0, rows.size())
                        .allMatch(row -> plain(row, column).isEmpty()))
                .mapToObj(column -> headings.get(column).name)
                .toArray(String[]::new));
    }

    /** With one more column, the same in every row. */
    public ResultTable with(String heading, Object value) {
        return new ResultTable(
                name,
                Stream.concat(headings.stream(), Stream.of(new Heading(heading, 0)))
                        .toList(),
                rows.stream()
                        .map(row ->
                                Stream.concat(row.stream(), Stream.of(value)).toList())
                        .toList());
    }

    /** The median size of the numbers in the columns of {@link #ALL_DIGITS}, which says how many decimals a reader needs. */
    double typicalSize() {
        return Quantiles.median(rows.stream()
                .flatMapToDouble(row -> IntStream.range(0, row.size())
                        .filter(column -> headings.get(column).decimals == ALL_DIGITS)
                        .mapToDouble(column -> Math.abs((Double) row.get(column))))
                .filter(size -> size > 0)
                .toArray());
    }

    public boolean isNumeric(int column) {
        return !rows.isEmpty() && rows.get(0).get(column) instanceof Number;
    }

    /** Adds columns one at a time. */
    public static final class Builder<T> {
        private final String name;
        private final List<T> items;
        private final List<Heading> headings = new ArrayList<>();
        private final List<Function<T, Object>> cells = new ArrayList<>();

        private Builder(String name, List<T> items) {
            this.name = name;
            this.items = items;
        }

        public Builder<T> column(String heading, Function<T, Object> cell) {
            return add(new Heading(heading, 0), cell);
        }

        public Builder<T> number(String heading, int decimals, ToDoubleFunction<T> cell) {
            return add(new Heading(heading, decimals), cell::applyAsDouble);
        }

        private Builder<T> add(Heading heading, Function<T, Object> cell) {
            headings.add(heading);
            cells.add(cell);
            return this;
        }

        public ResultTable build() {
            return new ResultTable(
                    name,
                    List.copyOf(headings),
                    items.parallelStream()
                            .map(item ->
                                    cells.stream().map(cell -> cell.apply(item)).toList())
                            .toList());
        }
    }
}
