package dev.vigia.option;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What a user has given for some options, on the command line, in a file or in a form. Commands and reports build their
 * settings from these alone.
 *
 * @param byOption the values of each option that is given, by its name
 * @param place adds the place of all the values to a problem
 */
public record OptionValues(Map<String, List<GivenValue>> byOption, UnaryOperator<InputException> place) {
    public static final OptionValues NONE = at(problem -> problem);

    public static OptionValues at(UnaryOperator<InputException> place) {
        return new OptionValues(Map.of(), place);
    }

    /**
     * Returns these values with one more.
     *
     * @throws InputException if it clashes with an earlier one
     */
    public OptionValues with(Option<?> option, GivenValue value) {
        List<GivenValue> all = new ArrayList<>(given(option));
        for (GivenValue earlier : all) {
            // The conditions on the rows of a file may stand both in its block and beside it.
            boolean addsUp =
                    option.shape() == Option.Shape.PAIRS && option.spellings().size() == 1;
            if (!addsUp && !earlier.spelling().equals(value.spelling())) {
                throw value.place()
                        .apply(InputException.of("error.two-spellings", earlier.spelling(), value.spelling()));
            }
            if (!option.repeats() || (option.isByName() && Names.sameLabel(earlier.name(), value.name()))) {
                throw value.place()
                        .apply(InputException.of(
                                "error.key-given-twice", value.name().isEmpty() ? value.spelling() : value.name()));
            }
        }
        all.add(value);
        return replacing(option, all);
    }

    public OptionValues replacing(Option<?> option, List<GivenValue> values) {
        Map<String, List<GivenValue>> next = new LinkedHashMap<>(byOption);
        next.put(option.name(), List.copyOf(values));
        return new OptionValues(next, place);
    }

    /** Returns the same values, whose problems name the option by its label, as a form does. */
    public OptionValues placedByLabel(List<Option<?>> options) {
        OptionValues placed = NONE;
        for (Option<?> option : options) {
            UnaryOperator<InputException> label = problem -> problem.at(option.label());
            placed = placed.replacing(
                    option,
                    given(option).stream()
                            .map(value ->
                                    new GivenValue(value.spelling(), value.name(), value.text(), value.parts(), label))
                            .toList());
        }
        return placed;
    }

    public List<GivenValue> given(Option<?> option) {
        return byOption.getOrDefault(option.name(), List.of());
    }

    public Optional<GivenValue> first(Option<?> option) {
        return given(option).stream().findFirst();
    }

    public boolean has(Option<?> option) {
        return !given(option).isEmpty();
    }

    /** Returns the value that is given, or else the default, if there is one. */
    public <T> Optional<T> find(Option<T> option) {
        return find(option, value -> value);
    }

    /** Returns what {@code reader} makes of the value. A problem that it raises gains the value's place. */
    public <T, R> Optional<R> find(Option<T> option, Function<T, R> reader) {
        Function<String, R> whole = option.type().parser().andThen(reader);
        return first(option)
                .map(value -> value.read(whole))
                .or(() -> option.usual().map(whole));
    }

    /**
     * Returns the value that is given, or else the default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> place.apply(InputException.of("error.missing-key", option.name())));
    }

    public <T> List<T> all(Option<T> option) {
        return all(option, value -> value);
    }

    public <T, R> List<R> all(Option<T> option, Function<T, R> reader) {
        return given(option).stream()
                .map(value -> value.read(option.type().parser().andThen(reader)))
                .toList();
    }

    /** Returns what {@code reader} makes of the value under each name. */
    public <R> Map<String, R> byName(Option<?> option, Function<GivenValue, R> reader) {
        Map<String, R> values = new LinkedHashMap<>();
        given(option).forEach(value -> values.put(value.name(), reader.apply(value)));
        return values;
    }

    public <T> Map<String, T> byName(Option<T> option) {
        return byName(option, value -> value.read(option.type().parser()));
    }

    public Message wording(Option<String> option) {
        return first(option).map(GivenValue::wording).orElse(Message.NONE);
    }

    /** Returns {@code problem}, placed where the option is given. */
    public InputException locate(Option<?> option, InputException problem) {
        return first(option).map(GivenValue::place).orElse(place).apply(problem);
    }
}
