package dev.vigia.rules.review;

import dev.vigia.rules.Condition;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The values that the facts of one table had in a replay. The range of each number is kept for each combination of
 * names, because the deaths of a whole country and those of a small region vary very differently.
 */
public final class ObservedValues {
    private static final int MOST_COMBINATIONS = 50_000;

    private final List<Field> named;
    private final List<Field> numeric;
    private final Map<List<String>, List<DoubleSummaryStatistics>> ranges = new HashMap<>();
    private boolean isComplete = true;

    public ObservedValues(TableKind kind) {
        named = fields(kind, Field.Type.TEXT);
        numeric = fields(kind, Field.Type.NUMBER);
    }

    private static List<Field> fields(TableKind kind, Field.Type type) {
        return kind.fields().stream().filter(field -> field.type() == type).toList();
    }

    /** Takes note of {@code facts}. It can be called from several threads. */
    public synchronized void add(List<Fact> facts) {
        for (Fact fact : facts) {
            List<String> names =
                    named.stream().map(field -> field.valueIn(fact).toString()).toList();
            if (ranges.size() >= MOST_COMBINATIONS && !ranges.containsKey(names)) {
                isComplete = false;
                continue;
            }
            List<DoubleSummaryStatistics> own = ranges.computeIfAbsent(
                    names,
                    unused -> Stream.generate(DoubleSummaryStatistics::new)
                            .limit(numeric.size())
                            .toList());
            for (int i = 0; i < numeric.size(); i++) {
                double value = ((Number) numeric.get(i).valueIn(fact)).doubleValue();
                if (Double.isFinite(value)) {
                    own.get(i).accept(value);
                }
            }
        }
    }

    /** Returns whether there were facts, and every one was noted. Only then does a missing value mean anything. */
    public synchronized boolean isConclusive() {
        return isComplete && !ranges.isEmpty();
    }

    /** Returns every value that a text field had, in alphabetical order. */
    public synchronized List<String> names(Field field) {
        int place = named.indexOf(field);
        return ranges.keySet().stream()
                .map(names -> names.get(place))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the range of a numeric field over the facts whose names meet the conditions of {@code row}. */
    synchronized DoubleSummaryStatistics range(Field field, RuleRow row) {
        List<Condition> onNames = row.conditions().stream()
                .filter(condition -> named.contains(condition.field()))
                .toList();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        ranges.forEach((names, own) -> {
            if (onNames.stream().allMatch(condition -> condition.holds(names.get(named.indexOf(condition.field()))))) {
                range.combine(own.get(numeric.indexOf(field)));
            }
        });
        return range;
    }
}
