package dev.vigia;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people type them, and suggests the one that was meant. */
public final class Names {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}+<>]+");

    /** Symbols, a minus at either end of a word, and the vowel marks that tell words apart in Asian scripts. */
    private static final Pattern SIGNS = Pattern.compile(
            "[\\p{Sm}\\p{Sc}\\p{So}%‰!&&[^+<>|]]|^[-−–](?=\\d)|(?<=[\\p{L}\\p{N}])[-−–]$|[\\p{M}&&[^\\p{InCombiningDiacriticalMarks}]]");

    private static final int MOST_LISTED = 30;

    private Names() {}

    /**
     * Returns the name in lower case, without accents, and with underscores between words. "Data do Óbito" becomes
     * "data_do_obito".
     */
    public static String fold(String name) {
        if (name.chars().allMatch(c -> (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'))) {
            return name;
        }
        String plain =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        return SEPARATORS
                .matcher(plain)
                .replaceAll(" ")
                .strip()
                .replace(' ', '_')
                .toLowerCase(Locale.ROOT);
    }

    /** Folds a label of the data. Unlike {@link #fold} it keeps every sign, so that "≤65" and "≥65" stay apart. */
    public static String labelKey(String label) {
        if (label.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == ' '))) {
            return fold(label);
        }
        String plain = Normalizer.normalize(
                label.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠"), Normalizer.Form.NFC);
        return fold(SIGNS.matcher(plain)
                .replaceAll(sign -> "-−–".contains(sign.group())
                        ? " minus "
                        : " u" + Integer.toHexString(sign.group().codePointAt(0)) + " "));
    }

    /** Returns whether two labels of the data differ only in case, accents or spacing. */
    public static boolean sameLabel(String one, String other) {
        return one.equals(other) || labelKey(one).equals(labelKey(other));
    }

    /** Returns whether two names differ only in case, accents, spacing or punctuation. */
    public static boolean same(String one, String other) {
        return one.equals(other) || fold(one).equals(fold(other));
    }

    /** Returns whether {@code typed} could be a misspelling of {@code known}. */
    public static boolean isNear(String typed, String known) {
        return !typed.isEmpty() && distance(typed, known) <= Math.max(2, typed.length() / 3);
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(fold(one), fold(other));
    }

    /** Returns the known name that is closest to {@code typed}, if {@code typed} could be a misspelling of it. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> isNear(typed, name));
    }

    /** Returns the remedy for an unknown name. It lists the choices, and suggests the nearest one if any is near. */
    public static Message choices(String unknown, Collection<String> known) {
        Message choices = Message.of("choices.all", Message.firstOf(known, MOST_LISTED));
        return nearest(unknown, known)
                .map(name -> Message.of("choices.nearest", name, choices))
                .orElse(choices);
    }

    /** Returns an enum constant as users write it: {@code CHAIN_LADDER} is "chain-ladder". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns the constant that {@code typed} names, or that one of the package's languages shows so.
     *
     * @param what the kind of thing that is chosen, for the error; the message "noun.WHAT" translates it
     * @throws InputException if no constant has that name
     */
    public static <E extends Enum<E>> E choose(Class<E> type, String typed, String what) {
        for (E constant : type.getEnumConstants()) {
            if (fold(constant.name()).equals(fold(typed))) {
                return constant;
            }
        }
        List<String> known =
                Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
        return Languages.bundled()
                .choice(known, typed)
                .map(name -> type.getEnumConstants()[known.indexOf(name)])
                .orElseThrow(() -> InputException.of(
                        "error.unknown-choice",
                        typed,
                        Message.of("noun." + what.replace(' ', '-')).orElse(what),
                        choices(typed, known)));
    }
}
