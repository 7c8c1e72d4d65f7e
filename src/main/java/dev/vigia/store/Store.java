package dev.vigia.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.vigia.InputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/**
 * An open database. Transactions that write take turns, on every machine, so each sees all that came before it; those
 * that only read never wait.
 */
public final class Store implements AutoCloseable {
    private static final int WAIT_MILLIS = 120_000;
    private static final long WRITE_LOCK = 0x5669676961L;
    private static final String IDLE_LIMIT = "idle_in_transaction_session_timeout = " + WAIT_MILLIS;

    private final Location location;
    private final DataSource source;
    private final AutoCloseable held;
    private final Jdbi jdbi;

    private Store(Location location, DataSource source, AutoCloseable held) {
        this.location = location;
        this.source = source;
        this.held = held;
        jdbi = Sql.configure(Jdbi.create(source));
    }

    /** Creates the database or brings it up to date. One from a newer release is refused untouched. */
    public static Store open(Location location) {
        Store store;
        try {
            store = location instanceof Location.Shared shared
                    ? postgres(shared)
                    : sqlite((Location.Embedded) location);
        } catch (SQLException | IOException e) {
            throw new StoreException(location, e);
        }
        try {
            store.requireUtf8();
            Schema.upgrade(store);
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Any other encoding would fail at the first message that holds a character which it lacks. */
    private void requireUtf8() {
        String encoding = isShared()
                ? read(transaction -> transaction.sql().one(String.class, "SHOW server_encoding"))
                        .orElse("")
                : "UTF8";
        if (!encoding.equals("UTF8")) {
            throw InputException.of("error.database-not-utf8", encoding).at(location.toString());
        }
    }

    /** Each transaction has a new connection: they cost little, and one that met a full disk is never used again. */
    private static Store sqlite(Location.Embedded location) throws SQLException, IOException {
        Path folder = requireNonNull(location.file().toAbsolutePath().getParent());
        Files.createDirectories(folder);
        if (NetworkShares.holds(folder)) {
            LoggerFactory.getLogger(Store.class)
                    .warn(
                            "{} is on a network share, where SQLite can lose data. Move the workspace to a local disk, or use PostgreSQL.",
                            location);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(WAIT_MILLIS);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl(sqliteUrl(location.file().toUri()));
        // While one connection stays open, the others do not each checkpoint the log as they close.
        return new Store(location, source, source.getConnection());
    }

    /** Java puts the server of a UNC path in the URI's authority. SQLite refuses that, and wants it in the path. */
    static String sqliteUrl(URI file) {
        String server = file.getRawAuthority();
        return "jdbc:sqlite:" + (server == null ? file.toString() : "file:////" + server + file.getRawPath());
    }

    private static Store postgres(Location.Shared location) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(location.jdbcUrl());
        if (!location.user().isEmpty()) {
            pool.setUsername(location.user());
        }
        if (!location.password().isEmpty()) {
            pool.setPassword(location.password());
        }
        pool.setMinimumIdle(1);
        pool.setMaximumPoolSize(16);
        pool.setConnectionTimeout(5_000);
        pool.setValidationTimeout(2_000);
        pool.addDataSourceProperty("socketTimeout", String.valueOf(5 * WAIT_MILLIS / 1000));
        // PgBouncer in transaction mode gives each transaction any session, so nothing may be prepared on the server.
        pool.addDataSourceProperty("prepareThreshold", "0");
        // A machine that is cut off in the middle of a transaction must not hold the others up for ever.
        pool.setConnectionInitSql("SET " + IDLE_LIMIT);
        return new Store(location, pool, pool);
    }

    public Location location() {
        return location;
    }

    public boolean isShared() {
        return location instanceof Location.Shared;
    }

    public DataSource source() {
        return source;
    }

    public <T> T read(Function<Transaction, T> work) {
        return guarded(() -> jdbi.withHandle(handle -> work.apply(new Transaction(this, new Sql(handle)))));
    }

    /** All of {@code work} is kept, or none of it. */
    public <T> T write(Function<Transaction, T> work) {
        return guarded(() -> jdbi.inTransaction(handle -> {
            if (isShared()) {
                // Behind PgBouncer, this session may not be the one that the pool set up.
                handle.execute("SET LOCAL " + IDLE_LIMIT);
                handle.execute("SELECT pg_advisory_xact_lock(" + WRITE_LOCK + ")");
            }
            return work.apply(new Transaction(this, new Sql(handle)));
        }));
    }

    public void change(Consumer<Transaction> work) {
        write(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (JdbiException | HikariPool.PoolInitializationException e) {
            throw new StoreException(location, e);
        }
    }

    @Override
    public void close() {
        try {
            held.close();
        } catch (Exception e) {
            throw new StoreException(location, e);
        }
    }
}
