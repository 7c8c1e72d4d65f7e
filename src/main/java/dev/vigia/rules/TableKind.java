package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * What a decision table is about and what it decides.
 *
 * @param name the file's name in {@code rules/}, less its extension
 */
public record TableKind(String name, Class<? extends Fact> fact, List<Result> results, Hits hits) {
    /** What happens when several rows match one fact. */
    public enum Hits {
        /** All count. */
        ALL,
        /** The first decides. */
        FIRST,
        /** The most severe leads. */
        ALERTS,
        /** All count, and an end opposes the others. */
        SIGNALS
    }

    public TableKind(String name, Class<? extends Fact> fact, List<Result> results) {
        this(name, fact, results, Hits.ALL);
    }

    /** Returns these results, followed by a column "NAME_LANGUAGE" for each name and each of the package's languages. */
    public static List<Result> withTranslated(List<Result> results, boolean isRequired, String... names) {
        List<Result> all = new ArrayList<>(results);
        for (String name : names) {
            for (Language language : Languages.bundled().all()) {
                // Any other language falls back to English.
                boolean isNeeded =
                        isRequired && name.equals(names[0]) && language.code().equals(Languages.ENGLISH);
                all.add(Result.text(name + "_" + language.code(), isNeeded));
            }
        }
        return all;
    }

    /** Returns the names of the results that have a column for each language, such as "message". */
    public List<String> translatedResults() {
        String english = "_" + Languages.ENGLISH;
        return results.stream()
                .map(Result::name)
                .filter(name -> name.endsWith(english))
                .map(name -> name.substring(0, name.length() - english.length()))
                .toList();
    }

    /** Returns the results, with the columns of any of {@code languages} that the package does not have. */
    public List<Result> resultsIn(Languages languages) {
        List<Result> all = new ArrayList<>(results);
        for (String name : translatedResults()) {
            languages.all().stream()
                    .filter(language -> !Languages.bundled().all().contains(language))
                    .forEach(language -> all.add(Result.text(name + "_" + language.code(), false)));
        }
        return all;
    }

    public List<Field> fields() {
        return Field.of(fact);
    }

    public Optional<Field> field(String named) {
        return Field.named(fact, named, Languages.bundled());
    }

    public Message label() {
        return Message.of("rules.table." + name).orElse(name);
    }

    /** Returns what the table is asked, and about what. */
    public Message description() {
        return Message.of("rules.purpose." + name).orElse(Message.NONE);
    }

    /** Returns {@link #label} in the form that earlier releases gave. */
    public Phrase title() {
        return Phrase.of(label());
    }

    /** Returns {@link #description} in the form that earlier releases gave. */
    public Phrase purpose() {
        return Phrase.of(description());
    }
    /**
     * A column that a row fills in to state its decision.
     *
     * @param choices the values allowed; none for free text, which may hold placeholders such as {z}
     * @param check gives the form in which a filled cell is kept, or refuses it
     */
    public record Result(String name, boolean required, List<String> choices, UnaryOperator<String> check) {
        public Result(String name, boolean required, List<String> choices) {
            this(name, required, choices, text -> text);
        }

        /** An optional text that {@code check} may refuse. */
        public static Result checked(String name, Consumer<String> check) {
            return new Result(name, false, List.of(), text -> {
                check.accept(text);
                return text;
            });
        }

        /** An optional number, with either decimal mark. */
        public static Result number(String name, double least, double most) {
            return new Result(name, false, List.of(), text -> {
                String plain = text.replace(',', '.');
                if (!plain.matches("\\d+(\\.\\d+)?")
                        || Double.parseDouble(plain) < least
                        || Double.parseDouble(plain) > most) {
                    throw InputException.of("rules.out-of-range", text, least, most);
                }
                return plain;
            });
        }

        /** The choice that {@code text} names, or that one of the package's languages shows so. */
        public Optional<String> choice(String text) {
            return RuleNames.choice(choices, text, Languages.bundled());
        }

        public static Message label(String choice) {
            return Message.of("rules.choice." + choice).orElse(RuleNames.ofValue(choice));
        }

        public static Result oneOf(String name, String... choices) {
            return new Result(name, true, List.of(choices));
        }

        public static Result text(String name, boolean required) {
            return new Result(name, required, List.of());
        }
    }

    /** A table whose rows raise alerts. */
    public static TableKind ofAlerts(String name, Class<? extends Fact> fact) {
        return new TableKind(
                name,
                fact,
                withTranslated(
                        List.of(
                                new Result(
                                        Alert.SEVERITY,
                                        true,
                                        Arrays.stream(Severity.values())
                                                .map(Names::of)
                                                .toList()),
                                Result.text(Alert.AUDIENCE, false)),
                        true,
                        "message",
                        "action"),
                Hits.ALERTS);
    }
}
