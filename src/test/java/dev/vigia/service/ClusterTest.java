package dev.vigia.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.MailServer;
import dev.vigia.Postgres;
import dev.vigia.Sandbox;
import dev.vigia.Staff;
import dev.vigia.service.release.Corrections;
import dev.vigia.service.release.Person;
import dev.vigia.service.release.SignOffs;
import dev.vigia.store.DueRun;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Retention;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on a real PostgreSQL. */
@Tag("slow")
class ClusterTest {
    @TempDir
    Path folder;

    private Sandbox node(String name, Postgres database, MailServer mail) {
        Sandbox sandbox = Sandbox.small(folder.resolve(name), "");
        sandbox.write("config/service.yaml", "database: " + database.url() + "\n" + mail.settings());
        return sandbox;
    }

    private static long request(Store store, int day) {
        return store.write(transaction -> transaction
                        .dueRuns()
                        .add("beds", DueRun.Cause.CONSOLE, Instant.now(), LocalDate.of(2024, 12, day), true))
                .id();
    }

    private static DueRun awaitState(Store store, long id, DueRun.State state) {
        return await().atMost(Daemon.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .ignoreException(StoreException.class)
                .until(
                        () -> store.read(transaction -> transaction.dueRuns().find(id))
                                .orElseThrow(),
                        due -> due.state() == state);
    }

    private static long bulletins(MailServer mail) {
        return mail.to("analyst@example.org").stream()
                .filter(each -> !each.attachments().isEmpty())
                .count();
    }

    @Test
    void whenOneNodeIsKilledInARunTheOtherFinishesIt() throws Exception {
        try (Postgres database = new Postgres();
                MailServer mail = new MailServer();
                Daemon one = Daemon.launch(node("one", database, mail));
                Daemon two = Daemon.launch(node("two", database, mail))) {
            Map<String, Daemon> nodes = Map.of(one.node(), one, two.node(), two);
            try (Store store = database.store()) {
                long id = request(store, 31);
                // The node is killed inside a write transaction, so it cannot publish between being seen and being
                // killed.
                String victim = await().atMost(Daemon.PATIENCE)
                        .pollInterval(Duration.ofMillis(20))
                        .until(
                                () -> store.write(transaction -> {
                                    DueRun due = transaction.dueRuns().find(id).orElseThrow();
                                    if (due.state() == DueRun.State.RUNNING) {
                                        nodes.get(due.node()).kill();
                                    }
                                    return due.node();
                                }),
                                node -> !node.isEmpty());

                DueRun done = awaitState(store, id, DueRun.State.DONE);
                assertThat(done.attempts()).isGreaterThanOrEqualTo(2);
                assertThat(done.node()).isNotEqualTo(victim).isIn(nodes.keySet());
                await().atMost(Daemon.PATIENCE).until(() -> Sandbox.pending(store) == 0);
                assertThat(bulletins(mail)).isOne();
                node("elsewhere", database, mail).vigia("reproduce", done.run()).succeeded();
            }
        }
    }

    @Test
    void theDatabaseAndTheMailServerEachGoAwayAndReturn() throws Exception {
        try (Postgres database = new Postgres();
                MailServer mail = new MailServer();
                Daemon daemon = Daemon.launch(node("one", database, mail));
                Store store = database.store()) {
            daemon.url();
            long interrupted = request(store, 30);
            awaitState(store, interrupted, DueRun.State.RUNNING);
            database.crash();
            await().atMost(Daemon.PATIENCE).until(() -> daemon.get("/health").statusCode() == 503);
            database.start();
            awaitState(store, interrupted, DueRun.State.DONE);
            await().atMost(Daemon.PATIENCE)
                    .until(() -> daemon.get("/health").statusCode() == 200 && Sandbox.pending(store) == 0);
            assertThat(bulletins(mail)).isOne();

            mail.stop();
            String run =
                    awaitState(store, request(store, 31), DueRun.State.DONE).run();
            await().atMost(Daemon.PATIENCE)
                    .until(() -> store.read(transaction -> transaction.outbox().about(run)).stream()
                            .anyMatch(message ->
                                    message.state() == OutboxMessage.State.PENDING && message.attempts() > 0));
            mail.start();
            await().atMost(Daemon.PATIENCE).until(() -> Sandbox.pending(store) == 0);
            assertThat(bulletins(mail)).isEqualTo(2);
        }
    }

    @Test
    void aChangeApprovedOnOneNodeReachesTheOther() throws Exception {
        try (Postgres database = new Postgres();
                MailServer mail = new MailServer();
                Service console = node("one", database, mail).open()) {
            Sandbox other = node("two", database, mail);
            try (Daemon worker = Daemon.launch(other)) {
                worker.url();
                Staff staff = new Staff(console);
                staff.approve(staff.submit(staff.draft(
                        "analyst",
                        "forecast-alerts",
                        grid -> Staff.with(
                                Staff.with(grid, "Fast growth", "growth >=", "-50%"),
                                "Fast growth",
                                "message_en",
                                "Approved elsewhere"))));

                await().atMost(Daemon.PATIENCE)
                        .ignoreException(InputException.class)
                        .until(() -> other.read("rules/forecast-alerts.csv").contains("Approved elsewhere"));
                assertThat(awaitState(console.store(), request(console.store(), 31), DueRun.State.DONE)
                                .node())
                        .isEqualTo(worker.node());
                await().atMost(Daemon.PATIENCE)
                        .until(() -> mail.to("analyst@example.org").stream()
                                .anyMatch(each -> each.subject().contains("Approved elsewhere")));
            }
        }
    }

    @Test
    void aBackupMovesAnArchiveFromSqliteToPostgres() throws Exception {
        Sandbox alone = Sandbox.small(folder.resolve("alone"), "");
        alone.vigia("run", "--as-of", "2024-12-31").succeeded();
        alone.vigia("backup", folder.resolve("backup.zip")).succeeded();
        try (Postgres database = new Postgres();
                MailServer mail = new MailServer()) {
            Sandbox shared = node("shared", database, mail);
            shared.vigia("restore", folder.resolve("backup.zip")).succeeded();
            assertThat(shared.vigia("runs").out()).isEqualTo(alone.vigia("runs").out());
            shared.vigia(
                            "reproduce",
                            shared.vigia("runs", "--format", "csv")
                                    .rows()
                                    .get(0)
                                    .text("run"))
                    .succeeded();
            shared.vigia("backup", folder.resolve("again.zip")).succeeded();
            assertThat(shared.file("archive/vigia.db")).doesNotExist();
        }
    }

    @Test
    void twoNodesThatSignAtOnceSendTheBulletinOnce() throws Exception {
        try (Postgres database = new Postgres();
                MailServer mail = new MailServer()) {
            Sandbox first = node("one", database, mail);
            first.write("rules/release.csv", "rule,action\nAll are signed,hold\n");
            try (Service one = first.open();
                    Service two = node("two", database, mail).open()) {
                long id = request(one.store(), 31);
                one.catchUp();
                String held = awaitState(one.store(), id, DueRun.State.HELD).run();
                List<CompletableFuture<Run>> signatures = Stream.of(one, two)
                        .map(node -> CompletableFuture.supplyAsync(
                                () -> new SignOffs(node.context()).sign(held, Person.AT_COMMAND_LINE, "Seen"),
                                work -> new Thread(work).start()))
                        .toList();
                await().atMost(Daemon.PATIENCE).until(() -> signatures.stream().allMatch(CompletableFuture::isDone));
                assertThat(signatures)
                        .filteredOn(CompletableFuture::isCompletedExceptionally)
                        .hasSize(1);
                one.catchUp();
                two.catchUp();
                assertThat(bulletins(mail)).isOne();

                String sent = awaitState(two.store(), id, DueRun.State.DONE).run();
                new Corrections(two.context()).withdraw(sent, Person.AT_COMMAND_LINE, "Sent by mistake");
                assertThatThrownBy(() -> new Corrections(one.context()).withdraw(sent, Person.AT_COMMAND_LINE, "Again"))
                        .isInstanceOf(DeclinedException.class);
                one.catchUp();
                assertThat(mail.to("analyst@example.org"))
                        .filteredOn(each -> each.subject().startsWith("Withdrawn"))
                        .hasSize(1);
                assertThat(Retention.prune(one.store(), Instant.now().plusSeconds(1)))
                        .isZero();
            }
        }
    }
}
