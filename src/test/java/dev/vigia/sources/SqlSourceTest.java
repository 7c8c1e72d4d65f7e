package dev.vigia.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.Postgres;
import dev.vigia.Sandbox;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;

class SqlSourceTest {
    private static final String SQLITE = "jdbc:sqlite:stats.db";

    /** A driver that only a jar in the folder of drivers announces. It repeats the password when it rejects one. */
    public static final class OtherDriver extends JDBC {
        @Override
        public boolean acceptsURL(String url) {
            return url.startsWith("jdbc:other:");
        }

        @Override
        public Connection connect(String url, Properties properties) throws SQLException {
            if (properties.containsKey("user")) {
                throw new SQLException("wrong password " + properties.get("password"), "28000");
            }
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            return config.createConnection("jdbc:sqlite::memory:");
        }
    }

    @TempDir
    Path folder;

    private Path fetch(String url, String query, String more) {
        new Sandbox(folder)
                .write(
                        "config/service.yaml",
                        "sources:\n  db:\n    jdbc: " + url + "\n    query: |\n      " + query + "\n    " + more
                                + "\n");
        return ServiceSettings.sourcesOf(
                        Workspace.onDisk(folder),
                        new SystemEnvironment(Clock.systemUTC(), Map.of("VIGIA_SOURCE_DB_PASSWORD", "S3CRET")::get))
                .fetch("db");
    }

    private static void execute(String url, String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    private static long count(String url, String from) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(*) from " + from)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    @Test
    void rowsBecomeCsvThatLeavesNothingToGuess() throws SQLException {
        String url = "jdbc:sqlite:" + folder.resolve("stats.db");
        execute(
                url,
                "create table t (day, place, value); insert into t values ('2024-01-01', 'Évora; \"Sul\", 1', 1.234),"
                        + " ('2024-02-01', null, 12500000.0), ('2024-03-01', 'b', 0.00001)");
        assertThat(fetch(SQLITE, "select day as date, place, value from t where ';' <> '' ;", ""))
                .content(UTF_8)
                .isEqualToNormalizingNewlines("""
                date,place,value
                2024-01-01,"Évora; ""Sul"", 1",1.2340
                2024-02-01,,12500000
                2024-03-01,b,0.00001
                """);
        assertThatThrownBy(() -> fetch(SQLITE, "select * from t where 0", "")).hasMessageContaining("no rows");
        assertThatThrownBy(() -> fetch(SQLITE, "with x as (select 1) delete from t returning day", ""))
                .hasMessageContaining("readonly");
        assertThat(count(url, "t")).isEqualTo(3);
    }

    @Test
    void aMissingSqliteFileIsNotCreated() {
        assertThatThrownBy(() -> fetch(SQLITE, "select 1", "")).hasMessageContaining("the database said");
        assertThat(folder.resolve("stats.db")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"delete from t", "select 1; commit; delete from t", "/* select */ drop table t"})
    void onlyOneQueryIsAccepted(String query) {
        assertThatThrownBy(() -> fetch(SQLITE, query, "")).hasMessageContaining("not a single query");
    }

    @Test
    void anotherDriverComesFromAFolderAndCannotShowThePassword() {
        assertThatThrownBy(() -> fetch("jdbc:other:stats", "select 7 as n", "")).hasMessageContaining("no driver");
        Outputs.write(folder.resolve("jars/other.jar"), file -> {
            ZipOutputStream jar = new ZipOutputStream(file);
            jar.putNextEntry(new ZipEntry("META-INF/services/java.sql.Driver"));
            jar.write(OtherDriver.class.getName().getBytes(UTF_8));
            jar.finish();
        });
        assertThat(fetch("jdbc:other:stats", "select 7 as n", "drivers: jars")).hasContent("n\n7");
        assertThatThrownBy(() -> fetch("jdbc:other:stats", "select 7", "drivers: jars\n    user: me"))
                .hasMessageContaining("wrong password ...")
                .hasMessageNotContaining("S3CRET");
        assertThatThrownBy(() -> fetch("jdbc:other:stats?password=S3CRET", "select 7", ""))
                .hasMessageContaining("must not be kept here")
                .hasMessageNotContaining("S3CRET");
    }

    @Test
    @Tag("slow")
    void postgresIsReadOnlyStreamedAndLeftWithNoQueryRunning() throws Exception {
        try (Postgres postgres = new Postgres()) {
            String url = "jdbc:" + postgres.url().replace("vigia@", "") + "?user=vigia";
            execute(url, "create table t (day date, value numeric(10, 3)); insert into t values ('2024-01-31', 1.25)");
            assertThat(fetch(
                            url,
                            "select day, date_trunc('month', day) as month, value, value::real / 2 as half from t",
                            ""))
                    .hasContent("day,month,value,half\n2024-01-31,2024-01-01,1.25,0.6250");
            assertThatThrownBy(() -> fetch(url, "with gone as (delete from t returning *) select * from gone", ""))
                    .hasMessageContaining("read-only");
            assertThat(count(url, "t")).isEqualTo(1);

            // A client that took all the rows at once would meet the division by zero before the limit.
            assertThatThrownBy(() -> fetch(
                            url, "select n, 1 / (100000 - n) from generate_series(1, 100000) n", "size-limit: 50 KB"))
                    .hasMessageContaining("more than 50 KB");
            assertThatThrownBy(() -> fetch(url, "select pg_sleep(600)", "time-limit: 1 second"))
                    .hasMessageContaining("time limit");
            await().atMost(Daemon.PATIENCE)
                    .until(() -> count(url, "pg_stat_activity where wait_event = 'PgSleep'") == 0);
        }
    }
}
