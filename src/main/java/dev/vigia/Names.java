package dev.vigia;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people type them, and suggests the one that was meant. */
public final class Names {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}+<>]+");
    private static final int MOST_LISTED = 30;

    private Names() {}

    /** Lower case, no accents, words joined by underscores: "Data do Óbito" becomes "data_do_obito". */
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

    /** Whether two names differ only in case, accents or spacing. */
    public static boolean same(String one, String other) {
        return one.equals(other) || fold(one).equals(fold(other));
    }

    /** Whether {@code typed} could be a slip for {@code known}. */
    public static boolean isNear(String typed, String known) {
        return !typed.isEmpty() && distance(typed, known) <= Math.max(2, typed.length() / 3);
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(fold(one), fold(other));
    }

    /** The known name that {@code typed} is most likely a slip for, if any. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> isNear(typed, name));
    }

    /** A remedy for an unknown name: the nearest known one if any is near, and the list of choices. */
    public static String suggest(String unknown, Collection<String> known) {
        String choices = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "");
        return nearest(unknown, known)
                .map(name -> "Did you mean \"" + name + "\"? The choices are: " + choices)
                .orElse("The choices are: " + choices);
    }

    /** How users write an enum constant: {@code CHAIN_LADDER} is "chain-ladder". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that {@code typed} names; {@code what} words the error when there is none. */
    public static <E extends Enum<E>> E choose(Class<E> type, String typed, String what) {
        for (E constant : type.getEnumConstants()) {
            if (fold(constant.name()).equals(fold(typed))) {
                return constant;
            }
        }
        List<String> known =
                Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
        throw new InputException("\"" + typed + "\" is not a known " + what, suggest(typed, known));
    }
}
