package dev.vigia.rules.review;

import dev.vigia.Names;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.Phrase;
import dev.vigia.rules.RuleNames;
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

    /** "When the stratum is 85+ and z is at least 3, raise an alert of high severity for ministry." */
    public static Phrase of(TableKind kind, RuleRow row) {
        List<Phrase> conditions =
                row.conditions().stream().map(Sentences::clause).toList();
        Phrase outcome = outcome(kind, row);
        return conditions.isEmpty()
                ? Phrase.of("sentence.always", outcome)
                : Phrase.of("sentence", joined(conditions, "sentence.and"), outcome);
    }

    /** A field can have wording of its own, under "clause.FIELD", or under "flag.FIELD" as "if yes; if no". */
    private static Phrase clause(Condition condition) {
        Field field = condition.field();
        if (field.type() == Field.Type.FLAG) {
            boolean wanted = condition.holds(true);
            Phrase own = Phrase.firstOf("", "flag." + field.name());
            return language -> own.in(language).isEmpty()
                    ? Phrase.of("sentence.flag", field.label(), Phrase.of(String.valueOf(wanted)))
                            .in(language)
                    : own.in(language).split("; ", -1)[wanted ? 0 : 1];
        }
        Phrase own = Phrase.firstOf(
                "",
                "clause." + field.component().getDeclaringRecord().getSimpleName() + "." + field.name(),
                "clause." + field.name());
        Phrase need = need(condition, true);
        return language -> own.in(language).isEmpty()
                ? Phrase.of("sentence.condition", withArticle(field.label()), need)
                        .in(language)
                : own.in(language).replace("{0}", need.in(language));
    }

    private static Phrase withArticle(Phrase noun) {
        return language -> Phrase.of(
                        noun.in(language).matches(Phrase.of("sentence.feminine").in(language))
                                ? "sentence.the-feminine"
                                : "sentence.the",
                        noun)
                .in(language);
    }

    private static Phrase outcome(TableKind kind, RuleRow row) {
        if (kind.hits() == TableKind.Hits.ALERTS) {
            Phrase alert = Phrase.of("sentence.alert", TableKind.Result.label(row.result("severity")));
            return row.result("audience").isEmpty()
                    ? alert
                    : Phrase.of("sentence.audience", alert, listed(row.result("audience"), "sentence.and", true));
        }
        List<Phrase> results = kind.results().stream()
                .filter(result ->
                        !row.result(result.name()).isEmpty() && !result.name().startsWith("message"))
                .map(result -> Phrase.of(
                        "sentence.result",
                        withArticle(Phrase.firstOf(result.name(), "column." + result.name())),
                        result.choices().isEmpty()
                                ? listed(row.result(result.name()), "sentence.and", true)
                                : TableKind.Result.label(row.result(result.name()))))
                .toList();
        return results.isEmpty()
                ? Phrase.of("sentence.say", (Phrase) language -> row.result("message_" + language))
                : joined(results, "sentence.and");
    }

    /** "z was 2.7; the row needs at least 3" */
    public static Phrase account(Condition condition, Fact fact) {
        return Phrase.of(
                "was",
                condition.field().name(),
                actual(condition, condition.field().valueIn(fact)),
                need(condition, false));
    }

    /** An account of a fact quotes the table's own values, so it does not translate them. */
    private static Phrase need(Condition condition, boolean translated) {
        Field field = condition.field();
        String operator = Names.of(condition.operator());
        boolean ordersDates = field.type() == Field.Type.DATE
                && condition.operator() != Operator.IS
                && condition.operator() != Operator.NOT;
        return Phrase.of(
                (ordersDates ? "need.date." : "need.") + operator,
                field.type() == Field.Type.TEXT
                        ? listed(condition.value().toString(), "sentence.or", translated)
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

    /** Returns a threshold with all its digits. */
    static Phrase value(Field field, double number) {
        return value(field, number, MOST_DIGITS);
    }

    static Phrase rough(Field field, double number) {
        return value(field, number, FEWEST_DIGITS);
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

    private static Phrase listed(String cell, String conjunction, boolean translated) {
        return joined(
                Arrays.stream(cell.split("\\|", -1))
                        .map(String::strip)
                        .<Phrase>map(name -> translated ? RuleNames.ofValue(name) : language -> name)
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
