package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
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
        T value = option.parser().apply(text);
        List<Given> all = new ArrayList<>(option.repeats() ? given : without(option).given);
        all.add(new Given(option.name(), value instanceof Enum<?> constant ? Names.of(constant) : text));
        return new ReadOptions(all);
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
        return texts(option).stream().map(option.parser()).toList();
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
     * Refuses options that mean nothing for this kind of data, since passing over them would hide a mistake.
     *
     * @param data what is being read, such as "fuel prices"
     */
    public void refuse(String data, ReadOption<?>... options) {
        for (ReadOption<?> option : options) {
            if (has(option)) {
                throw new InputException("--" + option.name() + " does not apply to " + data, "Leave it out");
            }
        }
    }
}
