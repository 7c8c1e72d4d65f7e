package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.forecast.IndicatorTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Works through many series on all cores, in their own order, setting aside each one that fails. */
public final class Batch {
    private static final int CHUNK = 256;

    private record Outcome<T>(Optional<T> result, Optional<InputException> problem) {}

    private Batch() {}

    /**
     * Hands the results to {@code done} a chunk at a time, and returns a warning for each series that failed.
     *
     * @param progress is told how many series are finished
     * @throws InputException if all of them fail
     */
    public static <T> List<Message> run(
            List<IndicatorTable.Entry> entries,
            Function<Indicator, T> work,
            Consumer<List<T>> done,
            IntConsumer progress) {
        List<InputException> problems = new ArrayList<>();
        for (int first = 0; first < entries.size(); first += CHUNK) {
            int end = Math.min(entries.size(), first + CHUNK);
            List<Outcome<T>> outcomes = entries.subList(first, end).parallelStream()
                    .map(entry -> attempt(entry, work))
                    .toList();
            outcomes.forEach(outcome -> outcome.problem.ifPresent(problems::add));
            Optional.of(outcomes.stream()
                            .flatMap(outcome -> outcome.result.stream())
                            .toList())
                    .filter(results -> !results.isEmpty())
                    .ifPresent(done);
            progress.accept(end);
        }
        if (problems.size() == entries.size()) {
            throw InputException.all(problems.subList(0, Math.min(problems.size(), 10)));
        }
        return problems.stream()
                .map(problem -> Message.of("warning.left-out", problem.reason()))
                .toList();
    }

    /** Empty if the data do not allow it. */
    static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException tooFewData) {
            return Optional.empty();
        }
    }

    private static <T> Outcome<T> attempt(IndicatorTable.Entry entry, Function<Indicator, T> work) {
        try {
            return new Outcome<>(Optional.of(work.apply(entry.reader().get())), Optional.empty());
        } catch (InputException problem) {
            return new Outcome<>(Optional.empty(), Optional.of(problem.at(Message.of("place.series", entry.name()))));
        }
    }
}
