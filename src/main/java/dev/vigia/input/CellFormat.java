package dev.vigia.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number means. A workbook stores dates and times as numbers of days, and only the format tells. */
enum CellFormat {
    NUMBER,
    DATE,
    TIME_OF_DAY;

    /** Day 0 of the usual date system. It is two days before 1900 because Excel counts a 29 February in that year. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
    static final int SECONDS_A_DAY = 86_400;

    /** Quoted text, an escaped character, a character that only gives a width (_) or a fill (*), colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^]]*]");

    private static final Pattern FRACTION_OF_SECOND = Pattern.compile("s[.,]0+");
    private static final Pattern NUMBER_OR_DURATION = Pattern.compile("[0#?\\[]|general|standard|boolean");
    /** The last day that a spreadsheet can show, 9999-12-31. */
    private static final int LAST_DAY = 2_958_465;
    /** A spreadsheet keeps fifteen digits, and the rest is binary noise. */
    private static final MathContext DIGITS = new MathContext(15);

    /** @param code the format's code, or null for a built-in format (ECMA-376, part 1, 18.8.30) */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            return builtIn(id);
        }
        String symbols =
                LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        if (NUMBER_OR_DURATION
                .matcher(FRACTION_OF_SECOND.matcher(symbols).replaceAll("s"))
                .find()) {
            return NUMBER;
        }
        if (symbols.contains("d") || symbols.contains("y")) {
            return DATE;
        }
        if (symbols.contains("h")) {
            return TIME_OF_DAY;
        }
        return symbols.contains("m") && !symbols.contains("s") ? DATE : NUMBER;
    }

    private static CellFormat builtIn(int id) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return TIME_OF_DAY;
        }
        boolean isEastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        boolean isThaiDate = (id >= 71 && id <= 74) || id == 77 || id == 81;
        return (id >= 14 && id <= 22) || isEastAsianDate || isThaiDate ? DATE : NUMBER;
    }

    /** Returns the stored number as a text that can be read only one way. */
    String text(double value, LocalDate dayZero) {
        if (this == NUMBER || !(Math.abs(value) <= LAST_DAY)) {
            return text(value);
        }
        long seconds = Math.round(value * SECONDS_A_DAY);
        if (this == TIME_OF_DAY && seconds >= 0 && seconds <= SECONDS_A_DAY) {
            return LocalTime.MIDNIGHT.plusSeconds(seconds).toString();
        }
        return text(dayZero.atStartOfDay().plusSeconds(seconds));
    }

    static String text(double value) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal number = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        // A fourth decimal shows that the point in 1.234 does not separate thousands.
        return number.toPlainString()
                + (number.scale() == 3 && Math.abs(value) >= 1 && Math.abs(value) < 1000 ? "0" : "");
    }

    /** Returns a date that is stored as ISO 8601 text in the same form as one that is stored as a number. */
    static String isoText(String stored) {
        int time = stored.indexOf('T');
        if (time < 0) {
            return stored;
        }
        String clock = stored.substring(time + 1).replaceFirst("(Z|[-+]\\d\\d:?\\d\\d)$", "");
        if (time == 0) {
            return clock;
        }
        LocalDateTime moment = LocalDate.parse(stored.substring(0, time)).atTime(LocalTime.parse(clock));
        return text(moment.plusNanos(500_000_000).withNano(0));
    }

    private static String text(LocalDateTime moment) {
        LocalTime time = moment.toLocalTime();
        return time.equals(LocalTime.MIDNIGHT) ? moment.toLocalDate().toString() : moment.toLocalDate() + " " + time;
    }
}
