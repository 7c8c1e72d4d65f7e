package dev.vigia.bulletin;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work that can go on while the caller does something else. */
public final class Background {
    private Background() {}

    /** Returns a supplier that does {@code work} on its first call, and then keeps the result. */
    public static <T> Supplier<T> once(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        return () -> {
            task.run();
            return result(task);
        };
    }

    private static <T> T result(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Starts {@code work}; the supplier waits for it, and throws what it threw. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
        return () -> result(result);
    }
}
