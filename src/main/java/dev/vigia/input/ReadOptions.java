package dev.vigia.input;

import org.jspecify.annotations.Nullable;

/** What the user has said about a file; each is found from the file itself when null. */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet) {
    public static final ReadOptions AUTOMATIC = new ReadOptions(null, null, null);

    /** How to read 01/02/2024. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** How to read 1.234 and 1,234. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
