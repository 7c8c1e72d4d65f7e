package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Codes;
import java.util.List;
import java.util.stream.IntStream;

/** Refuses lists of records in which a row is not one death. */
final class RecordChecks {
    private static final int SAMPLE_CELLS = 500;

    /** The two halves of a shorter list could be alike by chance. */
    private static final int FEWEST_TO_SEE_COPY = 20;

    private RecordChecks() {}

    /** Whether every date has exactly one row for each set of labels, as a table of counts has if it loses its counts. */
    static boolean isGrid(Table table, DateColumn time) {
        Codes dates = Codes.of(table.size(), time.column()::text);
        Codes labels = table.freeColumns().stream()
                .filter(column -> !time.parts().contains(column))
                .map(column -> Codes.of(table.size(), column::text))
                .reduce(Codes.same(table.size()), Codes::and);
        return (long) dates.count() * labels.count() == table.size()
                && dates.and(labels).isUnique();
    }

    /** Refuses a list that was pasted below itself. Records with ids need no such check. */
    static void requireNoCopy(Table table, Dates deaths) {
        int half = table.size() / 2;
        if (table.size() >= FEWEST_TO_SEE_COPY
                && table.size() % 2 == 0
                && deaths.distinct().size() > 1
                && IntStream.range(0, half)
                        .allMatch(row -> table.columns().stream()
                                .allMatch(column -> column.text(row).equals(column.text(half + row))))) {
            throw table.error(half, "error.rows-doubled");
        }
    }

    /** Refuses a list in which a column calls only some of the dated rows deaths, as a register of all events does. */
    static void requireOnlyDeaths(Table table, Dates deaths) {
        int step = 1 + table.size() / SAMPLE_CELLS;
        for (Column column : table.freeColumns()) {
            List<String> labels = column.holdsNumbers() || column.isRemarks()
                    ? List.of()
                    : IntStream.iterate(0, row -> row < table.size(), row -> row + step)
                            .filter(row ->
                                    !column.isMissing(row) && deaths.find(row).isPresent())
                            .mapToObj(column::text)
                            .distinct()
                            .toList();
            List<String> answers = labels.stream()
                    .filter(Headings::isPlainDeaths)
                    .map(label -> column.name() + "=" + label)
                    .toList();
            if (!answers.isEmpty() && !labels.stream().allMatch(Headings::namesDeaths)) {
                throw column.error(
                                "error.only-some-rows-deaths",
                                ReadOption.WHERE.typed(answers.get(0)),
                                ReadOption.IGNORE.typed(column.name()))
                        .offering(ReadOption.WHERE.name(), answers);
            }
        }
    }
}
