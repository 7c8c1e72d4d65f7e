package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values typed in options and configuration. A number has a decimal point, no thousands separators, perhaps a percent sign. */
public final class Typed {
    private static final Pattern DURATION =
            Pattern.compile("([1-9]\\d{0,4}) ?(s|seconds?|min|minutes?|h|hours?|d|days?|years?)");

    private Typed() {}

    public static BigDecimal number(String text) {
        if (!text.matches("[-+]?\\d{1,18}(\\.\\d{1,10})? ?%?")) {
            throw InputException.of("error.not-a-number", text);
        }
        return new BigDecimal(text.replace("%", "").strip()).movePointLeft(text.endsWith("%") ? 2 : 0);
    }

    /** A number with either decimal mark, unless it could be read both ways. */
    public static Optional<BigDecimal> eitherMark(String text) {
        return isAmbiguous(text)
                ? Optional.empty()
                : NumberText.parse(text, ReadOption.DecimalMark.POINT)
                        .or(() -> NumberText.parse(text, ReadOption.DecimalMark.COMMA));
    }

    /**
     * Returns a number that a person typed in their own way, such as "320 000,50", as options take it. Any other text is
     * returned as it is.
     *
     * @throws InputException if its one separator could mark either decimals or thousands
     */
    public static String withDecimalPoint(String typed) {
        String digits = typed.replaceFirst(" ?%$", "");
        if (isAmbiguous(digits)) {
            throw InputException.of("error.ambiguous-number", typed, digits.replaceAll("[.,]", ""), digits + "0");
        }
        if (digits.matches("[-+]?\\d+(\\.\\d+)?") || !digits.matches("[-+−]?\\d[\\d.,\\h]*")) {
            return typed;
        }
        return eitherMark(digits)
                .map(number ->
                        (digits.startsWith("+") ? "+" : "") + number.toPlainString() + typed.substring(digits.length()))
                .orElse(typed);
    }

    /** Whether the one separator, as in 1.500, could mark either decimals or thousands. */
    public static boolean isAmbiguous(String text) {
        return NumberText.isAmbiguous(text);
    }

    /** Reads yes or no, which may also be written true or false. */
    public static boolean flag(String text) {
        if (!text.matches("(?i)true|false|yes|no")) {
            throw InputException.of("error.not-yes-or-no", text);
        }
        return text.matches("(?i)true|yes");
    }

    public static ZoneId zone(String text) {
        return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Names.nearest(text, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                        .map(name -> InputException.of("error.misspelt-zone", text, name))
                        .orElseGet(() -> InputException.of("error.unknown-zone", text))));
    }

    /** A length of time, such as "90 seconds", "20 minutes" or "10 years". */
    public static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw InputException.of("error.not-a-duration", text);
        }
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2).charAt(0)) {
            case 's' -> Duration.ofSeconds(amount);
            case 'm' -> Duration.ofMinutes(amount);
            case 'h' -> Duration.ofHours(amount);
            case 'd' -> Duration.ofDays(amount);
            default -> Duration.ofDays(366 * amount);
        };
    }

    public static BigDecimal positive(String text) {
        if (number(text).signum() <= 0) {
            throw InputException.of("error.not-positive", text);
        }
        return number(text);
    }
}
