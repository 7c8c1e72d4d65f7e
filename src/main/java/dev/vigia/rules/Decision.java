package dev.vigia.rules;

import dev.vigia.Language;
import dev.vigia.Languages;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row that fired, and the fact that it fired on. */
public record Decision(RuleRow row, Fact fact) {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    public String table() {
        return row.table();
    }

    public String result(String column) {
        return row.result(column);
    }

    /** The number in a column of numbers, if the cell is filled. */
    public Optional<Double> number(String column) {
        return Optional.of(result(column)).filter(text -> !text.isEmpty()).map(Double::valueOf);
    }

    /** The text in {@code column}, with each placeholder replaced by what {@code shown} makes of its field. */
    public String text(String column, Function<Field, String> shown) {
        return filled(row.result(column), shown);
    }

    /** Returns {@link #text} of the column "{@code name}_LANGUAGE", or of the English column if that one is blank. */
    public String textIn(Language language, String name, Function<Field, String> shown) {
        return filled(language.say(row.worded(name)), shown);
    }

    private String filled(String text, Function<Field, String> shown) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(placeholder ->
                        Matcher.quoteReplacement(Field.named(fact.getClass(), placeholder.group(1), Languages.bundled())
                                .map(shown)
                                .orElseThrow()));
    }
}
