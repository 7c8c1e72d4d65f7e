package dev.vigia.rules.review;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Says in plain words what a row does, and what a fact lacked to fire it. */
public final class Sentences {
    private static final int FEWEST_DIGITS = 2;
    private static final int MOST_DIGITS = 15;

    private Sentences() {}

    /** "When the stratum is 85+ and z is at least 3, raise an alert of high severity for ministry." */
    public static String of(TableKind kind, RuleRow row, Language language) {
        List<Message> conditions = row.conditions().stream()
                .map(condition -> clause(condition, language))
                .toList();
        Message outcome = outcome(kind, row, language);
        return conditions.isEmpty()
                ? language.say("rules.sentence.always", outcome)
                : language.say("rules.sentence", Message.allOf(conditions), outcome);
    }

    /** A field can have wording of its own, under "clause.FIELD", or under "flag.FIELD" as "if yes; if no". */
    private static Message clause(Condition condition, Language language) {
        Field field = condition.field();
        if (field.type() == Field.Type.FLAG) {
            boolean wanted = condition.holds(true);
            return Message.of("rules.flag." + field.name())
                    .part(wanted ? 0 : 1)
                    .orElse(Message.of("rules.sentence.flag", field.label(), Message.of("rules." + wanted)));
        }
        Message need = need(condition, true);
        String fact = field.component().getDeclaringRecord().getSimpleName();
        return Message.of("rules.clause." + fact + "." + field.name(), need)
                .orElse(Message.of("rules.clause." + field.name(), need))
                .orElse(Message.of("rules.sentence.condition", withArticle(field.label(), language), need));
    }

    /** A language lists the endings of its feminine nouns, and the words that may come before a noun. */
    private static Message withArticle(Message noun, Language language) {
        List<String> before =
                List.of(language.say("rules.sentence.before-nouns").split(" ", -1));
        String first = Arrays.stream(language.say(noun).split(" ", -1))
                .filter(word -> !before.contains(word))
                .findFirst()
                .orElse("");
        boolean isFeminine = Arrays.stream(
                        language.say("rules.sentence.feminine-endings").split(" ", -1))
                .anyMatch(ending -> !ending.isEmpty() && first.endsWith(ending));
        return Message.of(isFeminine ? "rules.sentence.the-feminine" : "rules.sentence.the", noun);
    }

    private static Message outcome(TableKind kind, RuleRow row, Language language) {
        if (kind.hits() == TableKind.Hits.ALERTS) {
            Message alert = Message.of("rules.sentence.alert", TableKind.Result.label(row.result("severity")));
            return row.result("audience").isEmpty()
                    ? alert
                    : Message.of("rules.sentence.audience", alert, Message.allOf(listed(row.result("audience"), true)));
        }
        List<Message> results = kind.results().stream()
                .filter(result ->
                        !row.result(result.name()).isEmpty() && !result.name().startsWith("message"))
                .map(result -> Message.of(
                        "rules.sentence.result",
                        withArticle(RuleHeading.label(result.name()), language),
                        result.choices().isEmpty()
                                ? Message.allOf(listed(row.result(result.name()), true))
                                : TableKind.Result.label(row.result(result.name()))))
                .toList();
        return results.isEmpty() ? Message.of("rules.sentence.say", row.worded("message")) : Message.allOf(results);
    }

    /** "z was 2.7; the row needs at least 3" */
    public static Message account(Condition condition, Fact fact) {
        return Message.of(
                "rules.was",
                condition.field().name(),
                actual(condition, condition.field().valueIn(fact)),
                need(condition, false));
    }

    /** An account of a fact quotes the table's own values, so it does not translate them. */
    private static Message need(Condition condition, boolean translated) {
        Field field = condition.field();
        String operator = Names.of(condition.operator());
        boolean ordersDates = field.type() == Field.Type.DATE
                && condition.operator() != Operator.IS
                && condition.operator() != Operator.NOT;
        return Message.of(
                (ordersDates ? "rules.need.date." : "rules.need.") + operator,
                field.type() == Field.Type.TEXT
                        ? Message.anyOf(listed(
                                condition.value().toString(),
                                translated && !field.ownNames().isEmpty()))
                        : value(field, condition.value(), MOST_DIGITS));
    }

    /** With as many digits as it takes to be on the right side of the threshold: 2.996 is not shown as 3. */
    private static Message actual(Condition condition, Object value) {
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
    static Message value(Field field, double number) {
        return value(field, number, MOST_DIGITS);
    }

    static Message rough(Field field, double number) {
        return value(field, number, FEWEST_DIGITS);
    }

    private static Message value(Field field, Object value, int digits) {
        if (!(value instanceof Number number)) {
            return value instanceof Boolean ? Message.of("rules." + value) : Message.verbatim(value.toString());
        }
        if (!Double.isFinite(number.doubleValue())) {
            return Message.of("rules.unknown");
        }
        BigDecimal plain = rounded(number.doubleValue(), digits)
                .movePointRight(field.isPercentage() ? 2 : 0)
                .stripTrailingZeros();
        return Message.joined("", List.of(plain, field.isPercentage() ? "%" : ""));
    }

    private static BigDecimal rounded(double number, int digits) {
        BigDecimal exact = BigDecimal.valueOf(number);
        return exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())));
    }

    private static List<Message> listed(String cell, boolean translated) {
        return Arrays.stream(cell.split("\\|", -1))
                .map(String::strip)
                .map(name -> translated ? RuleNames.ofValue(name) : Message.verbatim(name))
                .toList();
    }
}
