package dev.vigia.input;

import dev.vigia.InputException;
import java.math.BigDecimal;

/** Reads numbers typed in options and configuration: a decimal point, no thousands separators, perhaps a percent sign. */
public final class Typed {
    private Typed() {}

    public static BigDecimal number(String text) {
        if (!text.matches("[-+]?\\d{1,18}(\\.\\d{1,10})? ?%?")) {
            throw new InputException("\"" + text + "\" is not a number", "Write it like 1500000, 24.5 or 3%");
        }
        return new BigDecimal(text.replace("%", "").strip()).movePointLeft(text.endsWith("%") ? 2 : 0);
    }

    public static BigDecimal positive(String text) {
        if (number(text).signum() <= 0) {
            throw new InputException("\"" + text + "\" is not above zero", "Give a positive number");
        }
        return number(text);
    }
}
