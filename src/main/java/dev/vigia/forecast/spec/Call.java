package dev.vigia.forecast.spec;

import dev.vigia.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A specification as written: a name, with arguments in brackets that are specifications themselves or {@code key=value}.
 *
 * @param groups each bracket's plain arguments: {@code sarima(0,1,1)(0,1,1)} has two groups
 */
record Call(String name, List<List<Call>> groups, Map<String, Double> settings) {
    private static final int LONGEST = 500;
    private static final Pattern WORD = Pattern.compile("\\s*([-+\\w.]+)\\s*");

    static Call parse(String text) {
        if (text.length() > LONGEST) {
            throw InputException.of("error.model-too-long", LONGEST);
        }
        Parser parser = new Parser(
                text.replace(';', ',').replace('[', '(').replace(']', ')').toLowerCase(Locale.ROOT));
        Call call = parser.call();
        if (parser.position < text.length()) {
            throw parser.unexpected();
        }
        return call;
    }

    List<Call> arguments() {
        return groups.stream().flatMap(List::stream).toList();
    }

    private static final class Parser {
        private final String text;
        private int position;

        Parser(String text) {
            this.text = text;
        }

        Call call() {
            String name = word();
            List<List<Call>> groups = new ArrayList<>();
            Map<String, Double> settings = new HashMap<>();
            while (take('(')) {
                List<Call> group = new ArrayList<>();
                for (boolean more = !take(')'); more; more = !take(')')) {
                    Call argument = call();
                    if (take('=')) {
                        settings.put(argument.name, number(word()));
                    } else {
                        group.add(argument);
                    }
                    if (!take(',') && !text.startsWith(")", position)) {
                        throw unexpected();
                    }
                }
                groups.add(group);
            }
            // The season may follow the last bracket, as in sarima(0,1,1)(0,1,1)12.
            if (!groups.isEmpty() && position < text.length() && Character.isDigit(text.charAt(position))) {
                groups.add(List.of(new Call(word(), List.of(), Map.of())));
            }
            return new Call(name, groups, settings);
        }

        private String word() {
            Matcher word = WORD.matcher(text).region(position, text.length());
            if (!word.lookingAt()) {
                throw unexpected();
            }
            position = word.end();
            return word.group(1);
        }

        private boolean take(char expected) {
            boolean found = position < text.length() && text.charAt(position) == expected;
            while (found && ++position < text.length() && text.charAt(position) == ' ') {
                // Spaces after a mark mean nothing.
            }
            return found;
        }

        private static double number(String word) {
            if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d\\d?)?")) {
                throw InputException.of("error.model-parameter-not-a-number", word);
            }
            return Double.parseDouble(word);
        }

        InputException unexpected() {
            return InputException.of("error.unreadable-model", text, String.valueOf(position + 1));
        }
    }
}
