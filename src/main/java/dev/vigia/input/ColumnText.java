package dev.vigia.input;

import dev.vigia.InputException;

/** The two sides of an option such as {@code --where region=North}. */
public record ColumnText(String column, String text) {
    static ColumnText parse(String typed) {
        int sign = typed.indexOf('=');
        if (sign < 1) {
            throw InputException.of("error.not-column-and-text", typed);
        }
        return new ColumnText(
                typed.substring(0, sign).strip(), typed.substring(sign + 1).strip());
    }

    /** A label without a column applies to every column, and its {@link #column} is empty. */
    static ColumnText parseLabel(String typed) {
        return typed.indexOf('=') < 1 ? new ColumnText("", typed.strip()) : parse(typed);
    }

    @Override
    public String toString() {
        return column.isEmpty() ? text : column + "=" + text;
    }
}
