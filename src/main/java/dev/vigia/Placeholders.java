package dev.vigia;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The syntax of the words of a message: {0}, and {0, plural, one {a day} other {{0} days}}. */
public final class Placeholders {
    private static final String FORM = "(=\\d+|zero|one|two|few|many|other)\\s*\\{((?:[^{}]++|\\{\\d})*+)}";
    private static final Pattern FORMS = Pattern.compile(FORM);
    private static final Pattern ARGUMENT =
            Pattern.compile("\\{(\\d)(?:\\s*,\\s*plural\\s*,((?:\\s*" + FORM + ")+)\\s*)?}");
    private static final Pattern START = Pattern.compile("\\{(\\d)\\s*[,}]");
    private static final Pattern UNFINISHED = Pattern.compile("\\{\\d");

    private Placeholders() {}

    /** Replaces the placeholders. What an argument holds is never read as a placeholder. */
    static String fill(String words, List<Object> arguments, Language language) {
        if (arguments.isEmpty()) {
            return words;
        }
        return ARGUMENT.matcher(words).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            if (index >= arguments.size()) {
                return Matcher.quoteReplacement(found.group());
            }
            Object argument = arguments.get(index);
            return Matcher.quoteReplacement(
                    found.group(2) == null
                            ? language.show(argument)
                            : fill(form(found, argument, language), arguments, language));
        });
    }

    private static String form(MatchResult plural, Object count, Language language) {
        Map<String, String> forms = formsOf(plural);
        String other = forms.getOrDefault("other", "{" + plural.group(1) + "}");
        return count instanceof BigDecimal number
                ? forms.getOrDefault("=" + number.toPlainString(), forms.getOrDefault(language.pluralOf(number), other))
                : other;
    }

    private static Map<String, String> formsOf(MatchResult plural) {
        Map<String, String> forms = new HashMap<>();
        FORMS.matcher(plural.group(2))
                .results()
                .forEach(form -> forms.put(form.group(1), form.group(2).replace("#", "{" + plural.group(1) + "}")));
        return forms;
    }

    /** Returns whether every placeholder is closed, and every plural has the form "other". */
    static boolean areWellFormed(String words) {
        Matcher found = ARGUMENT.matcher(words);
        while (found.find()) {
            if (found.group(2) != null && !formsOf(found).containsKey("other")) {
                return false;
            }
        }
        return !UNFINISHED.matcher(found.replaceAll("")).find();
    }

    /** Returns the numbers of the arguments that the words use. */
    public static SortedSet<Integer> in(String words) {
        return START.matcher(words)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns how many arguments the words need. */
    static int count(String words) {
        return in(words).stream().mapToInt(index -> index + 1).max().orElse(0);
    }
}
