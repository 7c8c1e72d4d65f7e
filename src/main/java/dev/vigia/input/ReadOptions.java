package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What has been said about how to read one file. Whatever is not said is found from the file itself. */
public record ReadOptions(List<Given> given) {
    public static final ReadOptions AUTOMATIC = new ReadOptions(List.of());

    /** One value of one option, as a user would type it. */
    public record Given(String option, String text) {}

    public ReadOptions {
        List<String> order = ReadOption.ALL.stream().map(ReadOption::name).toList();
        given = given.stream()
                .distinct()
                .sorted(Comparator.comparingInt(each -> order.indexOf(each.option)))
                .toList();
    }

    /**
     * Returns these options with one more value. It replaces the value of an option that takes only one.
     *
     * @throws InputException if the option does not take this value
     */
    public <T> ReadOptions with(ReadOption<T> option, String text) {

        List<Given> all = new ArrayList<>(option.repeats() ? given : without(option).given);
        all.add(new Given(option.name(), option.checked(text, Languages::bundled)));
        return new ReadOptions(all);
    }

    /** Returns the reading options among {@code values}. */
    public static ReadOptions of(OptionValues values) {
        List<Given> given = new ArrayList<>();
        for (ReadOption<?> option : ReadOption.ALL) {
            values.given(option).forEach(value -> given.add(new Given(option.name(), value.text())));
        }
        return new ReadOptions(given);
    }

    public ReadOptions without(ReadOption<?> option) {
        return new ReadOptions(given.stream()
                .filter(each -> !each.option.equals(option.name()))
                .toList());
    }

    /** Returns these options, completed by each of {@code others} that is not given here. */
    public ReadOptions orElse(ReadOptions others) {
        return new ReadOptions(Stream.concat(
                        given.stream(),
                        others.given.stream()
                                .filter(other -> given.stream().noneMatch(own -> own.option.equals(other.option))))
                .toList());
    }

    public List<String> texts(ReadOption<?> option) {
        return given.stream()
                .filter(each -> each.option.equals(option.name()))
                .map(Given::text)
                .toList();
    }

    public <T> List<T> all(ReadOption<T> option) {
        return texts(option).stream().map(option.type().parser()).toList();
    }

    public <T> Optional<T> get(ReadOption<T> option) {
        return all(option).stream().findFirst();
    }

    public boolean has(ReadOption<?> option) {
        return !texts(option).isEmpty();
    }

    public <T> boolean is(ReadOption<T> option, T value) {
        return all(option).contains(value);
    }

    /**
     * Refuses every option that a reader does not take, since passing over one would hide a mistake.
     *
     * @param data what is being read, such as fuel prices
     */
    public void requireAmong(List<? extends Option<?>> taken, Message data) {
        refuse(
                data,
                ReadOption.ALL.stream()
                        .filter(option -> !taken.contains(option))
                        .toArray(ReadOption<?>[]::new));
    }

    /** Refuses options that the reader takes, but that mean nothing for the shape that {@code data} turn out to have. */
    public void refuse(Message data, ReadOption<?>... options) {
        for (ReadOption<?> option : options) {
            if (has(option)) {
                throw InputException.of("error.option-does-not-apply", option.flag(), data);
            }
        }
    }
}
