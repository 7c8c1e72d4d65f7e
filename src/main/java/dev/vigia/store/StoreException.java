package dev.vigia.store;

import java.sql.SQLException;

/** The database cannot be used just now: it is out of reach, locked, or on a full disk. */
public final class StoreException extends RuntimeException {
    StoreException(Location location, Throwable cause) {
        super(
                "the database " + location + " cannot be used (" + reason(cause)
                        + "). Check that it is running, that its disk has room, and the user and password.",
                cause);
    }

    private static String reason(Throwable problem) {
        Throwable deepest = problem;
        for (Throwable each = problem; each != null; each = each.getCause()) {
            deepest = each instanceof SQLException ? each : deepest;
        }
        return String.valueOf(deepest.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("(?i)(password=)[^&\\s]*", "$1...");
    }
}
