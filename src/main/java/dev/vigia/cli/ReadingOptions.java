package dev.vigia.cli;

import dev.vigia.bulletin.InputSettings;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a file, where it does not show that itself. */
final class ReadingOptions {
    @Option(names = "--date", paramLabel = "COL", order = 60, description = "The column of dates, if it is not clear.")
    private @Nullable String date;

    @Option(names = "--value", paramLabel = "COL", order = 61, description = "A column of values; repeatable.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "COL",
            order = 62,
            description = "A column that tells series apart; repeatable.")
    private List<String> by = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", order = 63, description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 64,
            description = "day-first or month-first, if it is not clear.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", order = 65, description = "point or comma, if it is not clear.")
    private ReadOptions.@Nullable DecimalMark decimal;

    InputSettings of(Path file) {
        return new InputSettings(file, new ColumnChoice(date, values, by), new ReadOptions(dateOrder, decimal, sheet));
    }
}
