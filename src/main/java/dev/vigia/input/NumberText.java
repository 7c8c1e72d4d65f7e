package dev.vigia.input;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.input.ReadOption.DecimalMark;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one number as people write it: 1.234,56, 1 234.56, (123), 15%, € 12, or 98 (p) for provisional. */
final class NumberText {
    private static final String CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|ST[DN]|Db|RM)";
    private static final Pattern SHAPE = Pattern.compile(
            "'?(?<open>\\()?(?<sign>[-+−–])? ?" + CURRENCY + "? ?(?<sign2>[-−])?"
                    + "(?<digits>[.,]?\\d[\\d.,' ’]*?)(?<exponent>[eE][-+]?\\d{1,3})? ?(?<percent>%)? ?" + CURRENCY
                    + "?(?<close>\\))?(?<sign3>-)?(?: ?(?:\\*+|&|┴|\\([perPER]\\)|\\[[perb]])| (?:[bepru]{1,3}|[PER]|Po|Pe|Rv))?");
    private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    /** South Asia groups the digits above a thousand in twos, as in 12,34,567. */
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d*|\\d{1,3}([,' ’]\\d{3})+|\\d{1,2}(,\\d\\d)+,\\d{3})(\\.\\d*)?");

    private static final Pattern WITH_COMMA = Pattern.compile("(\\d*|\\d{1,3}([.' ’]\\d{3})+)(,\\d*)?");
    private static final int LONGEST = 60;

    private NumberText() {}

    static boolean isNumber(String text) {
        return parse(text, DecimalMark.POINT).isPresent()
                || parse(text, DecimalMark.COMMA).isPresent();
    }

    /** Whether the one separator could mark either decimals or thousands. */
    static boolean isAmbiguous(String text) {
        Matcher shape = SHAPE.matcher(text);
        return text.length() <= LONGEST
                && shape.matches()
                && shape.group("exponent") == null
                && AMBIGUOUS.matcher(shape.group("digits")).matches();
    }

    /** The decimal mark that this number can only have, if it shows one. */
    static Optional<DecimalMark> evidence(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        boolean point = parse(text, DecimalMark.POINT).isPresent();
        return point == parse(text, DecimalMark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    static Optional<BigDecimal> parse(String text, DecimalMark mark) {
        if (text.length() > LONGEST || DateText.hasNoDigit(text)) {
            return Optional.empty();
        }
        Matcher shape = SHAPE.matcher(text);
        if (!shape.matches() || (shape.group("open") == null) != (shape.group("close") == null)) {
            return Optional.empty();
        }
        String digits = shape.group("digits");
        char decimal = mark == DecimalMark.POINT ? '.' : ',';
        String plain = digits.chars()
                .filter(c -> c == decimal || Character.isDigit(c))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .replace(',', '.');
        boolean grouped = plain.length() < digits.length();
        boolean wrongGroups = grouped && (digits.startsWith("0") || shape.group("exponent") != null);
        if (wrongGroups
                || !(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(digits)
                        .matches()) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(plain + requireNonNullElse(shape.group("exponent"), ""));
        boolean negative = Stream.of("open", "sign", "sign2", "sign3")
                .map(shape::group)
                .anyMatch(sign -> sign != null && !sign.equals("+"));
        return Optional.of((negative ? value.negate() : value).movePointLeft(shape.group("percent") == null ? 0 : 2))
                .filter(number -> Double.isFinite(number.doubleValue()));
    }
}
