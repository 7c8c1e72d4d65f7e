package dev.vigia.store;

import dev.vigia.Explained;
import dev.vigia.Message;
import java.sql.SQLException;

/** The database cannot be used just now: it is out of reach, locked, or on a full disk. */
public final class StoreException extends RuntimeException implements Explained {
    private final transient Message reason;

    StoreException(Location location, Throwable cause) {
        super(cause);
        reason = Message.of("error.database-unusable", location, firstLine(cause));
    }

    @Override
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }

    private static String firstLine(Throwable problem) {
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
