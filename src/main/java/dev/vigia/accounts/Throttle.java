package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.store.Accounts;
import java.time.Duration;
import java.time.Instant;

/** Slows down the guessing of passwords, by name and by address, on every machine at once. */
final class Throttle {
    private static final int FREE_FOR_A_NAME = 5;
    private static final int FREE_FOR_AN_ADDRESS = 30;
    private static final int MOST_DOUBLINGS = 4;
    private static final Duration MEMORY = Duration.ofHours(12);

    private Throttle() {}

    /** Counts the attempt as failed before it is checked, so that many sent at once are all counted. */
    static void admit(Accounts accounts, String name, String address, Instant now) {
        accounts.forgetAttemptsBefore(now.minus(MEMORY));
        count(accounts, "name " + name, FREE_FOR_A_NAME, now);
        count(accounts, "address " + address, FREE_FOR_AN_ADDRESS, now);
    }

    private static void count(Accounts accounts, String origin, int free, Instant now) {
        Accounts.Attempts past = accounts.attempts(origin).orElse(new Accounts.Attempts(origin, 0, now));
        if (past.failures() >= free) {
            Instant allowed =
                    past.lastAt().plus(Duration.ofMinutes(1L << Math.min(MOST_DOUBLINGS, past.failures() - free)));
            if (now.isBefore(allowed)) {
                throw new DeclinedException(
                        "declined.throttled",
                        Duration.between(now, allowed).minusMillis(1).toMinutes() + 1);
            }
        }
        accounts.save(new Accounts.Attempts(origin, past.failures() + 1, now));
    }

    /** The address is forgiven this attempt only: one good account must not buy guesses at others. */
    static void succeeded(Accounts accounts, String name, String address) {
        forgive(accounts, name);
        accounts.attempts("address " + address)
                .ifPresent(past ->
                        accounts.save(new Accounts.Attempts(past.origin(), past.failures() - 1, past.lastAt())));
    }

    static void forgive(Accounts accounts, String name) {
        accounts.forgetAttempts("name " + name);
    }
}
