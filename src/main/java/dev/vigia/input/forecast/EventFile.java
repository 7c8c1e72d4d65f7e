package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a table of events, with the columns event, period and, optionally, until, series and note. */
public final class EventFile {
    private static final List<String> COLUMNS = List.of("series", "event", "period", "until", "note");
    private static final Map<String, Event.Kind> IN_PORTUGUESE =
            Map.of("excluir", Event.Kind.LEAVE_OUT, "mudanca", Event.Kind.SHIFT, "incompleto", Event.Kind.INCOMPLETE);

    private EventFile() {}

    /**
     * Returns the events in the order of their rows.
     *
     * @throws InputException if a heading or a cell cannot be read
     */
    public static List<DeclaredEvent> read(Source source) {
        PlanningTable table = new PlanningTable(source, COLUMNS);
        return table.rows()
                .mapToObj(row -> new DeclaredEvent(
                        table.text("series", row),
                        kind(table.filled("event", row), row),
                        meansLast(table.text("period", row)) ? Optional.empty() : Optional.of(table.period(row)),
                        table.text("note", row)))
                .toList();
    }

    /** Returns whether the text stands for whichever period is the last. */
    public static boolean meansLast(String text) {
        return List.of("last", "ultimo").contains(Names.fold(text));
    }

    private static Event.Kind kind(Column column, int row) {
        try {
            return Optional.ofNullable(IN_PORTUGUESE.get(Names.fold(column.text(row))))
                    .orElseGet(() -> Names.choose(Event.Kind.class, column.text(row), "event"));
        } catch (InputException problem) {
            throw problem.at(column.table().place(row));
        }
    }
}
