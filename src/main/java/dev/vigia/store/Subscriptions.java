package dev.vigia.store;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which mail addresses have asked to stop which reports. */
public final class Subscriptions {
    /**
     * One address's standing with one report.
     *
     * @param code the part of the link to stop the report that cannot be guessed
     * @param address in lower case
     * @param stoppedAt null while the address still receives the report
     */
    public record Subscription(
            String code,
            String address,
            String report,
            @Nullable Instant stoppedAt) {
        public boolean isStopped() {
            return stoppedAt != null;
        }
    }

    private static final int CODE_BYTES = 16;

    private final Sql sql;

    Subscriptions(Sql sql) {
        this.sql = sql;
    }

    /** Returns the subscription, which is made if there is none. It needs a transaction that writes. */
    public Subscription of(String address, String report) {
        return find(address, report).orElseGet(() -> {
            byte[] code = new byte[CODE_BYTES];
            new SecureRandom().nextBytes(code);
            return sql.insert(
                    "subscriptions",
                    new Subscription(HexFormat.of().formatHex(code), address.toLowerCase(Locale.ROOT), report, null));
        });
    }

    public Optional<Subscription> find(String address, String report) {
        return sql.one(
                Subscription.class,
                "SELECT * FROM subscriptions WHERE address = ? AND report = ?",
                address.toLowerCase(Locale.ROOT),
                report);
    }

    public Optional<Subscription> withCode(String code) {
        return sql.one(Subscription.class, "SELECT * FROM subscriptions WHERE code = ?", code);
    }

    public boolean isStopped(String address, String report) {
        return find(address, report).filter(Subscription::isStopped).isPresent();
    }

    /** Stops the report from {@code stoppedAt}, or resumes it if that is null. */
    public void save(Subscription subscription, @Nullable Instant stoppedAt) {
        sql.execute("UPDATE subscriptions SET stopped_at = ? WHERE code = ?", stoppedAt, subscription.code);
    }

    public List<Subscription> stopped() {
        return sql.list(
                Subscription.class,
                "SELECT * FROM subscriptions WHERE stopped_at IS NOT NULL ORDER BY address, report");
    }
}
