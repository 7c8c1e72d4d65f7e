package dev.vigia.forecast.spec;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The arguments of one {@link Call}, checked as they are taken. */
final class Arguments {
    private final Call call;
    private final Deque<Call> remaining;
    private final Set<String> knownSettings = new LinkedHashSet<>();

    Arguments(Call call) {
        this.call = call;
        remaining = new ArrayDeque<>(call.arguments());
    }

    String name() {
        return call.name();
    }

    boolean isEmpty() {
        return remaining.isEmpty();
    }

    /** Takes {@code word} if it is among the arguments. */
    boolean flag(String word) {
        return remaining.removeIf(
                argument -> argument.name().equals(word) && argument.groups().isEmpty());
    }

    Call next(Message what) {
        return Optional.ofNullable(remaining.poll()).orElseThrow(() -> error("error.missing-model-argument", what));
    }

    int whole(Message what, int least, int most) {
        String word = next(what).name();
        if (!word.matches("\\d{1,6}") || Integer.parseInt(word) < least || Integer.parseInt(word) > most) {
            throw error("error.model-argument-out-of-range", what, word, String.valueOf(least), String.valueOf(most));
        }
        return Integer.parseInt(word);
    }

    /**
     * Takes the next argument, which is an order. The result is empty for the letter d, which means "chosen by test".
     */
    OptionalInt wholeOrTested(Message what, int most) {
        if (!remaining.isEmpty() && remaining.getFirst().name().equals("d")) {
            remaining.removeFirst();
            return OptionalInt.empty();
        }
        return OptionalInt.of(whole(what, 0, most));
    }

    Optional<Double> setting(String key, double least, double most) {
        knownSettings.add(key);
        Optional<Double> value = Optional.ofNullable(call.settings().get(key));
        if (value.filter(given -> given < least || given > most).isPresent()) {
            throw error(
                    "error.model-parameter-out-of-range",
                    key,
                    String.valueOf(value.orElseThrow()),
                    String.valueOf(least),
                    String.valueOf(most));
        }
        return value;
    }

    /** Refuses whatever has not been taken. */
    void finish() {
        if (!remaining.isEmpty()) {
            throw error("error.extra-model-argument", remaining.getFirst().name());
        }
        call.settings().keySet().stream()
                .filter(key -> !knownSettings.contains(key))
                .sorted()
                .findFirst()
                .ifPresent(key -> {
                    throw knownSettings.isEmpty()
                            ? error("error.model-has-no-parameters", key)
                            : error("error.unknown-model-parameter", key, Names.choices(key, knownSettings));
                });
    }

    InputException error(String key, Object... arguments) {
        return InputException.of("error.in-model", call.name(), Message.of(key, arguments));
    }
}
