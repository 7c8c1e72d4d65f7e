package dev.vigia.bulletin;

import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.util.List;

/** The result of an analysis command. */
public interface Analysis {
    /** The table that programs read. */
    ResultTable table();

    /** What a person at a terminal sees. */
    default List<ResultTable> overview() {
        return List.of(table());
    }

    /** The PDF's title, in the language of {@code texts}. */
    String title(Texts texts);

    Worksheet worksheet(Texts texts);
}
