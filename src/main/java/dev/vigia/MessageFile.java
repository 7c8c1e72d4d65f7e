package dev.vigia;

import java.io.IOException;
import java.io.StringReader;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of messages, named {@code messages_LANGUAGE.properties} or {@code messages-PART_LANGUAGE.properties}.
 *
 * @param language a code such as "es" or "pt-BR"
 * @param text reads the file
 */
public record MessageFile(String name, String language, Supplier<String> text) {
    /** The general file of a language comes after its parts, so that it can replace any message. */
    public static final Comparator<MessageFile> ORDER = Comparator.comparing(MessageFile::name);

    private static final Pattern NAME = Pattern.compile(
            "(?:.*[/\\\\])?messages(?:-[\\p{L}\\d-]+)?_([a-zA-Z]{2,3})(?:[-_]([A-Z]{2}))?\\.properties");

    /** Returns the file, if its name is that of a file of messages. */
    public static Optional<MessageFile> of(String name, Supplier<String> text) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? Optional.of(new MessageFile(name, code(parts), text)) : Optional.empty();
    }

    /** Returns the language of a column that is headed "{@code name}_LANGUAGE", such as message_es or label_pt-BR. */
    public static Optional<String> languageOfColumn(String name, String heading) {
        Matcher parts = Pattern.compile(name + "_([a-z]{2,3})(?:_([a-z]{2}))?").matcher(Names.fold(heading));
        return parts.matches() ? Optional.of(code(parts)) : Optional.empty();
    }

    private static String code(Matcher parts) {
        return parts.group(1).toLowerCase(Locale.ROOT)
                + (parts.group(2) == null ? "" : "-" + parts.group(2).toUpperCase(Locale.ROOT));
    }

    /** Raises the error of {@link #read} now, if there is one. Only a backslash can cause it. */
    public void check() {
        if (text.get().contains("\\")) {
            read();
        }
    }

    /**
     * Returns the words under each key.
     *
     * @throws InputException if the file cannot be read as a list of keys and texts
     */
    public Map<String, String> read() {
        Properties lines = new Properties();
        try {
            lines.load(new StringReader(text.get()));
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.of("error.not-a-message-file").at(name);
        }
        Map<String, String> words = new HashMap<>();
        lines.forEach((key, value) -> words.put(key.toString(), value.toString()));
        return words;
    }
}
