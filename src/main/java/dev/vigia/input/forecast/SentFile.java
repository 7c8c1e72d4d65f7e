package dev.vigia.input.forecast;

import dev.vigia.forecast.planning.SentForecast;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads back the CSV of an earlier forecast, or of its totals. */
public final class SentFile {

    private SentFile() {}

    /**
     * Returns the figures of the file under {@code name}.
     *
     * @throws dev.vigia.InputException if it lacks the columns that Vigia writes
     */
    public static SentForecast read(String name, Source source) {
        Table table = TableReader.readWhole(source);
        Column series = table.column("series");
        Column period = table.find(List.of("period")).orElseGet(() -> table.column("date"));
        Column estimate = table.column("estimate");
        Column model = table.find(List.of("model_estimate")).orElse(estimate);
        List<Column> bounds =
                Stream.of("lo95", "lo80", "hi80", "hi95").map(table::column).toList();
        return new SentForecast(
                name,
                IntStream.range(0, table.size())
                        .mapToObj(row -> new SentForecast.Row(
                                // The apostrophe keeps a spreadsheet from taking a name for a formula.
                                series.text(row).replaceFirst("^'(?=[-=+@])", ""),
                                period.text(row),
                                number(estimate, row),
                                number(model, row),
                                number(bounds.get(0), row),
                                number(bounds.get(1), row),
                                number(bounds.get(2), row),
                                number(bounds.get(3), row)))
                        .toList());
    }

    /** Vigia writes a decimal point and no separators, so 1.234 is never over a thousand here. */
    private static double number(Column column, int row) {
        if (!column.text(row).matches("-?\\d+(\\.\\d+)?")) {
            throw column.error(row, "error.not-a-sent-number", column.text(row));
        }
        return Double.parseDouble(column.text(row));
    }
}
