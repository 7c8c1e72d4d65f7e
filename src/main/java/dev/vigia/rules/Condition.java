package dev.vigia.rules;

import dev.vigia.Names;
import java.time.LocalDate;
import java.util.Arrays;

/**
 * One filled cell of a decision table. Its value is data that a rule is handed, and never part of the rule's source.
 *
 * @param value a Double, Boolean, LocalDate or String, as the field requires
 */
public record Condition(Field field, Operator operator, Object value) {
    /** An unknown number (NaN) meets no condition. Text ignores case and accents, and "a | b" means either. */
    public boolean holds(Object actual) {
        return switch (field.type()) {
            case NUMBER -> {
                double number = ((Number) actual).doubleValue();
                yield !Double.isNaN(number) && operator.accepts(Double.compare(number + 0.0, (Double) value + 0.0));
            }
            case DATE -> operator.accepts(((LocalDate) actual).compareTo((LocalDate) value));
            case FLAG -> operator.accepts(actual.equals(value) ? 0 : 1);
            case TEXT ->
                operator.accepts(
                        Arrays.stream(value.toString().split("\\|", -1))
                                        .anyMatch(one -> Names.same(one, actual.toString()))
                                ? 0
                                : 1);
        };
    }
}
