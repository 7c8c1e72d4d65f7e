package dev.vigia.accounts;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import dev.vigia.DeclinedException;
import java.text.Normalizer;

/** Passwords under bcrypt. */
final class Passwords {
    private static final int SHORTEST = 12;
    private static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 5;
    private static final int COST = 12;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;

    /** Bcrypt alone would ignore all after the 72nd byte. */
    private static final LongPasswordStrategy WHOLE = LongPasswordStrategies.hashSha512(VERSION);

    private Passwords() {}

    static String hash(String password, String name) {
        if (password.length() < SHORTEST
                || password.length() > LONGEST
                || password.chars().distinct().count() < FEWEST_DIFFERENT
                || password.equalsIgnoreCase(name)) {
            throw new DeclinedException("declined.weak-password", SHORTEST, LONGEST);
        }
        return hashOf(password);
    }

    private static String hashOf(String password) {
        return BCrypt.with(VERSION, WHOLE).hashToString(COST, usual(password));
    }

    /** Takes as long with no hash as with one, so the time does not tell which names exist. */
    static boolean matches(String password, String hash) {
        if (hash.isEmpty()) {
            hashOf(password);
            return false;
        }
        return BCrypt.verifyer(VERSION, WHOLE).verify(usual(password), hash.toCharArray()).verified;
    }

    /** Keyboards differ in how they compose an accent. */
    private static char[] usual(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
    }
}
