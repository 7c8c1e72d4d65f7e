package dev.vigia.rules;

import dev.vigia.Names;

/**
 * Translates the names that Vigia's own tables use. A table holds one name for each rule, which identifies it in cases,
 * alerts and history. A name that has no translation, such as one that a user chose, is shown as it was typed.
 */
public final class RuleNames {
    private RuleNames() {}

    /** Returns the name of a rule. "Long subsidy" is translated by the key {@code rule.long_subsidy}. */
    public static Phrase ofRule(String name) {
        return Phrase.firstOf(name, "rule." + Names.fold(name));
    }

    /** Returns a value of a text field, or an audience. "ministry" is translated by the key {@code value.ministry}. */
    public static Phrase ofValue(String value) {
        return Phrase.firstOf(value, "value." + Names.fold(value));
    }
}
