package dev.vigia.input;

import dev.vigia.series.DateRange;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a list of periods from a table with the columns {@code from} and {@code to}. */
public final class PeriodsFile {
    private PeriodsFile() {}

    public static List<DateRange> read(Source source) {
        Table table = TableReader.read(source, ReadOptions.AUTOMATIC);
        Dates from = table.find(List.of("start", "de", "inicio"))
                .orElseGet(() -> table.column("from"))
                .dates();
        Column last = table.find(List.of("end", "until", "ate", "fim")).orElseGet(() -> table.column("to"));
        Dates to = last.dates();
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    if (to.get(row).isBefore(from.get(row))) {
                        throw last.error(row, "error.period-reversed");
                    }
                    return new DateRange(from.get(row), to.get(row));
                })
                .toList();
    }
}
