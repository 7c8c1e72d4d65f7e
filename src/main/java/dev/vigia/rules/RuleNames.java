package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates the names that Vigia's own tables use. A table holds one name for each rule, which identifies it in cases,
 * alerts and history. A name that has no translation, such as one that a user chose, is shown as it was typed.
 */
public final class RuleNames {
    private static final Pattern LISTED_NAME = Pattern.compile("[^|,;\\s](?:[^|,;]*[^|,;\\s])?");

    private RuleNames() {}

    /** Returns the name of a rule. "Long subsidy" is translated by the key {@code rules.rule.long_subsidy}. */
    public static Message ofRule(String name) {
        return Message.of("rules.rule." + Names.fold(name)).orElse(name);
    }

    /** Returns whether {@code typed} is the rule's name, or what a language shows for it. */
    public static boolean isCalled(String name, String typed, Languages languages) {
        return languages.namesShownAs("rules.rule", typed).contains(Names.fold(name))
                || Names.same(ownName(name, languages), ownName(typed, languages));
    }

    /** Returns the name of the default rule that a language shows as {@code typed}, or else {@code typed}. */
    private static String ownName(String typed, Languages languages) {
        Set<String> rules = languages.namesShownAs("rules.rule", typed);
        if (rules.size() != 1 || rules.contains(Names.fold(typed))) {
            return typed;
        }
        String rule = rules.iterator().next();
        return Languages.bundled()
                .english()
                .find("rules.rule." + rule)
                .filter(name -> Names.fold(name).equals(rule))
                .orElse(typed);
    }

    /** Returns a value of a text field, or an audience. "ministry" is translated by the key {@code rules.value.ministry}. */
    public static Message ofValue(String value) {
        return Message.of("rules.value." + Names.fold(value)).orElse(value);
    }

    /** Returns a cell with Vigia's own word in place of each that was typed as one of the languages shows it. */
    public static String untranslated(TableKind kind, RuleHeading heading, String cell, Languages languages) {
        if (heading instanceof RuleHeading.Test test) {
            return values(cell, test.field().ownNames(), languages);
        }
        if (!(heading instanceof RuleHeading.Outcome outcome)) {
            return heading instanceof RuleHeading.Name ? ownName(cell, languages) : cell;
        }
        TableKind.Result result = outcome.result();
        if (!result.choices().isEmpty()) {
            return choice(result.choices(), cell, languages).orElse(cell);
        }
        if (result.name().equals(Alert.AUDIENCE) || result.name().equals("signers")) {
            return values(cell, Audiences.USUAL, languages);
        }
        // The package's own labels can stay, because they are understood wherever the rule is used.
        return Decision.PLACEHOLDER
                .matcher(cell)
                .replaceAll(found -> Matcher.quoteReplacement(
                        kind.field(found.group(1)).isPresent()
                                ? found.group()
                                : Field.named(kind.fact(), found.group(1), languages)
                                        .map(field -> "{" + field.name() + "}")
                                        .orElse(found.group())));
    }

    /** Returns a list such as "região | idade" with the one of {@code names} that each of its items is shown for. */
    static String values(String list, List<String> names, Languages languages) {
        return names.isEmpty()
                ? list
                : LISTED_NAME.matcher(list).replaceAll(found -> {
                    String typed = found.group();
                    if (names.stream().anyMatch(name -> Names.same(name, typed))) {
                        return Matcher.quoteReplacement(typed);
                    }
                    Set<String> shown = languages.namesShownAs("rules.value", typed);
                    return Matcher.quoteReplacement(names.stream()
                            .filter(name -> shown.contains(Names.fold(name)))
                            .findFirst()
                            .orElse(typed));
                });
    }

    static Optional<String> choice(List<String> choices, String typed, Languages languages) {
        if (choices.contains(typed)) {
            return Optional.of(typed);
        }
        return choices.stream()
                .filter(choice -> Names.same(choice, typed))
                .findFirst()
                .or(() -> choices.stream()
                        .filter(choice -> languages.shows(TableKind.Result.label(choice), typed)
                                || languages.shows(ofValue(choice), typed))
                        .findFirst());
    }
}
