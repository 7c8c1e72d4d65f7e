package dev.vigia.option;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One value of an option, as a user gave it.
 *
 * @param spelling the flag, or the whole key with a dot after each block
 * @param name the NAME of an option that has a value under each name; otherwise empty
 * @param text empty if the value is a block
 * @param parts what the block holds
 * @param place adds the flag, or the file and the line, to a problem
 */
public record GivenValue(
        String spelling, String name, String text, OptionValues parts, UnaryOperator<InputException> place) {
    /**
     * Reads a value that is written as one text.
     *
     * @throws InputException without a place, if the option does not take it
     */
    public static GivenValue of(
            Option<?> option,
            String spelling,
            String text,
            Supplier<Languages> languages,
            UnaryOperator<InputException> place) {
        int sign = option.isByName() ? text.indexOf('=') : -1;
        if (sign < 1 && option.shape() == Option.Shape.BY_NAME) {
            throw InputException.of("error.value-without-name", text);
        }
        String value = sign < 0 ? text : text.substring(sign + 1).strip();
        return new GivenValue(
                spelling,
                text.substring(0, Math.max(0, sign)).strip(),
                option.checked(value, languages),
                OptionValues.at(place),
                place);
    }

    public GivenValue withParts(OptionValues other) {
        return new GivenValue(spelling, name, text, other, place);
    }

    /** Returns what {@code reader} makes of the text. A problem that it raises gains this value's place. */
    public <R> R read(Function<String, R> reader) {
        try {
            return reader.apply(text);
        } catch (InputException problem) {
            throw place.apply(problem);
        }
    }

    /** Returns the value as a text that is the same in all languages, or as one for each. */
    public Message wording() {
        Map<String, String> texts = new HashMap<>();
        parts.byOption().forEach((language, given) -> texts.put(language, given.get(0).text));
        return texts.isEmpty() ? Message.verbatim(text) : Message.translated(texts);
    }
}
