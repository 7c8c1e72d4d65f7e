package dev.vigia.option;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One thing that a user can set. Each of its spellings is both a flag and a key; a dot in one stands for a block. Its
 * words are the messages "option.NAME.label", ".help", ".CHOICE" and, for a default that is no value, ".unset".
 */
public class Option<T> {
    /** How many values an option takes. In a file, a block may stand for the equals sign of NAME=VALUE. */
    public enum Shape {
        ONE,
        /** One file, whose reading options may also be written beside it, as they are on the command line. */
        MAIN_INPUT,
        LIST,
        /** A list of values like NAME=VALUE, each of which the type reads whole. */
        PAIRS,
        /** One value under each name. */
        BY_NAME,
        /** One value under each name, or one without a name for all. */
        BY_NAME_OR_ALL
    }

    private final ValueType<T> type;
    private final Shape shape;
    private List<String> spellings;
    private String words;
    private Optional<String> usual = Optional.empty();
    private boolean isRequired;
    private List<Option<?>> parts = List.of();

    protected Option(String name, ValueType<T> type, Shape shape) {
        this.type = type;
        this.shape = shape;
        spellings = List.of(name);
        words = name;
    }

    public static <T> Option<T> of(String name, ValueType<T> type) {
        return of(name, type, Shape.ONE);
    }

    public static <T> Option<T> of(String name, ValueType<T> type, Shape shape) {
        return new Option<>(name, type, shape);
    }

    /** An option never changes once it is returned, so only a new copy is changed. */
    private Option<T> copy(Consumer<Option<T>> change) {
        Option<T> copy = new Option<>(name(), type, shape);
        copy.spellings = spellings;
        copy.words = words;
        copy.usual = usual;
        copy.isRequired = isRequired;
        copy.parts = parts;
        change.accept(copy);
        return copy;
    }

    public Option<T> alsoSpelt(String alias) {
        return copy(copy -> copy.spellings =
                Stream.concat(spellings.stream(), Stream.of(alias)).toList());
    }

    /** Takes the words of {@code other}, where another option has the same name. */
    public Option<T> wordedAs(String other) {
        return copy(copy -> copy.words = other);
    }

    /** Gives the default, as a user would type it. */
    public Option<T> byDefault(Object typed) {
        return copy(copy ->
                copy.usual = Optional.of(typed instanceof Enum<?> constant ? Names.of(constant) : typed.toString()));
    }

    public Option<T> required() {
        return copy(copy -> copy.isRequired = true);
    }

    /** Lets a value also be a block of these options. */
    public Option<T> withParts(List<Option<?>> options) {
        return copy(copy -> copy.parts = options);
    }

    public String name() {
        return spellings.get(0);
    }

    public List<String> spellings() {
        return spellings;
    }

    /** Returns the spelling that the help shows, which is the first that has no block. */
    public String flag() {
        return "--"
                + spellings.stream()
                        .filter(spelling -> !spelling.contains("."))
                        .findFirst()
                        .orElse(name());
    }

    public ValueType<T> type() {
        return type;
    }

    public List<String> choices() {
        return type.choices();
    }

    public Shape shape() {
        return shape;
    }

    public boolean repeats() {
        return shape != Shape.ONE && shape != Shape.MAIN_INPUT;
    }

    public boolean isByName() {
        return shape == Shape.BY_NAME || shape == Shape.BY_NAME_OR_ALL;
    }

    /** Whether the option is only on or off, and takes no value on the command line. */
    public boolean isFlag() {
        return type.control() == ValueType.Control.FLAG;
    }

    public boolean isRequired() {
        return isRequired;
    }

    public Optional<String> usual() {
        return usual;
    }

    public List<Option<?>> parts() {
        return parts;
    }

    /** Returns how a value is written, such as "NAME=FILE". */
    public String placeholder() {
        return (shape == Shape.BY_NAME ? "NAME=" : shape == Shape.BY_NAME_OR_ALL ? "[NAME=]" : "") + type.placeholder();
    }

    public Message label() {
        return said("label");
    }

    public Message help() {
        return said("help");
    }

    /** Returns the headings of the two sides of NAME=VALUE, as the parts of one message. */
    public Message sides() {
        return said("sides");
    }

    /** Says what applies if the option is not given, where that is not one of its values. */
    public Message unset() {
        return said("unset").orElse(Message.NONE);
    }

    /** Returns a sentence about the default, whose value {@code shown} words; nothing if there is no default. */
    public Message describeDefault(Function<String, Message> shown) {
        Message value = usual.map(shown).orElse(unset());
        return value.toString().isEmpty() ? Message.NONE : Message.of("help.default", value);
    }

    /** Returns a value as a reader sees it: "30 seconds" in their language, and any other as it is typed. */
    public Message shown(String value) {
        String[] amountAndUnit = value.split(" ", 2);
        return type.control() == ValueType.Control.DURATION && amountAndUnit.length == 2
                ? Message.joined(
                        " ",
                        List.of(
                                amountAndUnit[0],
                                Message.of("duration." + amountAndUnit[1]).orElse(amountAndUnit[1])))
                : Message.verbatim(value);
    }

    /** Choices that several options have, such as yes and no, are worded once. */
    public Message labelOf(String choice) {
        return said(choice).orElse(Message.of("option.any." + choice)).orElse(choice);
    }

    private Message said(String what) {
        return Message.of("option." + words + "." + what);
    }

    /**
     * Checks one value, and returns it with any choice under its own name.
     *
     * @param languages in any of which a choice may be written; they are loaded only if needed
     * @throws InputException if the option does not take this value
     */
    public String checked(String text, Supplier<Languages> languages) {
        try {
            return type.parser().apply(text) instanceof Enum<?> constant ? Names.of(constant) : text;
        } catch (InputException problem) {
            if (type.control() == ValueType.Control.DURATION) {
                String[] amountAndUnit = text.split(" +", 2);
                String unit = languages.get().namesShownAs("duration", amountAndUnit[amountAndUnit.length - 1]).stream()
                        .findFirst()
                        .orElseThrow(() -> problem);
                String own = amountAndUnit[0] + " " + unit;
                if (!own.equals(text)) {
                    return checked(own, languages);
                }
            }
            if (choices().isEmpty()) {
                throw problem;
            }
            Languages known = languages.get();
            return choices().stream()
                    .filter(choice -> known.shows(labelOf(choice), text))
                    .findFirst()
                    .or(() -> known.choice(choices(), text))
                    .orElseThrow(() -> problem);
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
