package dev.vigia.render;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One language's messages, numbers and dates. Templates know it as {@code t}. */
public final class Texts {
    /** Stands for a figure that is withheld or unknown. */
    public static final String NO_FIGURE = "–";

    private static final int MOST_DECIMALS = 15;
    private static final int WEEKDAY_LETTERS = 3;
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final Language language;
    private final List<String> variants;

    public Texts(Language language) {
        this(language, List.of());
    }

    private Texts(Language language, List<String> variants) {
        this.language = language;
        this.variants = List.copyOf(variants);
    }

    /** Returns these texts with variants: for the variant "week", the message "KEY.week" is used instead of "KEY". The first variant that has a message wins. */
    public Texts preferring(List<String> otherVariants) {
        return new Texts(language, otherVariants);
    }

    public Language language() {
        return language;
    }

    public Optional<String> find(String key) {
        return language.find(variantOf(key));
    }

    private String variantOf(String key) {
        for (String variant : variants) {
            if (language.find(key + "." + variant).isPresent()) {
                return key + "." + variant;
            }
        }
        return key;
    }

    /** Returns the message under {@code key}. Its numbers are rounded to whole ones, and its dates are spelt out. */
    public String say(String key, Object... arguments) {
        return language.find(new Message(
                        variantOf(key),
                        Arrays.stream(arguments).map(this::rounded).toList()))
                .orElseThrow(() -> InputException.of("error.no-such-message", key, language.code()));
    }

    /** Returns the message "{@code key}.FORM" for the plural form of the count, or else "{@code key}.many". */
    public String counted(String key, int count) {
        String form = key + "." + language.pluralOf(count);
        return say(find(form).isPresent() ? form : key + ".many", count);
    }

    private Object rounded(Object argument) {
        if (argument instanceof LocalDate date) {
            return date(date);
        }
        if (argument instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? rounded(number, 0) : NO_FIGURE;
        }
        return argument instanceof Message ? argument : argument.toString();
    }

    private static BigDecimal rounded(Number value, int decimals) {
        BigDecimal exact = value instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(value.doubleValue());
        return exact.setScale(decimals, RoundingMode.HALF_UP);
    }

    public String number(@Nullable Number value, int decimals) {
        if (value == null || !Double.isFinite(value.doubleValue())) {
            return NO_FIGURE;
        }
        return language.number(rounded(value, decimals));
    }

    /** Formats a number to about three significant digits. A whole number gets no decimals. */
    public String figure(double value) {
        return number(value, value == Math.rint(value) ? 0 : decimalsFor(Math.abs(value)));
    }

    static int decimalsFor(double size) {
        return size > 0 ? (int) Math.max(0, Math.min(MOST_DECIMALS, 2 - Math.floor(Math.log10(size)))) : 0;
    }

    public String whole(@Nullable Number value) {
        return number(value, 0);
    }

    /** Formats a number, with a plus sign if it is above zero. */
    public String signed(@Nullable Number value, int decimals) {
        String text = number(value, decimals);
        return value != null && value.doubleValue() > 0 && !text.equals(number(0, decimals)) ? "+" + text : text;
    }

    /** 0.256 is "26%". */
    public String percent(@Nullable Number share, int decimals) {
        return share == null || !Double.isFinite(share.doubleValue())
                ? NO_FIGURE
                : number(100 * share.doubleValue(), decimals) + "%";
    }

    public String signedPercent(@Nullable Number share) {
        return share == null || !Double.isFinite(share.doubleValue())
                ? NO_FIGURE
                : signed(100 * share.doubleValue(), 0) + "%";
    }

    /** A probability, which is never rounded to a certainty. */
    public String chance(@Nullable Number probability) {
        double value = probability == null ? Double.NaN : probability.doubleValue();
        return value > 0.99 ? ">99%" : value < 0.01 ? "<1%" : percent(value, 0);
    }

    public String date(LocalDate date) {
        return date(date, "long");
    }

    /** The date of a report, with its weekday and a capital. */
    public String dateline(LocalDate date) {
        String text = date(date, "full");
        return text.substring(0, 1).toUpperCase(language.locale()) + text.substring(1);
    }

    /** Formats a date in the pattern of the message "date.{@code style}". */
    public String date(LocalDate date, String style) {
        // The full stop of an abbreviation goes. One that follows a number, as in 31.12.2024, stays.
        String text = DateTimeFormatter.ofPattern(say("date." + style), language.locale())
                .format(date)
                .replaceAll("(?<=\\p{L})\\.", "");
        if (style.equals("weekday")) {
            return text.substring(0, Math.min(text.length(), WEEKDAY_LETTERS));
        }
        return style.equals("long") || style.equals("full") ? text : text.replace(' ', NO_BREAK_SPACE);
    }
}
