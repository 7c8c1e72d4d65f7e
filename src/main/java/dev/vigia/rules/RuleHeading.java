package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column of a decision table is for. */
public sealed interface RuleHeading {
    String NAME = "rule";
    String FROM = "from";
    String UNTIL = "until";
    Pattern FIELD_AND_OPERATOR = Pattern.compile("(?s)(.*?)\\s*([<>=!≥≤≠]*)");

    /** The rule's name. */
    record Name() implements RuleHeading {}

    /** Remarks, which nothing reads. */
    record Note() implements RuleHeading {}

    /** A test of one field of the fact. */
    record Test(Field field, Operator operator) implements RuleHeading {}

    /** Part of what a row decides. */
    record Outcome(TableKind.Result result) implements RuleHeading {}

    /** How Vigia itself would head the column that someone headed {@code typed}. */
    default String text(String typed) {
        if (this instanceof Test test) {
            boolean isDate = test.field.name().equals("date");
            return isDate && test.operator == Operator.AT_LEAST
                    ? FROM
                    : isDate && test.operator == Operator.AT_MOST
                            ? UNTIL
                            : test.field.name() + (test.operator == Operator.IS ? "" : " " + test.operator.typed());
        }
        return this instanceof Outcome outcome ? outcome.result.name() : this instanceof Name ? NAME : typed;
    }

    /** Takes the English names and their Portuguese labels; throws a {@link CellException} for anything else. */
    static RuleHeading of(TableKind kind, String text) {
        Predicate<String> names =
                name -> Names.same(name, text) || Languages.bundled().shows(label(name), text);
        if (names.test(NAME)) {
            return new Name();
        }
        if (Column.isRemarks(text)) {
            return new Note();
        }
        return kind.results().stream()
                .filter(result -> names.test(result.name()))
                .findFirst()
                .<RuleHeading>map(Outcome::new)
                .orElseGet(() -> test(kind, names.test(FROM) ? "date >=" : names.test(UNTIL) ? "date <=" : text));
    }

    /** Returns what staff would call the column with this name. */
    static Message label(String name) {
        return Message.of("rules.column." + name).orElse(name);
    }

    private static Test test(TableKind kind, String heading) {
        Matcher parts = FIELD_AND_OPERATOR.matcher(heading);
        String name = parts.matches() ? parts.group(1) : heading;
        Field field = kind.field(name)
                .orElseThrow(() -> new CellException(
                        "rules.unknown-field",
                        name,
                        Names.choices(
                                name,
                                Stream.of(
                                                Stream.of(NAME, FROM, UNTIL),
                                                kind.fields().stream().map(Field::name),
                                                kind.results().stream().map(TableKind.Result::name))
                                        .flatMap(known -> known)
                                        .toList())));
        return new Test(
                field,
                Operator.of(parts.group(2))
                        .filter(field.operators()::contains)
                        .orElseThrow(() -> new CellException(
                                "rules.wrong-operator",
                                parts.group(2),
                                field.operators().stream().map(Operator::typed).collect(Collectors.joining(" ")))));
    }
}
