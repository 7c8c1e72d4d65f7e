package dev.vigia.service.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.input.Source;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** This machine's copy of the definitions, and which edition it was last known to hold. */
public final class DiskCopy {
    private final Path root;
    private final Path marker;
    private String lastStamp = "";
    private String readStamp = "";
    private FileSet files = FileSet.EMPTY;

    public DiskCopy(Workspace workspace) {
        root = workspace.root();
        marker = workspace.archive().resolve("edition");
    }

    /** The files, unless they have changed since the last look and so may be half saved. */
    Optional<FileSet> settled() {
        String stamp = stamp();
        boolean isSettled = stamp.equals(lastStamp);
        lastStamp = stamp;
        return !isSettled ? Optional.empty() : Optional.of(stamp.equals(readStamp) ? files : read());
    }

    public FileSet read() {
        String stamp = stamp();
        files = Definitions.read(root);
        readStamp = stamp;
        return files;
    }

    private String stamp() {
        return Digests.ofParts(Definitions.paths(root).stream()
                .map(Path::toFile)
                .map(file -> file + " " + file.length() + " " + file.lastModified())
                .toArray());
    }

    /** The digest of the edition that the disk started from; empty if it is not known. */
    String base() {
        return Files.isRegularFile(marker) ? Source.of(marker).text().strip() : "";
    }

    public void startsFrom(FileSet edition) {
        Outputs.write(marker, edition.digest().getBytes(UTF_8));
    }

    public void put(String path, Optional<Content> content) {
        try {
            if (content.isPresent()) {
                Outputs.write(root.resolve(path), content.get().bytes());
            } else {
                Files.deleteIfExists(root.resolve(path));
            }
        } catch (IOException e) {
            throw InputException.of("error.undeletable-file")
                    .at(root.resolve(path).toString());
        }
    }

    /** Keeps a version that is about to be replaced, and returns where. */
    public Path setAside(String path, Content content) {
        return Outputs.write(
                marker.resolveSibling("set-aside")
                        .resolve(content.digest().substring(0, 8))
                        .resolve(path),
                content.bytes());
    }

    /** Runs {@code work} while no other process, such as an upgrade beside a service, synchronises these files. */
    void exclusively(Runnable work) {
        Path file = marker.resolveSibling("definitions.lock");
        // A file lock belongs to the whole process, so its threads must take turns as well.
        synchronized (DiskCopy.class) {
            try {
                Files.createDirectories(requireNonNull(file.getParent()));
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    work.run();
                }
            } catch (IOException e) {
                throw InputException.of("error.unlockable-file").at(file.toString());
            }
        }
    }
}
