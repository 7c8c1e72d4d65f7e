package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Names;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One filled cell of a decision table. Its value is data that a rule is handed, and never part of the rule's source.
 *
 * @param value a Double, Boolean, LocalDate or String, as the field requires
 */
public record Condition(Field field, Operator operator, Object value) {
    private static final int MOST_REMEMBERED = 50_000;

    /** A replay compares the same few names millions of times. */
    private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

    private static final Map<String, String> DIMENSIONS = new ConcurrentHashMap<>();
    private static final Map<String, Set<String>> ALTERNATIVES = new ConcurrentHashMap<>();

    /** An unknown number (NaN) meets no condition. Text ignores case and accents, and "a | b" means either. */
    public boolean holds(Object actual) {
        return switch (field.type()) {
            case NUMBER -> {
                double number = ((Number) actual).doubleValue();
                yield !Double.isNaN(number) && operator.accepts(Double.compare(number + 0.0, (Double) value + 0.0));
            }
            case DATE -> operator.accepts(((LocalDate) actual).compareTo((LocalDate) value));
            case FLAG -> operator.accepts(actual.equals(value) ? 0 : 1);
            case TEXT -> operator.accepts(lists(actual.toString()) ? 0 : 1);
        };
    }

    /** A cell that says "grupo" is read as "group", and must still match a dimension that the data call "grupo". */
    private boolean lists(String actual) {
        String name = remembered(FOLDED, actual, Names::fold);
        return alternatives().contains(name)
                || (field.isDimension()
                        && alternatives()
                                .contains(remembered(
                                        DIMENSIONS,
                                        name,
                                        typed -> RuleNames.values(typed, field.ownNames(), Languages.bundled()))));
    }

    public boolean holdsFor(Fact fact) {
        return holds(field.valueIn(fact));
    }

    /** The folded names that the cell lists. */
    public Set<String> alternatives() {
        return remembered(
                ALTERNATIVES,
                value.toString(),
                text -> Arrays.stream(text.split("\\|", -1)).map(Names::fold).collect(Collectors.toUnmodifiableSet()));
    }

    private static <T> T remembered(Map<String, T> memory, String key, Function<String, T> work) {
        T known = memory.get(key);
        if (known != null) {
            return known;
        }
        if (memory.size() > MOST_REMEMBERED) {
            memory.clear();
        }
        return memory.computeIfAbsent(key, work);
    }
}
