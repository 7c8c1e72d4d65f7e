package dev.vigia.rules;

import dev.vigia.Names;
import java.util.Arrays;
import java.util.List;

/** The names of groups of readers. Any name will do; these two have a meaning of their own. */
public final class Audiences {
    /** Is told when the service needs attention. */
    public static final String OPERATOR = "operator";

    /** Sees only the statements and alerts of its own company. */
    public static final String COMPANY = "company";

    private Audiences() {}

    /** The folded names in a cell such as "Ministry | Analysts". */
    public static List<String> in(String cell) {
        return Arrays.stream(cell.split("[|,;]", -1))
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
