package dev.vigia.rules;

import dev.vigia.input.Source;

/** Where rules come from. */
public interface RuleFiles {
    /** The table called {@code name}, in CSV or Excel. */
    Source table(String name);

    /** The file {@code name}.drl. */
    Source logic(String name);
}
