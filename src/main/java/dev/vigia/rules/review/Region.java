package dev.vigia.rules.review;

import dev.vigia.Names;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.Unit;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts that a row matches: for each field that it tests, the values that pass. */
record Region(Map<String, Values> byField) {
    /**
     * Numbers and days from {@code low} to {@code high}, or names; in both cases less those {@code error}.
     *
     * @param names null where any name passes
     */
    record Values(
            Field field, double low, double high, @Nullable Set<String> names, Set<String> error) {
        static Values any(Field field) {
            boolean isProbability = field.unit() == Unit.Kind.PROBABILITY;
            List<String> choices = field.type() == Field.Type.FLAG ? List.of("true", "false") : field.choices();
            return new Values(
                    field,
                    isProbability ? 0 : Double.NEGATIVE_INFINITY,
                    isProbability ? 1 : Double.POSITIVE_INFINITY,
                    choices.isEmpty() ? null : choices.stream().map(Names::fold).collect(Collectors.toSet()),
                    Set.of());
        }

        Values and(Condition condition) {
            if (field.type() == Field.Type.TEXT || field.type() == Field.Type.FLAG) {
                return withNames(condition);
            }
            double value = condition.value() instanceof LocalDate date
                    ? (double) date.toEpochDay()
                    : (Double) condition.value();
            return switch (condition.operator()) {
                case AT_LEAST -> between(value, high);
                case AT_MOST -> between(low, value);
                case ABOVE -> between(Math.nextUp(value), high);
                case BELOW -> between(low, Math.nextDown(value));
                case IS -> between(value, value);
                case NOT -> barring(Set.of(String.valueOf(value)));
            };
        }

        private Values withNames(Condition condition) {
            if (condition.operator() == Operator.NOT) {
                return barring(condition.alternatives());
            }
            return new Values(
                    field,
                    low,
                    high,
                    condition.alternatives().stream()
                            .filter(name -> names == null || names.contains(name))
                            .collect(Collectors.toSet()),
                    error);
        }

        private Values between(double least, double most) {
            return new Values(
                    field,
                    Math.max(low, field.isWhole() ? Math.ceil(least) : least),
                    Math.min(high, field.isWhole() ? Math.floor(most) : most),
                    names,
                    error);
        }

        private Values barring(Set<String> more) {
            return new Values(
                    field,
                    low,
                    high,
                    names,
                    Stream.concat(error.stream(), more.stream()).collect(Collectors.toSet()));
        }

        boolean isEmpty() {
            return low > high
                    || (low == high && error.contains(String.valueOf(low)))
                    || (names != null && error.containsAll(names));
        }

        boolean contains(Values other) {
            if (low > other.low || high < other.high) {
                return false;
            }
            if (other.names == null) {
                return names == null && other.error.containsAll(error);
            }
            for (String name : other.names) {
                if (!other.error.contains(name) && (error.contains(name) || (names != null && !names.contains(name)))) {
                    return false;
                }
            }
            return true;
        }
    }

    static Region of(RuleRow row) {
        Map<String, Values> byField = new LinkedHashMap<>();
        for (Condition condition : row.conditions()) {
            Field field = condition.field();
            byField.put(
                    field.name(),
                    byField.getOrDefault(field.name(), Values.any(field)).and(condition));
        }
        return new Region(byField);
    }

    /** A field on which no value passes. */
    Optional<Field> impossibleField() {
        return byField.values().stream()
                .filter(Values::isEmpty)
                .map(Values::field)
                .findFirst();
    }

    /** Whether every fact of {@code other} is one of these. */
    boolean contains(Region other) {
        for (Values own : byField.values()) {
            Values theirs = other.byField.get(own.field.name());
            if (theirs == null || !own.contains(theirs)) {
                return false;
            }
        }
        return true;
    }
}
