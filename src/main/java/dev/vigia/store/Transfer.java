package dev.vigia.store;

import dev.vigia.Message;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** Copies a whole database to a SQLite file and back, while the service goes on using it. */
public final class Transfer {
    private static final int ROWS_AT_A_TIME = 32;

    private Transfer() {}

    /** Writes the database as it stood at one moment to the new file {@code copy}. */
    public static void export(Store store, Path copy) {
        if (!store.isShared()) {
            store.read(transaction -> transaction.sql().execute("VACUUM INTO ?", copy.toString()));
            return;
        }
        try (Store target = Store.open(new Location.Embedded(copy))) {
            store.read(source -> source.sql()
                    .handle()
                    .inTransaction(
                            TransactionIsolationLevel.REPEATABLE_READ,
                            handle -> target.write(into -> copy(store, source, into))));
        }
    }

    /** Whether the database holds nothing that replacing it would lose. */
    public static boolean isEmpty(Store store) {
        return store.read(transaction -> Schema.TABLES.stream()
                .allMatch(table ->
                        transaction.sql().count("SELECT COUNT(*) FROM (SELECT 1 FROM " + table + " LIMIT 1) some_row")
                                == 0));
    }

    /**
     * Puts the content of {@code copy} in place of the database's, all at once. What was due or unsent when the copy was
     * made may have gone out since, so it is given up, and schedules start again from {@code now}.
     */
    public static void restore(Path copy, Store store, Instant now) {
        try (Store source = Store.open(new Location.Embedded(copy))) {
            source.read(from -> store.write(into -> {
                Sql sql = into.sql();
                for (int i = Schema.TABLES.size() - 1; i >= 0; i--) {
                    sql.execute("DELETE FROM " + Schema.TABLES.get(i));
                }
                long rows = copy(store, from, into);
                Message why = Message.of("note.backup-restored");
                sql.execute(
                        "UPDATE due_runs SET state = 'SKIPPED', finished_at = ?, note = ? WHERE state IN ('WAITING', 'RUNNING', 'HELD')",
                        now,
                        why);
                into.dispatches()
                        .waiting()
                        .forEach(held -> into.dispatches().move(held, Dispatch.State.LAPSED, now, "", why));
                sql.execute("UPDATE uploads SET state = 'DISCARDED' WHERE state IN ('PUBLISHING', 'UNDOING')");
                sql.execute("UPDATE outbox SET state = 'REFUSED', node = NULL, note = ? WHERE state = 'PENDING'", why);
                sql.execute("UPDATE plans SET definition = '', next_due = NULL");
                sql.execute("DELETE FROM credentials WHERE kind <> 'TOKEN'");
                into.events().add(now, "", "restored", Message.of("note.rows", rows));
                return rows;
            }));
        }
    }

    private static long copy(Store store, Transaction from, Transaction into) {
        long rows = 0;
        for (String table : Schema.TABLES) {
            try (Statement query = from.sql().handle().getConnection().createStatement()) {
                query.setFetchSize(ROWS_AT_A_TIME);
                try (ResultSet source = query.executeQuery("SELECT * FROM " + table)) {
                    rows += insertAll(source, table, into.sql().handle().getConnection());
                }
            } catch (SQLException e) {
                throw new StoreException(store.location(), e);
            }
        }
        return rows;
    }

    private static long insertAll(ResultSet source, String table, Connection target) throws SQLException {
        int columns = source.getMetaData().getColumnCount();
        long rows = 0;
        try (PreparedStatement insert =
                target.prepareStatement("INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns - 1) + ")")) {
            while (source.next()) {
                for (int column = 1; column <= columns; column++) {
                    insert.setObject(column, source.getObject(column));
                }
                insert.addBatch();
                if (++rows % ROWS_AT_A_TIME == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
        return rows;
    }
}
