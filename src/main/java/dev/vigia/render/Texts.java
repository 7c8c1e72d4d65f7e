package dev.vigia.render;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One language's messages, numbers and dates. Templates know it as {@code t}. */
public final class Texts {
    /** Stands for a figure that is withheld or unknown. */
    public static final String NO_FIGURE = "–";

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final int MOST_DECIMALS = 15;
    private static final int WEEKDAY_LETTERS = 3;
    private static final char NO_BREAK_SPACE = '\u00A0';

    /** The messages by the digests of their files, since every run asks for them several times. They are never changed. */
    private static final Map<List<String>, Properties> LOADED = new ConcurrentHashMap<>();

    private static final int MOST_LOADED = 16;

    private final Language language;
    private final Properties messages;
    private final List<String> variants;
    private final DecimalFormatSymbols symbols;

    /** A workspace's messages replace the defaults one by one, so its file need hold only those it changes. */
    public Texts(Workspace workspace, Language language) {
        this.language = language;
        messages = messagesOf(Stream.concat(
                        files(language).stream()
                                .map(path -> workspace.bundled(path).orElseThrow()),
                        files(language).stream().flatMap(path -> workspace.own(path).stream()))
                .toList());
        variants = List.of();
        symbols = DecimalFormatSymbols.getInstance(language.locale());
        symbols.setMinusSign('−');
    }

    private Texts(Texts plain, List<String> variants) {
        language = plain.language;
        messages = plain.messages;
        symbols = plain.symbols;
        this.variants = List.copyOf(variants);
    }

    /** Returns these texts with variants: for the variant "week", the message "KEY.week" is used instead of "KEY". The first variant that has a message wins. */
    public Texts preferring(List<String> otherVariants) {
        return new Texts(this, otherVariants);
    }

    /** Returns the paths of a language's messages. The general file is last, so that it can replace any message. */
    public static List<String> files(Language language) {
        return Stream.of("-mortality", "-forecast", "-prices", "-service", "-release", "")
                .map(part -> "report-templates/messages" + part + "_" + language.code() + ".properties")
                .toList();
    }

    private static Properties messagesOf(List<Source> sources) {
        if (LOADED.size() > MOST_LOADED) {
            LOADED.clear();
        }
        return LOADED.computeIfAbsent(sources.stream().map(Source::digest).toList(), unused -> {
            Properties messages = new Properties();
            sources.forEach(source -> load(source, messages));
            return messages;
        });
    }

    private static void load(Source source, Properties messages) {
        try {
            messages.load(new StringReader(source.text()));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    source.name(), "it is not a list of \"key = text\" lines", "Check the backslashes in it");
        }
    }

    public Language language() {
        return language;
    }

    public Optional<String> find(String key) {
        for (String variant : variants) {
            String message = messages.getProperty(key + "." + variant);
            if (message != null) {
                return Optional.of(message);
            }
        }
        return Optional.ofNullable(messages.getProperty(key));
    }

    /** The message under {@code key}, with {0}, {1}... replaced by the arguments. */
    public String say(String key, Object... arguments) {
        String message = find(key)
                .orElseThrow(() -> new InputException(
                        "there is no message \"" + key + "\"",
                        "Add it to report-templates/messages_" + language.code() + ".properties"));
        return ARGUMENT.matcher(message).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index < arguments.length ? show(arguments[index]) : found.group());
        });
    }

    /** The message under "{@code key}.one" or "{@code key}.many", with the count as {0}. */
    public String counted(String key, int count) {
        return say(key + (count == 1 ? ".one" : ".many"), count);
    }

    private String show(Object argument) {
        if (argument instanceof LocalDate date) {
            return date(date);
        }
        return argument instanceof Number number ? number(number, 0) : argument.toString();
    }

    public String number(@Nullable Number value, int decimals) {
        if (value == null || !Double.isFinite(value.doubleValue())) {
            return NO_FIGURE;
        }
        BigDecimal exact = value instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(value.doubleValue());
        DecimalFormat format = new DecimalFormat("#,##0", symbols);
        format.setMinimumFractionDigits(decimals);
        return format.format(exact.setScale(decimals, RoundingMode.HALF_UP));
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
        String text = DateTimeFormatter.ofPattern(say("date." + style), language.locale())
                .format(date)
                .replace(".", "");
        if (style.equals("weekday")) {
            return text.substring(0, Math.min(text.length(), WEEKDAY_LETTERS));
        }
        return style.equals("long") || style.equals("full") ? text : text.replace(' ', NO_BREAK_SPACE);
    }
}
