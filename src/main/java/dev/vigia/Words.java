package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The product's own sentences in one language, from the {@code words_LANG.properties} beside a class. That file can
 * list more files under the key {@code parts}; each is named {@code words-PART_LANG.properties}.
 */
public final class Words {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final Map<String, Words> LOADED = new ConcurrentHashMap<>();

    private final Properties sentences = new Properties();
    private final String language;

    private Words(String folder, String language) {
        this.language = language;
        load(folder, "words");
        find("parts")
                .ifPresent(parts -> Arrays.stream(parts.split(" ")).forEach(part -> load(folder, "words-" + part)));
    }

    private void load(String folder, String name) {
        try (Reader text = new InputStreamReader(
                requireNonNull(Words.class.getResourceAsStream(folder + name + "_" + language + ".properties")),
                UTF_8)) {
            sentences.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the sentences of the package of {@code beside}. {@code language} is "pt" or "en". */
    public static Words of(Class<?> beside, String language) {
        return of(beside.getPackageName(), language);
    }

    public static Words of(String packageName, String language) {
        return LOADED.computeIfAbsent(
                packageName + " " + language, unused -> new Words("/" + packageName.replace('.', '/') + "/", language));
    }

    public String language() {
        return language;
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(sentences.getProperty(key));
    }

    /**
     * Returns the sentence under {@code key}, with {0}, {1} and so on replaced by the arguments.
     *
     * @throws IllegalArgumentException if there is no such key
     */
    public String say(String key, Object... arguments) {
        return ARGUMENT.matcher(find(key).orElseThrow(() -> new IllegalArgumentException("no words for " + key)))
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(found.group(1))])));
    }
}
