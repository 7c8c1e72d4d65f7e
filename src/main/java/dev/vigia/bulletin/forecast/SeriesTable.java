package dev.vigia.bulletin.forecast;

import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.input.forecast.Percentages;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The series of a file, with what its headings say about them.
 *
 * @param hundredPercent gives, for the name of a series, the number that stands for 100%; infinite for no percentage
 */
public record SeriesTable(IndicatorTable series, ToDoubleFunction<String> hundredPercent) {

    /**
     * Finds the series of a table.
     *
     * @throws dev.vigia.InputException if the table can be read in more than one way, or not at all
     */
    public static SeriesTable read(Table table, IndicatorTable.Options options) {
        return new SeriesTable(IndicatorTable.read(table, options), Percentages.wholeOf(table, options.regressors()));
    }

    public List<IndicatorTable.Entry> entries() {
        return series.entries();
    }

    public Reading reading() {
        return series.reading();
    }
}
