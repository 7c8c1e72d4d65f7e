package dev.vigia.bulletin;

import dev.vigia.report.ResultTable;
import dev.vigia.report.Texts;
import dev.vigia.report.Worksheet;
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
