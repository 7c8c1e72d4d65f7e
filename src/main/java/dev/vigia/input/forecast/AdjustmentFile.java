package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.planning.Adjustment;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import java.util.List;

/** Reads experts' adjustments, with the columns period, value or change, reason, author and, optionally, until and series. */
public final class AdjustmentFile {
    private static final List<String> COLUMNS =
            List.of("series", "period", "until", "value", "change", "reason", "author");

    private AdjustmentFile() {}

    /**
     * Returns the adjustments in the order of their rows. A change that ends in % is a share of the model's figure.
     *
     * @throws InputException if a heading or a cell cannot be read, or a row lacks its reason or author
     */
    public static List<Adjustment> read(Source source) {
        PlanningTable table = new PlanningTable(source, COLUMNS);
        return table.rows().mapToObj(row -> adjustment(table, row)).toList();
    }

    private static Adjustment adjustment(PlanningTable table, int row) {
        boolean isValue = !table.text("value", row).isEmpty();
        if (isValue == !table.text("change", row).isEmpty()) {
            throw new InputException(
                    table.place(row),
                    isValue ? "it has both a value and a change" : "it has neither a value nor a change",
                    "Fill in one of the two");
        }
        Column column = table.filled(isValue ? "value" : "change", row);
        double amount = column.numbers().value(row);
        if (Double.isNaN(amount)) {
            throw column.problem(row, "\"" + column.text(row) + "\" is not a number", "Write it like 1500, -20 or 5%");
        }
        boolean isShare = !isValue && column.text(row).endsWith("%");
        return new Adjustment(
                table.text("series", row),
                table.period(row),
                isValue ? Adjustment.Kind.VALUE : isShare ? Adjustment.Kind.SHARE : Adjustment.Kind.CHANGE,
                amount,
                table.filled("reason", row).text(row),
                table.filled("author", row).text(row),
                table.place(row));
    }
}
