package dev.vigia.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that the user named; what is null or empty is found from the table. */
public record ColumnChoice(@Nullable String date, List<String> values, List<String> by) {
    public static final ColumnChoice AUTOMATIC = new ColumnChoice(null, List.of(), List.of());

    public ColumnChoice {
        values = List.copyOf(values);
        by = List.copyOf(by);
    }
}
