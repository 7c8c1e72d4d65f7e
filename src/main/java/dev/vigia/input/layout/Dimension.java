package dev.vigia.input.layout;

import dev.vigia.input.Column;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A column whose cells are labels, such as regions or products.
 *
 * @param labels the text of each code
 */
public record Dimension(Column column, Codes codes, List<String> labels) {
    public static Dimension of(Column column) {
        return of(column, column::text);
    }

    /** Labels the rows with other texts than the column's own. */
    public static Dimension of(Column column, IntFunction<String> cells) {
        Codes codes = Codes.of(column.table().size(), cells);
        return new Dimension(
                column, codes, IntStream.of(codes.firstRows()).mapToObj(cells).toList());
    }

    public String name() {
        return column.name();
    }

    public String label(int row) {
        return labels.get(codes.at(row));
    }
}
