package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;

/**
 * Translates the names that Vigia's own tables use. A table holds one name for each rule, which identifies it in cases,
 * alerts and history. A name that has no translation, such as one that a user chose, is shown as it was typed.
 */
public final class RuleNames {
    private RuleNames() {}

    /** Returns the name of a rule. "Long subsidy" is translated by the key {@code rules.rule.long_subsidy}. */
    public static Message ofRule(String name) {
        return Message.of("rules.rule." + Names.fold(name)).orElse(name);
    }

    /** Returns whether {@code typed} is the rule's name, or what a language shows for it. */
    public static boolean isCalled(String name, String typed, Languages languages) {
        return Names.same(name, typed)
                || languages.namesShownAs("rules.rule", typed).contains(Names.fold(name));
    }

    /** Returns a value of a text field, or an audience. "ministry" is translated by the key {@code rules.value.ministry}. */
    public static Message ofValue(String value) {
        return Message.of("rules.value." + Names.fold(value)).orElse(value);
    }
}
