package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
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

    public List<Field> fields() {
        return Field.of(fact);
    }

    public Optional<Field> field(String named) {
        return Field.named(fact, named);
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

        /** The choice that {@code text} names, in English or Portuguese. */
        public Optional<String> choice(String text) {
            return choices.contains(text)
                    ? Optional.of(text)
                    : choices.stream()
                            .filter(choice -> Names.same(choice, text)
                                    || Languages.bundled().shows(label(choice), text))
                            .findFirst();
        }

        public static Message label(String choice) {
            return Message.of("rules.choice." + choice).orElse(choice);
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
                List.of(
                        new Result(
                                Alert.SEVERITY,
                                true,
                                Arrays.stream(Severity.values()).map(Names::of).toList()),
                        Result.text(Alert.AUDIENCE, false),
                        Result.text("message_pt", true),
                        Result.text("message_en", true),
                        Result.text("action_pt", false),
                        Result.text("action_en", false)),
                Hits.ALERTS);
    }
}
