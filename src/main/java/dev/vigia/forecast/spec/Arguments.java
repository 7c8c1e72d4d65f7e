package dev.vigia.forecast.spec;

import dev.vigia.InputException;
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

    Call next(String what) {
        return Optional.ofNullable(remaining.poll())
                .orElseThrow(() -> problem(what + " is missing", "See docs/forecasting.md for its arguments"));
    }

    int whole(String what, int least, int most) {
        String word = next(what).name();
        if (!word.matches("\\d{1,6}") || Integer.parseInt(word) < least || Integer.parseInt(word) > most) {
            throw problem(what + " cannot be \"" + word + "\"", "Give a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(word);
    }

    /**
     * Takes the next argument, which is an order. The result is empty for the letter d, which means "chosen by test".
     */
    OptionalInt wholeOrTested(String what, int most) {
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
            throw problem(key + " cannot be " + value.orElseThrow(), "Give a number from " + least + " to " + most);
        }
        return value;
    }

    /** Refuses whatever has not been taken. */
    void finish() {
        if (!remaining.isEmpty()) {
            throw problem(
                    "\"" + remaining.getFirst().name() + "\" is one argument too many",
                    "See docs/forecasting.md for its arguments");
        }
        call.settings().keySet().stream()
                .filter(key -> !knownSettings.contains(key))
                .sorted()
                .findFirst()
                .ifPresent(key -> {
                    throw problem(
                            "there is no parameter \"" + key + "\"",
                            knownSettings.isEmpty() ? "This model has none to fix" : Names.suggest(key, knownSettings));
                });
    }

    InputException problem(String cause, String remedy) {
        return new InputException("in the model " + call.name() + ", " + cause, remedy);
    }
}
