package dev.vigia.rules.review;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.Condition;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Field;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.Unit;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Warns of cells that are valid but are probably mistakes, such as a misspelt name or a threshold out of all reach. */
public final class Plausibility {
    /** A share of 300% or more is far more often a percentage that was typed without its sign. */
    private static final double SUSPECT_SHARE = 3;

    private static final int MOST_SUGGESTED = 12;

    private Plausibility() {}

    /** Returns the warnings that need no data. */
    static List<Problem> of(DecisionTable table) {
        return warnings(table, (row, condition) -> Stream.concat(suspectShare(condition), suspectDimension(condition)));
    }

    /**
     * Compares the table with the data. A cell that is already in force is reported only if it looks misspelt, because
     * tables also hold rules for data and extremes that have not come yet.
     *
     * @param inForce the rules that the table would replace
     */
    public static List<Problem> against(DecisionTable table, ObservedValues data, Collection<RuleRow> inForce) {
        if (!data.isConclusive()) {
            return List.of();
        }
        Map<String, Set<Condition>> settled = inForce.stream()
                .collect(Collectors.groupingBy(
                        RuleRow::name, Collectors.flatMapping(row -> row.conditions().stream(), Collectors.toSet())));
        Map<Field, List<String>> known = new HashMap<>();
        return warnings(table, (row, condition) -> {
            boolean isNew = !settled.getOrDefault(row.name(), Set.of()).contains(condition);
            Field field = condition.field();
            if (field.type() == Field.Type.TEXT && field.choices().isEmpty()) {
                return unseenNames(condition, known.computeIfAbsent(field, data::names), isNew);
            }
            return isNew && field.type() == Field.Type.NUMBER && field.unit() != Unit.Kind.PROBABILITY
                    ? outOfReach(condition, data.range(field, row))
                    : Stream.empty();
        });
    }

    private static List<Problem> warnings(DecisionTable table, BiFunction<RuleRow, Condition, Stream<Message>> check) {
        return table.rows().stream()
                .flatMap(row -> row.conditions().stream()
                        .flatMap(condition -> check.apply(row, condition)
                                .map(sentence -> new Problem(
                                        table.file(),
                                        row.rowNumber(),
                                        table.headingOf(condition),
                                        sentence,
                                        Problem.Level.WARNING))))
                .toList();
    }

    private static Stream<Message> suspectShare(Condition condition) {
        Field field = condition.field();
        return field.unit() == Unit.Kind.SHARE
                        && condition.value() instanceof Double share
                        && Math.abs(share) >= SUSPECT_SHARE
                ? Stream.of(Message.of(
                        "rules.suspect-share", Sentences.value(field, share), Sentences.value(field, share / 100)))
                : Stream.empty();
    }

    /** A dimension can be the name of any column, so only a slip of one letter from the usual ones is suspect. */
    private static Stream<Message> suspectDimension(Condition condition) {
        return !condition.field().isDimension()
                ? Stream.empty()
                : typedNames(condition)
                        .flatMap(name -> condition.field().ownNames().stream()
                                .filter(usual -> isSlip(name, usual))
                                .map(usual -> Message.of("rules.suspect-name", name, usual)));
    }

    /** Returns whether the names differ by one letter, or by two neighbouring letters that changed places. */
    private static boolean isSlip(String typed, String known) {
        String one = Names.fold(typed);
        String other = Names.fold(known);
        return LevenshteinDistance.getDefaultInstance().apply(one, other) == 1
                || IntStream.range(1, one.length())
                        .filter(i -> one.charAt(i) != one.charAt(i - 1))
                        .mapToObj(
                                i -> one.substring(0, i - 1) + one.charAt(i) + one.charAt(i - 1) + one.substring(i + 1))
                        .anyMatch(other::equals);
    }

    private static Stream<String> typedNames(Condition condition) {
        return Arrays.stream(condition.value().toString().split("\\|", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty());
    }

    private static Stream<Message> unseenNames(Condition condition, List<String> known, boolean isNew) {
        String listed = known.stream().limit(MOST_SUGGESTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_SUGGESTED ? ", …" : "");
        return typedNames(condition)
                .filter(name -> known.stream().noneMatch(each -> Names.same(each, name)))
                .filter(name -> isNew || known.stream().anyMatch(each -> isSlip(name, each)))
                .map(name -> Names.nearest(name, known)
                        .map(near -> Message.of("rules.unseen-near", name, near, listed))
                        .orElseGet(() ->
                                Message.of(known.isEmpty() ? "rules.unseen-field" : "rules.unseen", name, listed)));
    }

    /**
     * A rule may wait for a new extreme. It is suspect if it lies further beyond the data than their range is wide, and
     * than half their size.
     */
    private static Stream<Message> outOfReach(Condition condition, DoubleSummaryStatistics range) {
        double threshold = (Double) condition.value();
        double margin = Math.max(
                range.getMax() - range.getMin(), Math.max(Math.abs(range.getMin()), Math.abs(range.getMax())) / 2);
        if (range.getCount() == 0
                || margin == 0
                || (threshold <= range.getMax() + margin && threshold >= range.getMin() - margin)) {
            return Stream.empty();
        }
        Field field = condition.field();
        return Stream.of(Message.of(
                condition.holds(range.getMax()) ? "rules.always-met" : "rules.out-of-reach",
                Sentences.value(field, threshold),
                Sentences.rough(field, range.getMin()),
                Sentences.rough(field, range.getMax())));
    }
}
