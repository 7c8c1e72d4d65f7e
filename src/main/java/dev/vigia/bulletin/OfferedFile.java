package dev.vigia.bulletin;

import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;

/** The file or folder given to {@code init --from} or {@code inspect}. It is read once, when a kind of report first looks at it. */
public final class OfferedFile {
    /** What a file cannot say itself: where earlier deaths are, and which columns hold the real and selling prices. */
    public record Hints(Optional<Path> history, Optional<String> real, Optional<String> selling) {}

    private final InputSettings input;
    private final Hints hints;
    private final LocalDate today;
    private final boolean isChosen;
    private final Supplier<Table> table;

    public OfferedFile(InputSettings input, Hints hints, LocalDate today) {
        this(input, hints, today, false);
    }

    private OfferedFile(InputSettings input, Hints hints, LocalDate today, boolean isChosen) {
        this.isChosen = isChosen;
        this.input = input;
        this.hints = hints;
        this.today = today;
        table = Background.once(
                () -> TableReader.read(Source.of(input.path()), input.options()).requireRows());
    }

    /** Returns the same file, offered to a kind of report that the user has named. */
    public OfferedFile chosen() {
        return new OfferedFile(input, hints, today, true);
    }

    /** Whether the user has named the kind of report that is looking at the file, which must then draft one. */
    public boolean isChosen() {
        return isChosen;
    }

    public InputSettings input() {
        return input;
    }

    public Hints hints() {
        return hints;
    }

    public LocalDate today() {
        return today;
    }

    public Table table() {
        return table.get();
    }

    /** Returns the dates of the rows, if the table has a column of dates. */
    public Optional<Dates> dates() {
        return DateColumn.find(table())
                .map(DateColumn::column)
                .filter(column -> column.holdsDates() || DateColumn.holdsPeriods(column))
                .map(Column::dates);
    }
}
