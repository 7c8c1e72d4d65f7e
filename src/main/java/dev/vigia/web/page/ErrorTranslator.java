package dev.vigia.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts errors and warnings into Portuguese, sentence by sentence. They are made and archived in English, before anyone
 * knows who will read them, so each is looked up by its English text, as with gettext. An unknown sentence stays as it is.
 */
final class ErrorTranslator {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    /** What comes before a part that is the user's own text, or the value of an option. Such a part is never translated. */
    private static final Pattern BEFORE_VERBATIM = Pattern.compile(".*(\"|=|--[a-z-]* ?|are:? |like )");
    /** A longer text is no sentence of Vigia's, and would be slow to match. */
    private static final int LONGEST_SENTENCE = 1000;

    /**
     * One sentence in both languages.
     *
     * @param fixed the English text around the parts that vary
     */
    private record Entry(List<String> fixed, Pattern pattern, String portuguese) {
        static Entry of(String english, String portuguese) {
            List<String> fixed = List.of(PLACEHOLDER.split(english, -1));
            return new Entry(
                    fixed,
                    Pattern.compile(fixed.stream().map(Pattern::quote).collect(Collectors.joining("(.*?)"))),
                    portuguese);
        }

        int length() {
            return fixed.stream().mapToInt(String::length).sum();
        }
    }

    /** The longest fixed texts come first, because they are the most certain matches. */
    private static final List<Entry> ENTRIES = lines().stream()
            .map(line -> line.split("\t", -1))
            .filter(pair -> pair.length == 2)
            .map(pair -> Entry.of(pair[0], pair[1]))
            .sorted(Comparator.comparingInt(Entry::length).reversed())
            .toList();

    private ErrorTranslator() {}

    /** Returns the lines of the catalogue, without its comments. */
    static List<String> lines() {
        try (InputStream file =
                requireNonNull(ErrorTranslator.class.getResourceAsStream("/dev/vigia/web/errors_pt.tsv"))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String toPortuguese(String message) {
        StringBuilder result = new StringBuilder();
        boolean isQuoted = false;
        int start = 0;
        for (int i = 0; i < message.length(); i++) {
            char letter = message.charAt(i);
            isQuoted = letter != '\n' && isQuoted != (letter == '"');
            boolean endsSentence = !isQuoted
                    && (letter == '.' || letter == '?')
                    && (i + 1 == message.length() || Character.isWhitespace(message.charAt(i + 1)));
            if (letter == '\n' || endsSentence || (letter == ' ' && i == start)) {
                result.append(
                        letter == '?'
                                ? sentence(message.substring(start, i + 1))
                                : sentence(message.substring(start, i)) + letter);
                start = i + 1;
            }
        }
        return result + sentence(message.substring(start));
    }

    /** A sentence may have places in front of it, each followed by a colon. */
    private static String sentence(String text) {
        if (text.length() > LONGEST_SENTENCE) {
            return text;
        }
        return translated(text).orElseGet(() -> {
            int colon = colonAfterPlace(text);
            return colon < 0 ? text : part(text.substring(0, colon)) + ": " + sentence(text.substring(colon + 2));
        });
    }

    private static int colonAfterPlace(String text) {
        int colon = text.indexOf(": ");
        while (colon >= 0 && !hasPairedQuotes(text.substring(0, colon))) {
            colon = text.indexOf(": ", colon + 1);
        }
        return colon;
    }

    private static String part(String text) {
        return text.startsWith("--")
                ? text.replace(" or --", " ou --")
                : translated(text).orElse(text);
    }

    private static Optional<String> translated(String text) {
        return ENTRIES.stream()
                .filter(entry -> entry.fixed.stream().allMatch(text::contains))
                .flatMap(entry -> filled(entry, text))
                .findFirst();
    }

    private static Stream<String> filled(Entry entry, String text) {
        Matcher found = entry.pattern.matcher(text);
        if (!found.matches()) {
            return Stream.empty();
        }
        // A first part that takes in a place, or half of a quotation, shows that this is another sentence.
        if (entry.fixed.get(0).isEmpty()
                && (colonAfterPlace(found.group(1)) >= 0
                        || !hasPairedQuotes(found.group(1))
                        || (entry.fixed.get(1).startsWith(", ") && colonAfterPlace(text) >= 0))) {
            return Stream.empty();
        }
        return Stream.of(PLACEHOLDER.matcher(entry.portuguese).replaceAll(placeholder -> {
            int number = Integer.parseInt(placeholder.group(1));
            String value = found.group(number + 1);
            return Matcher.quoteReplacement(
                    BEFORE_VERBATIM.matcher(entry.fixed.get(number)).matches() ? value : part(value));
        }));
    }

    private static boolean hasPairedQuotes(String text) {
        return text.chars().filter(letter -> letter == '"').count() % 2 == 0;
    }
}
