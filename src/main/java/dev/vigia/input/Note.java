package dev.vigia.input;

import dev.vigia.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One sentence of a {@link Reading}, which can be said in either language.
 *
 * @param key the sentence's key in {@code words_en.properties}
 * @param arguments names and figures from the file, which are the same in both languages
 */
public record Note(Level level, String key, List<String> arguments) {
    private static final Pattern WORD = Pattern.compile("\0([\\w-]+)\0");

    /** Where the note is shown. Each level is also shown wherever those before it are. */
    public enum Level {
        /** Only in {@code vigia inspect}, because it tells of rows that a report for an earlier date must not see. */
        OVERVIEW,
        /** In a report's annex. */
        DETAIL,
        /** On standard error: something that Vigia decided, or left out, without being told. */
        ASSUMED,
        /** As a warning: something that may make a figure wrong. */
        WARNING
    }

    /** Returns a part of an argument that stands for the words under {@code key}, in the reader's language. */
    public static String word(String key) {
        return "\0" + key + "\0";
    }

    public String in(String language) {
        Words words = Words.of(Note.class, language);
        return WORD.matcher(words.say(key, arguments.toArray()))
                .replaceAll(found -> words.find(found.group(1)).orElse(""));
    }

    /** Returns a sentence in English that names the option which would change the reading, if there is one. */
    public Optional<String> advice() {
        return Words.of(Note.class, "en").find(key + ".advice");
    }
}
