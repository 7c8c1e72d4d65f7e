package dev.vigia.option;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What one value of an option is.
 *
 * @param placeholder stands for the value in the help and the manual, as in "DATE"
 * @param parser reads one value, and throws an {@link InputException} for a wrong one
 * @param choices the values that it takes; empty if they cannot be listed
 * @param limits says which numbers it takes
 */
public record ValueType<T>(
        Control control, String placeholder, Function<String, T> parser, List<String> choices, Message limits) {
    /** How a form asks for the value. */
    public enum Control {
        TEXT,
        /** A number, alone or after the last equals sign. */
        NUMBER,
        DATE,
        DURATION,
        FLAG,
        CHOICE,
        COLUMN,
        /** One text for all languages, or one for each. */
        WORDING,
        FILE,
        FILE_OR_FIGURE,
        SOURCE,
        FOLDER,
        CALENDAR,
        PRICE_STRUCTURE,
        TIME_ZONE,
        LANGUAGE,
        COLOUR,
        IMAGE,
        SCHEDULE,
        /** Named periods of time. */
        EVENTS
    }

    public static final ValueType<String> COLUMN = text(Control.COLUMN, "COL");
    public static final ValueType<String> WORDING = text(Control.WORDING, "TEXT");
    public static final ValueType<String> FILE = text(Control.FILE, "FILE");
    public static final ValueType<String> CALENDAR = text(Control.CALENDAR, "CODE|none|FILE");

    public static <T> ValueType<T> of(Control control, String placeholder, Function<String, T> parser) {
        return new ValueType<>(control, placeholder, parser, List.of(), Message.NONE);
    }

    public static <T> ValueType<T> of(String placeholder, Function<String, T> parser) {
        return of(Control.TEXT, placeholder, parser);
    }

    public static ValueType<String> text(Control control, String placeholder) {
        return of(control, placeholder, text -> text);
    }

    public static ValueType<String> text(String placeholder) {
        return text(Control.TEXT, placeholder);
    }

    /** Returns the type of an enum's constants. An error calls them {@code what}, as {@link Names#choose} does. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type, String what) {
        return choice(type, text -> Names.choose(type, text, what));
    }

    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type, Function<String, E> parser) {
        List<String> choices = Stream.of(type.getEnumConstants()).map(Names::of).toList();
        return new ValueType<>(Control.CHOICE, "CHOICE", parser, choices, Message.NONE);
    }

    public static ValueType<Integer> whole(int least, int most) {
        // A number is typed without separators, so its limits are shown without them.
        Message limits = Message.of("limits.from-to", String.valueOf(least), String.valueOf(most));
        Function<String, Integer> parser = text -> {
            if (!text.matches("\\+?\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
                throw InputException.of("error.whole-number-outside-limits", text, limits);
            }
            return Integer.parseInt(text);
        };
        return new ValueType<>(Control.NUMBER, "N", parser, List.of(), limits);
    }

    /** Returns a type that is asked for in the same way, and read by {@code other}. */
    public <R> ValueType<R> readBy(Function<String, R> other) {
        return new ValueType<>(control, placeholder, other, choices, limits);
    }
}
