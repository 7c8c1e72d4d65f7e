package dev.vigia.rules;

import dev.vigia.input.Source;
import java.util.List;

/** Where rules come from. */
public interface RuleFiles {
    /** The table called {@code name}, in CSV or Excel. */
    Source table(String name);

    /** The file {@code name}.drl. */
    Source logic(String name);

    /** Is shown the facts that a table is asked about, on any thread. */
    default void witness(TableKind table, List<Fact> facts) {}
}
