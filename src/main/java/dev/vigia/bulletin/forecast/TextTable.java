package dev.vigia.bulletin.forecast;

import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a printed table from cells that are already worded. A column without any figure is left out. */
final class TextTable<T> {
    private record Column(String heading, boolean numeric, List<String> cells) {}

    private final List<T> items;
    private final Texts texts;
    private final List<Column> columns = new ArrayList<>();

    TextTable(List<T> items, Texts texts) {
        this.items = items;
        this.texts = texts;
    }

    /** Adds a column of words, under the message {@code key}. */
    TextTable<T> text(String key, Function<T, String> cell) {
        return add(texts.say(key), false, cell);
    }

    /** Adds a column that is aligned as numbers are. */
    TextTable<T> number(String key, Function<T, String> cell) {
        return add(texts.say(key), true, cell);
    }

    /** Adds such a column under a user's own words. */
    TextTable<T> numberUnder(String heading, Function<T, String> cell) {
        return add(heading, true, cell);
    }

    /** Adds a column of figures, in which NaN is no figure. */
    TextTable<T> figure(String key, ToDoubleFunction<T> value) {
        return number(key, item -> texts.figure(value.applyAsDouble(item)));
    }

    private TextTable<T> add(String heading, boolean numeric, Function<T, String> cell) {
        List<String> cells = items.stream().map(cell).toList();
        if (!cells.stream().allMatch(Texts.NO_FIGURE::equals)) {
            columns.add(new Column(heading, numeric, cells));
        }
        return this;
    }

    Worksheet.Printed build() {
        return new Worksheet.Printed(
                columns.stream().map(Column::heading).toList(),
                columns.stream().map(Column::numeric).toList(),
                IntStream.range(0, items.size())
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.cells.get(row))
                                .toList())
                        .toList());
    }
}
