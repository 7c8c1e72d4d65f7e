package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.input.Typed;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.mortality.RecentDay;
import dev.vigia.rules.review.Cases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The facts that one table was asked about in the report of a past day, from which test cases can be made. */
public record PastDay(String report, LocalDate day, List<Fact> facts) {
    private static final int MOST_CASES = 6;
    private static final int FEWEST_DIGITS = 3;

    /**
     * Returns the proposal's cases, with one more for each different thing that its rules decide on this day.
     *
     * @throws DeclinedException if the day has no facts
     */
    public Grid addedTo(Proposal proposal) {
        List<RuleRow> rules = proposal.checked().rules().values().stream()
                .sorted(Comparator.comparingInt(RuleRow::position))
                .toList();
        Map<String, Fact> byOutcome = new LinkedHashMap<>();
        facts.stream()
                .filter(fact -> proposal.kind().fields().stream()
                        .noneMatch(field -> field.valueIn(fact) instanceof Double number && number.isInfinite()))
                .sorted(Comparator.comparing(Fact::date)
                        .thenComparingInt(PastDay::deaths)
                        .reversed()
                        .thenComparing(Fact::toString))
                .forEach(fact -> byOutcome.putIfAbsent(fired(proposal.kind(), rules, fact), fact));
        if (byOutcome.isEmpty()) {
            throw new DeclinedException("declined.no-facts", day);
        }
        Grid cases = proposal.cases();
        for (Map.Entry<String, Fact> each :
                byOutcome.entrySet().stream().limit(MOST_CASES).toList()) {
            cases = with(cases, cells(proposal.kind(), rules, each.getValue()), each.getKey());
        }
        return cases;
    }

    /** A case can reveal a count that the bulletin withholds, so the largest stratum stands for each outcome. */
    private static int deaths(Fact fact) {
        return fact instanceof RecentDay recent ? recent.reported() : 0;
    }

    private static String fired(TableKind kind, List<RuleRow> rules, Fact fact) {
        String names = rules.stream()
                .filter(rule -> rule.matches(fact))
                .limit(kind.hits() == TableKind.Hits.FIRST ? 1 : Long.MAX_VALUE)
                .map(RuleRow::name)
                .distinct()
                .collect(Collectors.joining(" | "));
        return names.isEmpty() ? "none" : names;
    }

    /** A case keeps the names of the fact and the figures that some rule tests, and no other figure. */
    private static Map<Field, String> cells(TableKind kind, List<RuleRow> rules, Fact fact) {
        Map<Field, String> cells = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            List<Condition> tests = rules.stream()
                    .flatMap(rule -> rule.conditions().stream())
                    .filter(condition -> condition.field().equals(field))
                    .toList();
            if (!tests.isEmpty() || field.type() == Field.Type.TEXT) {
                Object value = field.valueIn(fact);
                cells.put(
                        field,
                        value instanceof Double number
                                ? written(field, number, tests)
                                : value instanceof Boolean flag ? flag ? "yes" : "no" : value.toString());
            }
        }
        return cells;
    }

    /** Rounds a figure as far as it can be without crossing any threshold. */
    private static String written(Field field, double number, List<Condition> tests) {
        if (Double.isNaN(number)) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        String plain = IntStream.iterate(
                        Math.max(FEWEST_DIGITS, exact.precision() - exact.scale()), digits -> digits + 1)
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .filter(rounded ->
                        tests.stream().allMatch(test -> test.holds(rounded.doubleValue()) == test.holds(number)))
                .findFirst()
                .orElseThrow()
                .movePointRight(field.isPercentage() ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        return plain + (Typed.isAmbiguous(plain) ? "0" : "") + (field.isPercentage() ? "%" : "");
    }

    private Grid with(Grid cases, Map<Field, String> values, String expected) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put(
                heading(cases, Cases.NAME),
                Stream.concat(
                                Stream.of(report + " " + day),
                                values.entrySet().stream()
                                        .filter(value -> value.getKey().type() == Field.Type.TEXT
                                                && !value.getValue().isEmpty())
                                        .map(Map.Entry::getValue))
                        .distinct()
                        .collect(Collectors.joining(", ")));
        values.forEach((field, value) -> cells.put(field.name(), value));
        cells.put(heading(cases, Cases.EXPECT), expected);
        List<String> headings = Stream.concat(cases.headings().stream(), cells.keySet().stream())
                .distinct()
                .toList();
        List<String> row = headings.stream()
                .map(heading -> cells.getOrDefault(heading, ""))
                .toList();
        List<List<String>> rows = new ArrayList<>(new Grid(headings, cases.rows()).rows());
        if (!rows.contains(row)) {
            rows.add(row);
        }
        return new Grid(headings, rows);
    }

    private static String heading(Grid cases, List<String> spellings) {
        return cases.headings().stream()
                .filter(heading -> spellings.contains(Names.fold(heading)))
                .findFirst()
                .orElse(spellings.get(0));
    }
}
