package dev.vigia.service;

import dev.vigia.store.StoreException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that is done again and again on a thread of its own. No failure ends it, and one that lasts is logged once. */
final class BackgroundLoop {
    /** One turn; it returns whether there is more to do at once. */
    @FunctionalInterface
    interface Turn {
        boolean take() throws Exception;
    }

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundLoop.class);
    private static final long PAUSE_MILLIS = 1000;

    private final Semaphore nudges = new Semaphore(0);
    private final Thread thread;
    private final Turn turn;
    private volatile boolean stopping;
    private volatile String problem = "";

    BackgroundLoop(String name, Turn turn) {
        this.turn = turn;
        thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void repeat() {
        try {
            while (!stopping) {
                if (!attempt() && nudges.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                    nudges.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean attempt() throws InterruptedException {
        try {
            boolean hasMore = turn.take();
            if (!problem.isEmpty()) {
                LOG.info("{} works again", thread.getName());
                problem = "";
            }
            return hasMore;
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception | OutOfMemoryError e) {
            if (problem.isEmpty()) {
                LOG.error(
                        "{} has stopped for now: {}",
                        thread.getName(),
                        e.getMessage(),
                        e instanceof StoreException ? null : e);
            }
            problem = String.valueOf(e.getMessage());
            return false;
        }
    }

    /** Takes the next turn now. */
    void nudge() {
        nudges.release();
    }

    boolean isWorking() {
        return problem.isEmpty() && thread.isAlive();
    }

    /** Lets the turn that is under way finish. */
    void stop() {
        stopping = true;
        nudge();
    }

    /** Stops without letting the turn finish, for work that nothing depends on. */
    void interrupt() {
        stop();
        thread.interrupt();
    }

    void awaitStop() throws InterruptedException {
        thread.join();
    }

    /** Takes turns on the caller's thread until there is nothing to do. */
    void drain() throws InterruptedException {
        boolean hasMore = true;
        while (hasMore) {
            hasMore = attempt();
        }
    }
}
