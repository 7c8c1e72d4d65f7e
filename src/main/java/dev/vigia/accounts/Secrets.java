package dev.vigia.accounts;

import dev.vigia.Digests;
import dev.vigia.store.Credential;
import dev.vigia.store.Transaction;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;

/** Random secrets, and how long each kind lasts. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private Secrets() {}

    public static String fresh() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String digest(String secret) {
        return Digests.ofParts(secret);
    }

    /** Records a new credential and returns its secret, which cannot be had again. */
    static String issue(Transaction transaction, Credential.Kind kind, String account, String label, Instant now) {
        String secret = fresh();
        Duration life =
                switch (kind) {
                    case SESSION -> Duration.ofHours(12);
                    case TOKEN -> Duration.ofDays(366);
                    case INVITATION -> Duration.ofDays(3);
                    case FOUNDING -> Duration.ofDays(1);
                };
        transaction.accounts().add(new Credential(digest(secret), kind, account, label, now, now.plus(life)));
        return secret;
    }
}
