package dev.vigia.service.run;

import dev.vigia.InputException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs work on threads of its own, so that work which overruns is interrupted and, if it will not stop, holds up nothing else. */
public final class TimeLimit {
    private TimeLimit() {}

    public static <T> T within(Duration limit, Supplier<T> work) throws InterruptedException {
        ForkJoinPool threads = new ForkJoinPool(Runtime.getRuntime().availableProcessors());
        try {
            return CompletableFuture.supplyAsync(work, threads).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw InputException.of("error.run-timed-out", limit.toSeconds());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(String.valueOf(e.getCause()), e);
        } finally {
            interruptUntilStopped(threads);
        }
    }

    /** A library may swallow an interrupt, so it is repeated every second until the work has stopped. */
    private static void interruptUntilStopped(ForkJoinPool threads) {
        threads.shutdownNow();
        if (!threads.isTerminated()) {
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> interruptUntilStopped(threads));
        }
    }
}
