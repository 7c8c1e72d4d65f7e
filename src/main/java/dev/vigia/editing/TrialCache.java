package dev.vigia.editing;

import static java.util.Objects.requireNonNull;

import dev.vigia.input.FileTree;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Remembers the latest results of background work, for as long as the input files that it read are unchanged. */
final class TrialCache<T> {
    /** Work that reads its inputs through {@code inputs}. */
    @FunctionalInterface
    interface Work<T> {
        T run(FileTree inputs) throws InterruptedException;
    }

    private record Entry<T>(WatchedInputs inputs, Future<T> result) {}

    private static final int MOST_REMEMBERED = 16;

    private final ExecutorService worker;
    private final Map<String, Entry<T>> recent = new LinkedHashMap<>();

    TrialCache(ExecutorService worker) {
        this.worker = worker;
    }

    /** Starts the work unless its result is known. Returns empty if it has not finished after {@code patience}. */
    Optional<T> get(String key, Work<T> work, Duration patience) throws InterruptedException {
        try {
            return Optional.of(started(key, work).get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException | CancellationException unfinished) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private synchronized Future<T> started(String key, Work<T> work) {
        Entry<T> known = recent.get(key);
        if (known != null && known.inputs.areUnchanged()) {
            return known.result;
        }
        if (known != null) {
            forget(key);
        } else if (recent.size() >= MOST_REMEMBERED) {
            forget(recent.keySet().iterator().next());
        }
        WatchedInputs inputs = new WatchedInputs();
        Future<T> started = worker.submit(() -> work.run(inputs));
        recent.put(key, new Entry<>(inputs, started));
        return started;
    }

    private void forget(String key) {
        requireNonNull(recent.remove(key)).result.cancel(true);
    }
}
