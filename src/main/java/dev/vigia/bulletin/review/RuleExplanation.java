package dev.vigia.bulletin.review;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.rules.Condition;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Sentences;
import dev.vigia.rules.review.WitnessedRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a row fired on a day, or why it did not: the facts that its table was asked about, nearest first. */
public record RuleExplanation(String report, RuleRow row, List<Match> matches) {
    /** The fields that tell one fact of a table from another. */
    private static final Set<String> IDENTIFYING =
            Set.of("stratum", "series", "product", "figure", "model", "policy", "within", "date");

    /** A fact, the conditions that it failed, and the earlier row that decided in this one's place, if any did. */
    public record Match(Fact fact, List<Condition> failed, Optional<RuleRow> overruledBy) {
        public boolean fired() {
            return failed.isEmpty();
        }

        public String subject() {
            return Field.of(fact.getClass()).stream()
                    .filter(field -> IDENTIFYING.contains(field.name()))
                    .map(field -> (field.name().equals("within") ? "within " : "") + field.valueIn(fact))
                    .collect(Collectors.joining(", "));
        }

        /** Returns how far the fact is from firing. A wrong stratum or date counts for more than any wrong number. */
        private double distance() {
            return failed.stream()
                    .mapToDouble(condition -> {
                        if (!(condition.field().valueIn(fact) instanceof Number actual
                                && condition.value() instanceof Double needed)) {
                            return condition.field().type() == Field.Type.FLAG ? 2 : 100;
                        }
                        double gap = Math.abs(actual.doubleValue() - needed);
                        return Double.isNaN(gap) ? 3 : 1 + gap / (gap + Math.abs(needed) + 1) / 2;
                    })
                    .sum();
        }
    }

    /** Explains each of {@code rows} for the report of {@code day}, using only the data available on that day. */
    public static List<RuleExplanation> on(
            LocalDate day, String report, Bulletin bulletin, RuleFiles rules, DecisionTable table, List<RuleRow> rows) {
        Set<Fact> facts = ConcurrentHashMap.newKeySet();
        bulletin.replay(new DateRange(day, day)).fire(new WitnessedRules(rules, table.kind(), facts::addAll));
        return rows.stream()
                .map(row -> new RuleExplanation(
                        report,
                        row,
                        facts.stream()
                                .map(fact -> match(table, row, fact))
                                .sorted(Comparator.comparingDouble(Match::distance)
                                        .thenComparing(match -> match.fact.date(), Comparator.reverseOrder())
                                        .thenComparing(match -> match.fact.toString()))
                                .toList()))
                .toList();
    }

    private static Match match(DecisionTable table, RuleRow row, Fact fact) {
        return new Match(
                fact,
                row.conditions().stream()
                        .filter(condition -> !condition.holdsFor(fact))
                        .toList(),
                table.rows().stream()
                        .filter(other -> table.kind().hits() == TableKind.Hits.FIRST
                                && other.position() < row.position()
                                && other.matches(fact))
                        .findFirst());
    }

    public RuleExplanation about(String subject) {
        return new RuleExplanation(
                report,
                row,
                matches.stream()
                        .filter(match -> Arrays.stream(match.subject().split(", ", -1))
                                .anyMatch(name -> Names.same(name, subject)))
                        .toList());
    }

    /** Returns an opening line, and then a line for each of at most {@code most} facts. */
    public List<Message> lines(LocalDate day, int most) {
        boolean fired = matches.stream().anyMatch(Match::fired);
        Message opening = Message.of(
                matches.isEmpty() ? "rules.why.no-facts" : fired ? "rules.why.fired" : "rules.why.not-fired",
                row.name(),
                row.file(),
                String.valueOf(row.rowNumber()),
                day,
                report);
        return Stream.concat(
                        Stream.of(opening),
                        matches.stream()
                                .filter(match -> match.fired() == fired)
                                .limit(most)
                                .map(this::account))
                .toList();
    }

    private Message account(Match match) {
        List<Message> sentences = new ArrayList<>();
        for (Condition condition : match.fired() ? row.conditions() : match.failed) {
            sentences.add(Sentences.account(condition, match.fact));
        }
        match.overruledBy
                .filter(other -> match.fired())
                .ifPresent(other -> sentences.add(
                        Message.of("rules.why.overruled", String.valueOf(other.rowNumber()), other.name())));
        return Message.joined(" ", sentences).at("  " + match.subject());
    }
}
