package dev.vigia;

import dev.vigia.store.Location;
import dev.vigia.store.Store;
import dev.vigia.workspace.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A real PostgreSQL server that belongs to one test, which may stop and start it. */
public final class Postgres implements AutoCloseable {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");

    private final Path programs = programs();
    private final Scratch home = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")));
    private final int port = Needs.freePort();
    private boolean isRunning;

    public Postgres() throws IOException, InterruptedException {
        if (Needs.isRoot()) {
            Needs.run("chown", "postgres", home.folder());
        }
        run("initdb", "--no-sync", "--auth=trust", "--username=vigia", "--encoding=UTF8", "--locale=C");
        start();
    }

    private static Path programs() {
        return Arrays.stream(Objects.requireNonNullElse(DEBIAN.toFile().listFiles(), new File[0]))
                .map(version -> version.toPath().resolve("bin"))
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .findFirst()
                .orElseGet(() -> Needs.program("initdb").getParent());
    }

    public String url() {
        return "postgresql://vigia@127.0.0.1:" + port + "/postgres";
    }

    public Store store() {
        return Store.open(Location.postgres(url(), ""));
    }

    public void start() throws IOException, InterruptedException {
        run(
                "pg_ctl",
                "start",
                "--wait",
                "--log",
                home.folder().resolve("log"),
                "-o",
                "-h 127.0.0.1 -p " + port + " -k " + home.folder());
        isRunning = true;
    }

    /** As in a power cut: without a checkpoint or a word to its clients. */
    public void crash() throws IOException, InterruptedException {
        run("pg_ctl", "stop", "--wait", "--mode=immediate");
        isRunning = false;
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, Object... arguments) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(Needs.isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of(programs.resolve(program), "-D", home.folder().resolve("data")));
        command.addAll(List.of(arguments));
        Needs.run(command.toArray());
    }

    @Override
    public void close() throws IOException {
        try (home) {
            if (isRunning) {
                crash();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
