package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.MessageFile;
import dev.vigia.Names;
import dev.vigia.input.Column;
import java.util.List;
import java.util.Optional;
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

    /** Takes the names of columns, and their labels in any of the languages; throws a {@link CellException} for anything else. */
    static RuleHeading of(TableKind kind, String text, Languages languages) {
        // Most headings are Vigia's own names, which need no language to be loaded.
        Matcher parts = FIELD_AND_OPERATOR.matcher(text);
        boolean isOwn = parts.matches() && ownNames(kind).contains(Names.fold(parts.group(1)));
        Predicate<String> names = name -> Names.same(name, text) || (!isOwn && languages.shows(label(name), text));
        if (Column.isRemarks(text)) {
            return new Note();
        }
        if (names.test(NAME)) {
            return new Name();
        }
        if (!isOwn && languages.shows(label("note"), text)) {
            return new Note();
        }
        for (String name : kind.translatedResults()) {
            Optional<String> column = MessageFile.languageOfColumn(name, text).map(code -> name + "_" + code);
            if (column.isPresent()
                    && kind.results().stream().noneMatch(result -> result.name().equals(column.get()))) {
                return new Outcome(TableKind.Result.text(column.get(), false));
            }
        }
        return kind.resultsIn(languages).stream()
                .filter(result -> names.test(result.name()))
                .findFirst()
                .<RuleHeading>map(Outcome::new)
                .orElseGet(() ->
                        test(kind, names.test(FROM) ? "date >=" : names.test(UNTIL) ? "date <=" : text, languages));
    }

    /** Returns what staff would call the column with this name. */
    static Message label(String name) {
        String[] nameAndLanguage = name.split("_", 2);
        return Message.of("rules.column." + name)
                .orElse(
                        nameAndLanguage.length < 2
                                ? Message.NONE
                                : Message.of("rules.translated-column." + nameAndLanguage[0], nameAndLanguage[1]))
                .orElse(name);
    }

    private static List<String> ownNames(TableKind kind) {
        return Stream.of(
                        Stream.of(NAME, FROM, UNTIL),
                        kind.fields().stream().map(Field::name),
                        kind.results().stream().map(TableKind.Result::name))
                .flatMap(known -> known)
                .toList();
    }

    private static Test test(TableKind kind, String heading, Languages languages) {
        Matcher parts = FIELD_AND_OPERATOR.matcher(heading);
        String name = parts.matches() ? parts.group(1) : heading;
        Field field = Field.named(kind.fact(), name, languages)
                .orElseThrow(() -> new CellException("rules.unknown-field", name, Names.choices(name, ownNames(kind))));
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
