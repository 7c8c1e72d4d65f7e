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
            throw table.error(row, isValue ? "error.value-and-change" : "error.no-value-or-change");
        }
        Column column = table.filled(isValue ? "value" : "change", row);
        double amount = column.numbers().value(row);
        if (Double.isNaN(amount)) {
            throw column.error(row, "error.adjustment-not-a-number", column.text(row));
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
