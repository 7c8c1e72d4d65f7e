package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Names;
import java.util.Arrays;
import java.util.List;

/** The names of groups of readers. Any name will do; these two have a meaning of their own. */
public final class Audiences {
    /** Is told when the service needs attention. */
    public static final String OPERATOR = "operator";

    /** Sees only the statements and alerts of its own company. */
    public static final String COMPANY = "company";

    /** The audiences that Vigia's own tables name, which the console shows translated. */
    static final List<String> USUAL = List.of("ministry", "epidemiology", "analysts", COMPANY, OPERATOR, "approver");

    private Audiences() {}

    /** The folded names in a cell such as "Ministry | Analysts". */
    public static List<String> in(String cell) {
        return in(cell, Languages.bundled());
    }

    /** The folded names in a cell. A usual audience may be typed as any of the languages shows it. */
    public static List<String> in(String cell, Languages languages) {
        return Arrays.stream(RuleNames.values(cell, USUAL, languages).split("[|,;]", -1))
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
