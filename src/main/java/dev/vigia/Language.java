package dev.vigia;

import com.ibm.icu.text.PluralRules;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns messages into the text of one language. Its words come from files alone. */
public final class Language {
    private final String code;
    private final Supplier<Map<String, String>> files;
    private final @Nullable Language fallback;
    private volatile @Nullable Map<String, String> words;

    /** The files are read on first use, because most commands speak only one language. */
    Language(String code, Supplier<Map<String, String>> files, @Nullable Language fallback) {
        this.code = code;
        this.files = files;
        this.fallback = fallback;
    }

    /** Returns the code that ends the names of the language's files, such as "pt". */
    public String code() {
        return code;
    }

    /** Returns the locale that decides how numbers, months and plurals are written. */
    public Locale locale() {
        return Locale.forLanguageTag(ownWords().getOrDefault("language.locale", code));
    }

    /** Returns what the language's own speakers call it. */
    public String name() {
        String known = locale().getDisplayName(locale());
        return ownWords()
                .getOrDefault(
                        "language.name",
                        known.isEmpty() ? code : known.substring(0, 1).toUpperCase(locale()) + known.substring(1));
    }

    /** Returns what the language's files hold, by key, without anything that it takes from another language. */
    public Map<String, String> ownWords() {
        Map<String, String> known = words;
        if (known == null) {
            known = files.get();
            words = known;
        }
        return known;
    }

    /** Returns whether the words under {@code key} are taken from English, because this language has none. */
    public boolean lacks(String key) {
        return fallback != null && !ownWords().containsKey(key) && (fallback.fallback == null || fallback.lacks(key));
    }

    /** Returns whether a text that someone wrote in several languages is taken from English, because this one was left out. */
    public boolean lacks(Message translated) {
        return fallback != null
                && !translated.isEmpty()
                && !translated.translations().containsKey(code)
                && (fallback.fallback == null || fallback.lacks(translated));
    }

    /** Returns the words under {@code key} as the file has them, with their placeholders. */
    public Optional<String> find(String key) {
        String own = ownWords().get(key);
        return own != null || fallback == null ? Optional.ofNullable(own) : fallback.find(key);
    }

    /** Returns the text of the message. An unknown key is shown with its arguments, so that an error is never lost. */
    public String say(Message message) {
        return find(message)
                .orElseGet(() -> message.key().startsWith("#")
                        ? ""
                        : (message.key() + " " + say(Message.joined(", ", message.arguments()))).strip());
    }

    public String say(String key, Object... arguments) {
        return say(Message.of(key, arguments));
    }

    /** Returns the text of the message, if this language or English has words for it. */
    public Optional<String> find(Message message) {
        List<Object> arguments = message.arguments();
        return switch (message.key()) {
            case Message.JOINED ->
                Optional.of(arguments.stream()
                        .skip(1)
                        .map(this::show)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(show(arguments.get(0)))));
            case Message.FIRST_KNOWN -> find((Message) arguments.get(0)).or(() -> find((Message) arguments.get(1)));
            case Message.TRANSLATED -> translation(message.translations());
            case Message.PART -> part((Message) arguments.get(0), ((Number) arguments.get(1)).intValue());
            default -> find(message.key()).map(pattern -> Placeholders.fill(pattern, arguments, this));
        };
    }

    private Optional<String> translation(Map<String, String> texts) {
        String own = texts.get(code);
        return own != null || fallback == null ? Optional.ofNullable(own) : fallback.translation(texts);
    }

    private Optional<String> part(Message whole, int index) {
        String[] parts = find(whole).map(text -> text.split("; ", -1)).orElse(new String[0]);
        if (index < parts.length) {
            return Optional.of(parts[index]);
        }
        return fallback == null ? Optional.empty() : fallback.part(whole, index);
    }

    /** Returns the form that the language uses with this count: zero, one, two, few, many or other. */
    public String pluralOf(Number count) {
        return PluralRules.forLocale(locale()).select(count.doubleValue());
    }

    String show(Object argument) {
        if (argument instanceof Message message) {
            return say(message);
        }
        if (argument instanceof LocalDate date) {
            return DateTimeFormatter.ISO_LOCAL_DATE.format(date);
        }
        return argument instanceof BigDecimal number ? number(number) : argument.toString();
    }

    /** Writes a number with the decimals that it has. */
    public String number(BigDecimal number) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale());
        symbols.setMinusSign('−');
        DecimalFormat format = new DecimalFormat("#,##0", symbols);
        format.setMinimumFractionDigits(Math.max(0, number.scale()));
        return format.format(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language language && code.equals(language.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }
}
