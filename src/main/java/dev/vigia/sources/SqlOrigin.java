package dev.vigia.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.net.Secret;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.sqlite.SQLiteConfig;

/**
 * A query on a database. It runs in a read-only transaction that is rolled back, and its rows are streamed to the file.
 *
 * @param drivers a folder of jars, for a database other than PostgreSQL and SQLite
 */
record SqlOrigin(String url, String query, String user, Secret password, Optional<Path> drivers) implements Origin {
    private static final String SQLITE = "jdbc:sqlite:";
    private static final int ROWS_AT_A_TIME = 2000;

    /** Quoted texts, quoted names and comments, in which a semicolon ends nothing. */
    private static final Pattern INERT = Pattern.compile("(?s)'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/");

    /** The classes of SQLSTATE for a lost connection, a deadlock, a lack of resources and a server that is restarting. */
    private static final Pattern PASSING = Pattern.compile("(08|40|53|57P).*");

    static SqlOrigin of(String name, Settings block, Workspace workspace) {
        block.allowing("jdbc", "query", "drivers");
        return new SqlOrigin(
                block.required("jdbc", text -> checked(text, name, workspace)),
                block.required("query", SqlOrigin::oneQuery),
                block.text("user").orElse(""),
                SourceSettings.secret(name, "password", block, workspace),
                block.value("drivers", workspace::resolve));
    }

    private static String checked(String url, String name, Workspace workspace) {
        if (!url.matches("jdbc:\\w+:.+")) {
            throw InputException.of("error.not-a-jdbc-address");
        }
        if (url.matches("(?i).*(//[^/@;?]*:[^/;?]*@|(password|pwd)\\s*=|:thin:[^@/]+/[^@]+@).*")) {
            throw InputException.of("error.password-in-address", SourceSettings.variable(name, "password"));
        }
        // The driver would take a relative path from the working folder.
        return url.startsWith(SQLITE) && !url.startsWith(SQLITE + "file:")
                ? SQLITE + workspace.resolve(url.substring(SQLITE.length()))
                : url;
    }

    /** A second statement could end the read-only transaction, and some drivers take "read-only" only as a hint. */
    private static String oneQuery(String text) {
        String query = text.replaceFirst("[;\\s]+$", "");
        String code = INERT.matcher(query).replaceAll(" ");
        if (code.contains(";") || !code.matches("(?is)[\\s(]*(select|with|values|table)\\b.*")) {
            throw InputException.of("error.not-a-single-query");
        }
        return query;
    }

    @Override
    public Outcome fetch(Attempt attempt) throws FetchException, IOException {
        Driver driver = Drivers.accepting(url, drivers);
        try (Connection connection = driver.connect(url, properties(attempt))) {
            connection.setReadOnly(true);
            // PostgreSQL streams rows, and enforces read-only, only inside a transaction.
            connection.setAutoCommit(false);
            AutoRollback rollback = connection::rollback;
            try (rollback) {
                copyRows(connection, attempt);
            }
            return Outcome.WRITTEN;
        } catch (SQLException e) {
            String said = String.valueOf(e.getMessage())
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("\\.$", "");
            throw e instanceof SQLTransientException
                            || PASSING.matcher(requireNonNullElse(e.getSQLState(), ""))
                                    .matches()
                    ? FetchException.passing("error.source-database-busy", said)
                    : FetchException.lasting("error.source-database-refused", said);
        }
    }

    private void copyRows(Connection connection, Attempt attempt) throws SQLException, IOException, FetchException {
        try (Statement statement = connection.createStatement()) {
            // Closing the connection alone would leave the query running on the server.
            attempt.closeIfAbandoned(() -> {
                try {
                    statement.cancel();
                } finally {
                    connection.abort(Runnable::run);
                }
            });
            statement.setFetchSize(ROWS_AT_A_TIME);
            statement.setQueryTimeout(
                    (int) Math.min(Integer.MAX_VALUE / 1000, attempt.timeLimit().toSeconds() + 1));
            try (ResultSet rows = statement.executeQuery(query);
                    Writer file = new OutputStreamWriter(attempt.open(), UTF_8)) {
                if (ResultCsv.write(rows, file) == 0) {
                    throw FetchException.lasting("error.query-without-rows");
                }
            }
        }
    }

    private Properties properties(Attempt attempt) {
        if (url.startsWith(SQLITE)) {
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            return config.toProperties();
        }
        Properties properties = new Properties();
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        String secret = attempt.optional(password);
        if (!secret.isEmpty()) {
            properties.setProperty("password", secret);
        }
        return properties;
    }

    /** Some drivers commit when a connection is closed. */
    private interface AutoRollback extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }
}
