package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import dev.vigia.service.definitions.DiskCopy;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Location;
import dev.vigia.store.Store;
import dev.vigia.store.Transfer;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Scratch;
import dev.vigia.workspace.Workspace;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A zip of the whole database, as a SQLite file, with the workspace's configuration, rules and templates. */
public final class Backup {
    private static final String DATABASE = "vigia.db";
    private static final String SERVICE_SETTINGS_ASIDE = "config/service-from-backup.yaml";

    private Backup() {}

    public static void write(Workspace workspace, Store store, Path zip) {
        if (Files.exists(zip)) {
            throw InputException.of("error.backup-exists").at(zip.toString());
        }
        FileSet files = workspace
                .definitions()
                .with(ServiceSettings.FILE, workspace.own(ServiceSettings.FILE).map(Content::copyOf));
        try (Scratch scratch = Scratch.in(workspace.archive())) {
            Path copy = scratch.folder().resolve(DATABASE);
            Transfer.export(store, copy);
            Outputs.write(zip, file -> {
                ZipOutputStream entries = new ZipOutputStream(new BufferedOutputStream(file));
                for (Map.Entry<String, Content> each : files.files().entrySet()) {
                    entries.putNextEntry(new ZipEntry(each.getKey()));
                    entries.write(each.getValue().bytes());
                }
                entries.setLevel(Deflater.BEST_SPEED);
                entries.putNextEntry(new ZipEntry(DATABASE));
                Files.copy(copy, entries);
                entries.finish();
                entries.flush();
            });
        }
    }

    /**
     * Puts the backup in place of the database and the definitions of the workspace at {@code root}, which may be new.
     * What it replaces is first backed up, and that file is returned.
     */
    public static Optional<Path> restore(Path zip, Path root, boolean replace, SystemEnvironment system) {
        Workspace workspace = Workspace.onDisk(root);
        Source.of(zip);
        try (Scratch scratch = Scratch.in(workspace.archive())) {
            Path copy = scratch.folder().resolve(DATABASE);
            FileSet files = unpack(zip, copy);
            // Refuses a backup from a newer release before anything is touched.
            Store.open(new Location.Embedded(copy)).close();
            try (Store store = Store.open(ServiceSettings.of(workspace, system).database())) {
                Optional<Path> safety = safeguard(workspace, store, replace, system);
                FileSet definitions = files.only(Definitions::includes);
                DiskCopy disk = new DiskCopy(workspace);
                Transfer.restore(copy, store, system.now());
                disk.read().differences(definitions).forEach(path -> disk.put(path, definitions.find(path)));
                store.read(transaction -> transaction
                                .editions()
                                .latest()
                                .map(edition -> transaction.contents().set(edition.files())))
                        .ifPresent(disk::startsFrom);
                // The backup's own settings might point a trial restore at the live database and mail server.
                files.find(ServiceSettings.FILE)
                        .filter(settings -> !settings.digest()
                                .equals(workspace
                                        .find(ServiceSettings.FILE)
                                        .orElseThrow()
                                        .digest()))
                        .ifPresent(settings -> Outputs.write(root.resolve(SERVICE_SETTINGS_ASIDE), settings.bytes()));
                return safety;
            }
        }
    }

    private static Optional<Path> safeguard(
            Workspace workspace, Store store, boolean replace, SystemEnvironment system) {
        boolean isEmpty = Transfer.isEmpty(store);
        if (!isEmpty && !replace) {
            throw InputException.of("error.database-not-empty")
                    .at(store.location().toString());
        }
        if (isEmpty && workspace.definitions().files().isEmpty()) {
            return Optional.empty();
        }
        Path safety =
                workspace.archive().resolve("before-restore-" + system.now().toEpochMilli() + ".zip");
        write(workspace, store, safety);
        return Optional.of(safety);
    }

    /** Only the entries that a backup can have are read, and none names the place that it is written to. */
    private static FileSet unpack(Path zip, Path database) {
        Map<String, Content> files = new HashMap<>();
        try (ZipInputStream entries = new ZipInputStream(new BufferedInputStream(Files.newInputStream(zip)))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.getName().equals(DATABASE)) {
                    Outputs.write(database, entries::transferTo);
                } else if (Definitions.includes(entry.getName())
                        || entry.getName().equals(ServiceSettings.FILE)) {
                    files.put(entry.getName(), Content.of(entries.readNBytes((int) Definitions.LARGEST)));
                }
            }
            if (!Files.exists(database)) {
                throw new ZipException("it holds no database");
            }
        } catch (IOException | InputException e) {
            throw InputException.of("error.damaged-backup").at(zip.toString());
        }
        return new FileSet(files);
    }
}
