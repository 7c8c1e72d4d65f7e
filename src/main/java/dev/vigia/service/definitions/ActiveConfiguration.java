package dev.vigia.service.definitions;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the definitions in force. They live in the database, so that every machine has the same and the last good ones
 * outlast a restart. A sound change on the disk becomes the next edition; an edition made elsewhere is written to the disk.
 */
public final class ActiveConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(ActiveConfiguration.class);

    private final Workspace workspace;
    private final Store store;
    private final SystemEnvironment system;
    private final DiskCopy disk;
    private volatile ServiceSettings settings;
    private volatile ConfigurationSnapshot snapshot;
    private volatile Message problem = Message.NONE;
    private volatile Message settingsProblem = Message.NONE;
    private String lastRefused = "";
    private List<String> unusedFiles = List.of();

    /** With no edition yet, the disk must be sound. */
    public ActiveConfiguration(Workspace workspace, ServiceSettings settings, Store store, SystemEnvironment system) {
        this.workspace = workspace;
        this.settings = settings;
        this.store = store;
        this.system = system;
        disk = new DiskCopy(workspace);
        FileSet onDisk = disk.read();
        Optional<FileSet> latest = latestFiles(store);
        if (latest.isEmpty()) {
            ConfigurationSnapshot first = ConfigurationSnapshot.load(
                            workspace.root(), onDisk, system.clock().getZone())
                    .requireValid();
            store.change(transaction -> {
                if (transaction.editions().latest().isEmpty()) {
                    transaction.editions().add(onDisk, system.now(), "", "", "");
                }
            });
            snapshot = first;
        } else {
            snapshot = opening(
                    workspace.root(), latest.get(), onDisk, system.clock().getZone());
        }
    }

    /** The last edition may name a logo or calendar that is gone, and the disk may hold the remedy. */
    private static ConfigurationSnapshot opening(Path root, FileSet latest, FileSet onDisk, ZoneId zone) {
        try {
            return ConfigurationSnapshot.load(root, latest, zone);
        } catch (InputException unusable) {
            return ConfigurationSnapshot.load(root, onDisk, zone).requireValid();
        }
    }

    private static Optional<FileSet> latestFiles(Store store) {
        return store.read(transaction -> transaction
                        .editions()
                        .latest()
                        .map(edition -> transaction.contents().set(edition.files())))
                .map(FileSet::inMemory);
    }

    public ServiceSettings settings() {
        return settings;
    }

    /** As the database has it now, whichever machine made it. */
    public ConfigurationSnapshot snapshot() {
        ConfigurationSnapshot known = snapshot;
        return store.read(transaction -> transaction.editions().latest())
                        .filter(edition -> !edition.files().equals(known.files().digest()))
                        .isEmpty()
                ? known
                : reload();
    }

    private synchronized ConfigurationSnapshot reload() {
        latestFiles(store)
                .filter(files -> !files.digest().equals(snapshot.files().digest()))
                .ifPresent(files -> {
                    try {
                        snapshot = load(files);
                    } catch (InputException unusable) {
                        problem = unusable.reason();
                    }
                });
        return snapshot;
    }

    /** The last one that was read, for when the database is out of reach. */
    public ConfigurationSnapshot lastKnown() {
        return snapshot;
    }

    private ConfigurationSnapshot load(FileSet files) {
        return ConfigurationSnapshot.load(
                workspace.root(), files, system.clock().getZone());
    }

    /** What is wrong with the files on the disk; empty if they are in force. */
    public Message problem() {
        return Message.joined("\n", List.of(problem, settingsProblem));
    }

    public MessageComposer composer(ConfigurationSnapshot of) {
        return new MessageComposer(of.workspaceSettings(), of.recipients(), settings.url());
    }

    /** Takes up whatever has changed and been still since the last call. */
    public synchronized void poll() {
        readSettings();
        reconcile(disk::settled);
        warnOfUnusedFiles();
    }

    /** The same, without waiting for the files to be still. */
    public synchronized ConfigurationSnapshot refresh() {
        reconcile(() -> Optional.of(disk.read()));
        return snapshot;
    }

    private void warnOfUnusedFiles() {
        List<String> unused = RuleCheck.unusedFiles(workspace).stream()
                .map(problem -> problem.message().toString())
                .toList();
        if (!unused.equals(unusedFiles)) {
            unused.forEach(LOG::warn);
            unusedFiles = unused;
        }
    }

    private void readSettings() {
        try {
            ServiceSettings fresh = ServiceSettings.of(workspace, system);
            if (!List.of(fresh.database(), fresh.workers(), fresh.address(), fresh.port())
                    .equals(List.of(settings.database(), settings.workers(), settings.address(), settings.port()))) {
                LOG.warn("The database, the workers and the console's address and port change at the next start.");
            }
            settings = fresh;
            settingsProblem = Message.NONE;
        } catch (InputException broken) {
            if (!broken.reason().equals(settingsProblem)) {
                tell("broken", ServiceSettings.FILE, broken.reason());
                settingsProblem = broken.reason();
            }
        }
    }

    private void reconcile(Supplier<Optional<FileSet>> look) {
        try {
            disk.exclusively(() -> {
                FileSet latest = snapshot().files();
                if (!disk.base().equals(latest.digest())) {
                    takeUp(latest);
                }
                look.get().ifPresent(this::offer);
            });
        } catch (StoreException outage) {
            lastRefused = "";
            throw outage;
        } catch (InputException broken) {
            if (!broken.reason().equals(problem)) {
                tell("broken", workspace.root().toAbsolutePath().toString(), broken.reason());
                problem = broken.reason();
            }
        }
    }

    /** Writes to the disk what the edition changed. A file that was changed there too is kept aside, never lost. */
    private void takeUp(FileSet latest) {
        FileSet base = store.read(transaction -> transaction.contents().set(disk.base()));
        FileSet onDisk = disk.read();
        for (String path : latest.differences(onDisk)) {
            Optional<Content> own = onDisk.find(path);
            if (base.files().isEmpty() || !base.find(path).equals(latest.find(path))) {
                own.filter(content -> !own.equals(base.find(path)))
                        .ifPresent(content -> tell(
                                "set-aside",
                                path,
                                Message.verbatim(disk.setAside(path, content).toString())));
                disk.put(path, latest.find(path));
            }
        }
        disk.startsFrom(latest);
    }

    private void offer(FileSet onDisk) {
        if (onDisk.digest().equals(lastRefused)) {
            return;
        }
        if (!onDisk.digest().equals(snapshot.files().digest())) {
            lastRefused = onDisk.digest();
            List<String> changed = snapshot.files().differences(onDisk);
            if (publish(snapshot.files(), onDisk, "", "", "", transaction -> {})) {
                disk.startsFrom(onDisk);
                LOG.info("Now in force: {}", String.join(", ", changed));
            }
        }
        lastRefused = "";
        problem = Message.NONE;
    }

    /**
     * Puts {@code next} in force, and does {@code also} in the same transaction. Returns false, having done nothing, if
     * {@code expected} is no longer the edition in force.
     *
     * @throws InputException if it is not sound
     */
    public synchronized boolean publish(
            FileSet expected, FileSet next, String author, String approver, String reason, Consumer<Transaction> also) {
        ConfigurationSnapshot sound = load(next).requireValid();
        boolean published = store.write(transaction -> {
            if (!transaction.editions().latest().orElseThrow().files().equals(expected.digest())) {
                return false;
            }
            also.accept(transaction);
            transaction.editions().add(next, system.now(), author, approver, reason);
            transaction.events().add(system.now(), approver, "in-force", String.join(", ", expected.differences(next)));
            return true;
        });
        if (published) {
            snapshot = sound;
        }
        return published;
    }

    private void tell(String what, String about, Message detail) {
        Instant now = system.now();
        store.change(transaction -> composer(snapshot)
                .operator(
                        transaction,
                        what,
                        about,
                        detail,
                        Digests.ofParts(detail, LocalDate.ofInstant(now, ZoneOffset.UTC)),
                        now));
    }
}
