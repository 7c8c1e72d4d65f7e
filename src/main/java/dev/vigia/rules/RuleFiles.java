package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.input.Source;
import java.util.List;

/** Where rules come from. */
public interface RuleFiles {
    /** The table called {@code name}, in CSV or Excel. */
    Source table(String name);

    /** The file {@code name}.drl. */
    Source logic(String name);

    /** Returns the languages in which a heading or a value may be typed. */
    default Languages languages() {
        return Languages.bundled();
    }

    /** Receives the facts that a table is tested on, so that they can be explained. Any thread may call it. */
    default void witness(TableKind table, List<Fact> facts) {}
}
