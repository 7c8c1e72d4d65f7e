package dev.vigia.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.InputException;
import dev.vigia.Needs;
import dev.vigia.Postgres;
import dev.vigia.Sandbox;
import dev.vigia.service.Service;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeploymentTest {
    @TempDir
    Path folder;

    @Test
    void aUncPathBecomesAUriThatSqliteOpens() throws Exception {
        assertThat(Store.sqliteUrl(URI.create("file://server/share/a%20b/vigia.db")))
                .isEqualTo("jdbc:sqlite:file:////server/share/a%20b/vigia.db");

        // On Unix, //a/b is /a/b, so a local folder can stand for the server.
        Needs.that(folder.toString().startsWith("/"), "this is not Unix");
        Path file = folder.resolve("vigia.db");
        try (Connection connection = DriverManager.getConnection(
                Store.sqliteUrl(URI.create("file:/" + file.toUri().getRawPath())))) {
            assertThat(connection.isValid(1)).isTrue();
        }
        assertThat(file).exists();
    }

    @Test
    void networkSharesAreToldFromLocalDisks() {
        assertThat(List.of("nfs", "nfs4", "cifs", "smb3", "fuse.sshfs"))
                .allMatch(type -> NetworkShares.isShare("/srv", type));
        assertThat(List.of("ext4", "xfs", "overlay", "apfs", "NTFS"))
                .noneMatch(type -> NetworkShares.isShare("/srv", type));
        assertThat(NetworkShares.isShare("\\\\server\\share", "NTFS")).isTrue();
    }

    @Test
    @Tag("slow")
    void aDatabaseThatIsNotUtf8IsRefused() throws Exception {
        try (Postgres postgres = new Postgres();
                Store store = postgres.store()) {
            store.read(transaction ->
                    transaction.sql().execute("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0"));
            assertThatThrownBy(
                            () -> Store.open(Location.postgres(postgres.url().replaceFirst("postgres$", "latin"), "")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("LATIN1", "UTF-8");
        }
    }

    /** The pool hands out its sessions in turn, so consecutive transactions of one connection meet different ones. */
    @Test
    @Tag("slow")
    void theServiceWorksBehindPgBouncerInTransactionMode() throws Exception {
        Path debian = Path.of("/usr/sbin/pgbouncer");
        Path program = Files.isExecutable(debian) ? debian : Needs.program("pgbouncer");
        int port = Needs.freePort();
        try (Postgres postgres = new Postgres()) {
            Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                    [databases]
                    vigia = host=127.0.0.1 port=%d dbname=postgres user=vigia
                    [pgbouncer]
                    listen_addr = 127.0.0.1
                    listen_port = %d
                    unix_socket_dir =
                    auth_type = any
                    pool_mode = transaction
                    default_pool_size = 5
                    server_round_robin = 1
                    """.formatted(
                            URI.create(postgres.url()).getPort(), port));
            List<String> command = new ArrayList<>(List.of(program.toString(), settings.toString()));
            if (Needs.isRoot()) {
                command.addAll(List.of("-u", "postgres"));
            }
            Path log = folder.resolve("pgbouncer.log");
            Process bouncer = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                await().atMost(Daemon.PATIENCE)
                        .until(() -> Files.readString(log, UTF_8).contains("listening on") || !bouncer.isAlive());
                assertThat(log).content(UTF_8).contains("listening on");
                Sandbox sandbox = Sandbox.small(folder.resolve("workspace"), "");
                sandbox.write("config/service.yaml", "database: postgresql://vigia@127.0.0.1:" + port + "/vigia\n");
                try (Service service = sandbox.open()) {
                    service.start();
                    for (int day = 24; day <= 31; day++) {
                        service.request("beds", LocalDate.of(2024, 12, day), true, "test");
                    }
                    await().atMost(Daemon.PATIENCE)
                            .until(() -> sandbox.mail("analyst@example.org").size() == 8);
                    assertThat(service.isHealthy()).isTrue();
                    assertThat(Sandbox.dueRuns(service.store())).hasSize(8).allMatch(due -> due.attempts() == 1);
                    Instant now = service.system().now();
                    service.store().change(transaction -> {
                        assertThat(transaction.outbox().status().failures(now)).isEmpty();
                        assertThat(transaction.outbox().status().undeliveredSince("beds"))
                                .isEmpty();
                    });
                }
                sandbox.vigia("backup", folder.resolve("backup.zip")).succeeded();
            } finally {
                bouncer.destroyForcibly().waitFor();
            }
        }
    }
}
