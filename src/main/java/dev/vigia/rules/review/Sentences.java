package dev.vigia.rules.review;

import dev.vigia.Names;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.Phrase;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Says in plain words what a row does, and what a fact lacked to fire it. */
public final class Sentences {
    private static final int FEWEST_DIGITS = 2;
    private static final int MOST_DIGITS = 15;

    private Sentences() {}

    /** "When stratum is 85+ and z is at least 3: raise an alert of high severity for ministry." */
    public static Phrase of(TableKind kind, RuleRow row) {
        List<Phrase> conditions = row.conditions().stream()
                .map(condition -> Phrase.of(
                        condition.field().type() == Field.Type.FLAG ? "sentence.flag" : "sentence.condition",
                        condition.field().label(),
                        need(condition)))
                .toList();
        Phrase outcome = outcome(kind, row);
        return conditions.isEmpty()
                ? Phrase.of("sentence.always", outcome)
                : Phrase.of("sentence", joined(conditions, "sentence.and"), outcome);
    }

    private static Phrase outcome(TableKind kind, RuleRow row) {
        if (kind.hits() == TableKind.Hits.ALERTS) {
            Phrase alert = Phrase.of("sentence.alert", TableKind.Result.label(row.result("severity")));
            return row.result("audience").isEmpty()
                    ? alert
                    : Phrase.of("sentence.audience", alert, listed(row.result("audience"), "sentence.and"));
        }
        List<Phrase> results = kind.results().stream()
                .filter(result ->
                        !row.result(result.name()).isEmpty() && !result.name().startsWith("message"))
                .map(result -> Phrase.of(
                        "sentence.result",
                        Phrase.firstOf(result.name(), "column." + result.name()),
                        result.choices().isEmpty()
                                ? listed(row.result(result.name()), "sentence.and")
                                : TableKind.Result.label(row.result(result.name()))))
                .toList();
        return results.isEmpty()
                ? language -> "“" + row.result("message_" + language) + "”"
                : joined(results, "sentence.and");
    }

    /** "z was 2.7; the row needs at least 3" */
    public static Phrase account(Condition condition, Fact fact) {
        return Phrase.of(
                "was",
                condition.field().name(),
                actual(condition, condition.field().valueIn(fact)),
                need(condition));
    }

    private static Phrase need(Condition condition) {
        Field field = condition.field();
        String operator = Names.of(condition.operator());
        boolean ordersDates = field.type() == Field.Type.DATE
                && condition.operator() != Operator.IS
                && condition.operator() != Operator.NOT;
        return Phrase.of(
                (ordersDates ? "need.date." : "need.") + operator,
                field.type() == Field.Type.TEXT
                        ? listed(condition.value().toString(), "sentence.or")
                        : value(field, condition.value(), MOST_DIGITS));
    }

    /** With as many digits as it takes to be on the right side of the threshold: 2.996 is not shown as 3. */
    private static Phrase actual(Condition condition, Object value) {
        int digits = FEWEST_DIGITS;
        while (value instanceof Double number
                && Double.isFinite(number)
                && digits < MOST_DIGITS
                && condition.holds(rounded(number, digits).doubleValue()) != condition.holds(number)) {
            digits++;
        }
        return value(condition.field(), value, digits);
    }

    private static Phrase value(Field field, Object value, int digits) {
        if (!(value instanceof Number number)) {
            return value instanceof Boolean ? Phrase.of(value.toString()) : language -> value.toString();
        }
        if (!Double.isFinite(number.doubleValue())) {
            return Phrase.of("unknown");
        }
        String plain = rounded(number.doubleValue(), digits)
                .movePointRight(field.isPercentage() ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        return language ->
                (language.equals("pt") ? plain.replace('.', ',') : plain) + (field.isPercentage() ? "%" : "");
    }

    private static BigDecimal rounded(double number, int digits) {
        BigDecimal exact = BigDecimal.valueOf(number);
        return exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())));
    }

    private static Phrase listed(String cell, String conjunction) {
        return joined(
                Arrays.stream(cell.split("\\|", -1))
                        .<Phrase>map(name -> language -> name.strip())
                        .toList(),
                conjunction);
    }

    private static Phrase joined(List<Phrase> parts, String conjunction) {
        Phrase last = parts.get(parts.size() - 1);
        Phrase others = language -> parts.subList(0, parts.size() - 1).stream()
                .map(part -> part.in(language))
                .collect(Collectors.joining(", "));
        return parts.size() == 1 ? last : Phrase.of(conjunction, others, last);
    }
}
