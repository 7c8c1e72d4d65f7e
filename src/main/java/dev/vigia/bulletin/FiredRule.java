package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.render.Texts;
import dev.vigia.rules.Condition;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A rule that fired, in the reader's language.
 *
 * @param outcome the severity of an alert, or whatever else the row decided
 * @param evidence each condition, with the value that met it
 */
public record FiredRule(
        String rule,
        String file,
        int row,
        String subject,
        LocalDate date,
        String outcome,
        String audience,
        String message,
        String action,
        List<String> evidence) {

    /** Words a decision. {@code override} may give a field's text, such as a stratum's label or "withheld". */
    public static FiredRule of(
            Decision decision,
            String subject,
            String outcome,
            Texts texts,
            Function<Field, Optional<String>> override) {
        Function<Field, String> shown = field ->
                override.apply(field).orElseGet(() -> show(field, field.valueIn(decision.fact()), false, texts));
        RuleRow row = decision.row();
        Language language = texts.language();
        return new FiredRule(
                language.say(RuleNames.ofRule(row.name())),
                row.file(),
                row.rowNumber(),
                subject,
                decision.fact().date(),
                outcome,
                row.result("audience"),
                decision.textIn(language, "message", shown),
                decision.textIn(language, "action", shown),
                row.conditions().stream()
                        .map(condition -> evidence(condition, decision, shown, texts))
                        .toList());
    }

    /** Returns a sentence that no rule raised, for a template that prints it among the alerts. */
    public static FiredRule notice(String message, LocalDate date) {
        return new FiredRule("", "", 0, "", date, "info", "", message, "", List.of());
    }

    /** Returns this with {@code sentence}, which may be empty, added to its message. */
    public FiredRule followedBy(String sentence) {
        return new FiredRule(
                rule,
                file,
                row,
                subject,
                date,
                outcome,
                audience,
                (message + " " + sentence).strip(),
                action,
                evidence);
    }

    private static String evidence(Condition condition, Decision decision, Function<Field, String> shown, Texts texts) {
        Field field = condition.field();
        Language language = texts.language();
        // English keeps the names of the rule table, because programs read them in the JSON.
        boolean isEnglish = language.code().equals(Languages.ENGLISH);
        String name = isEnglish ? field.name() : language.say(field.label());
        String value = field.valueIn(decision.fact()).toString();
        String actual;
        if (field.type() != Field.Type.TEXT) {
            actual = shown.apply(field);
        } else if (!isEnglish && field.ownNames().contains(value)) {
            actual = language.say(RuleNames.ofValue(value));
        } else {
            actual = value;
        }
        return condition.operator() == Operator.IS
                ? name + ": " + actual
                : name + ": " + actual + " " + condition.operator().symbol() + " "
                        + show(field, condition.value(), true, texts);
    }

    /** A threshold keeps the decimals that it was given. */
    private static String show(Field field, Object value, boolean isThreshold, Texts texts) {
        return switch (field.type()) {
            case TEXT -> value.toString();
            case FLAG -> texts.say("value." + value);
            case DATE -> texts.date((LocalDate) value, isThreshold ? "medium" : "day");
            case NUMBER ->
                isThreshold
                        ? threshold(field, BigDecimal.valueOf((Double) value), texts)
                        : figure(field, (Number) value, texts);
        };
    }

    private static String threshold(Field field, BigDecimal value, Texts texts) {
        int decimals = value.stripTrailingZeros().scale();
        return field.isPercentage()
                ? texts.percent(value, Math.max(0, decimals - 2))
                : texts.number(value, Math.max(0, decimals));
    }

    private static String figure(Field field, Number value, Texts texts) {
        return switch (field.unit()) {
            case COUNT -> texts.whole(value);
            case MONEY -> texts.number(value, 2);
            case SHARE -> texts.percent(value, 0);
            case PROBABILITY -> texts.chance(value);
            case NUMBER -> field.name().endsWith("_p") ? texts.number(value, 3) : texts.figure(value.doubleValue());
        };
    }
}
