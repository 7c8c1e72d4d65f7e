package dev.vigia.store;

import dev.vigia.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database up to this release's tables. */
final class Schema {
    /** The number of the last script in {@code migrations}. */
    static final int VERSION = 6;

    /** Vigia's own tables, each after those that it refers to. Quartz's hold nothing that cannot be made again. */
    static final List<String> TABLES = List.of(
            "contents",
            "content_chunks",
            "file_sets",
            "editions",
            "runs",
            "run_parts",
            "run_outputs",
            "plans",
            "due_runs",
            "due_run_terms",
            "alerts",
            "alert_steps",
            "outbox",
            "events",
            "accounts",
            "credentials",
            "sign_in_attempts",
            "drafts",
            "draft_revisions",
            "subscriptions",
            "input_deliveries",
            "dispatches",
            "dispatch_holds",
            "dispatch_steps",
            "uploads");

    private Schema() {}

    static void upgrade(Store store) {
        int found = store.read(transaction -> version(transaction.sql(), store.isShared()));
        if (found > VERSION) {
            throw InputException.of("error.database-too-new", found, VERSION)
                    .at(store.location().toString());
        }
        if (store.location() instanceof Location.Embedded embedded) {
            store.read(transaction -> transaction.sql().one(String.class, "PRAGMA journal_mode = WAL"));
            if (found < VERSION) {
                migrateAlone(store, embedded.file());
            }
        } else if (found < VERSION) {
            migrate(store);
        }
    }

    /** Asked directly, because starting Flyway would add half a second to every command. */
    private static int version(Sql sql, boolean shared) {
        boolean exists = sql.count(
                        shared
                                ? "SELECT COUNT(to_regclass('flyway_schema_history'))"
                                : "SELECT COUNT(*) FROM sqlite_master WHERE name = 'flyway_schema_history'")
                > 0;
        return exists
                ? (int) sql.count("SELECT COALESCE(MAX(CAST(version AS INTEGER)), 0) FROM flyway_schema_history")
                : 0;
    }

    /** Flyway has no lock for SQLite, and two commands may start at once. */
    private static synchronized void migrateAlone(Store store, Path database) {
        try (FileChannel lock = FileChannel.open(
                database.resolveSibling("upgrade.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            migrate(store);
        } catch (IOException e) {
            throw new StoreException(store.location(), e);
        }
    }

    private static void migrate(Store store) {
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(store.source())
                    .locations("classpath:dev/vigia/store/migrations")
                    .placeholders(Map.of("bytes", store.isShared() ? "BYTEA" : "BLOB"))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new StoreException(store.location(), e);
        }
    }
}
