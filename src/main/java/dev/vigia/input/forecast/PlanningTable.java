package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.planning.Period;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small table that planners keep by hand. Its headings may be in English or Portuguese. */
final class PlanningTable {
    private static final Map<String, List<String>> OTHER_NAMES = Map.of(
            "series", List.of("serie"),
            "period", List.of("periodo", "date", "data", "from", "de", "desde"),
            "until", List.of("ate", "to"),
            "event", List.of("evento"),
            "note", List.of("nota", "notes", "notas"),
            "value", List.of("valor"),
            "change", List.of("variacao", "alteracao"),
            "reason", List.of("motivo", "razao"),
            "author", List.of("autor", "autora"),
            "scenario", List.of("cenario"));

    private final Table table;

    /**
     * Reads the file, which may have no rows.
     *
     * @throws InputException if a column is not one of {@code allowed}, since a misspelt heading would hide its cells
     */
    PlanningTable(Source source, List<String> allowed) {
        table = TableReader.readWhole(source);
        List<Column> known =
                allowed.stream().flatMap(name -> find(name).stream()).toList();
        for (Column column : table.columns()) {
            if (!known.contains(column) && !(column.name().isEmpty() && column.isEmpty())) {
                throw column.error("error.unknown-planning-column", Names.choices(column.name(), allowed));
            }
        }
    }

    IntStream rows() {
        return IntStream.range(0, table.size());
    }

    Message place(int row) {
        return table.place(row);
    }

    InputException error(int row, String key) {
        return table.error(row, key);
    }

    Optional<Column> find(String name) {
        return table.find(Stream.concat(Stream.of(name), OTHER_NAMES.getOrDefault(name, List.of()).stream())
                .toList());
    }

    /** Returns a cell, which is empty if the table has no such column. */
    String text(String name, int row) {
        return find(name).map(column -> column.text(row)).orElse("");
    }

    /**
     * Returns a column whose cell in this row is filled.
     *
     * @throws InputException if the column or the cell is missing
     */
    Column filled(String name, int row) {
        Column column = find(name).orElseGet(() -> table.column(name));
        if (column.text(row).isEmpty()) {
            throw column.error(row, "error.empty-cell");
        }
        return column;
    }

    /** Returns the row's period, which a column "until" may extend. */
    Period period(int row) {
        Period first = PeriodText.of(filled("period", row), row);
        if (text("until", row).isEmpty()) {
            return first;
        }
        Period last = PeriodText.of(filled("until", row), row);
        try {
            return first.through(last);
        } catch (InputException problem) {
            throw problem.at(place(row));
        }
    }
}
