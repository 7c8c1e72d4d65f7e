package dev.vigia.input;

import dev.vigia.Digests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where input files come from: the disk, the disk while it is being recorded, or the archive. */
public interface FileTree {
    FileTree DISK = new FileTree() {};

    default boolean exists(Path path) {
        return Files.exists(path);
    }

    default boolean isFolder(Path path) {
        return Files.isDirectory(path);
    }

    /** What a folder holds, by name. */
    default List<Path> list(Path folder) {
        return TableReader.list(folder);
    }

    default Source open(Path file) {
        return Source.of(file);
    }

    /** Of a file, or of the names and content of the tables in a folder. */
    default String digest(Path path) {
        return isFolder(path)
                ? Digests.ofParts(list(path).stream()
                        .filter(file -> TableReader.isTable(file) && !isFolder(file))
                        .map(file -> file.getFileName() + " " + open(file).digest())
                        .toArray())
                : open(path).digest();
    }

    /** Says that {@code path} holds personal records, and that only {@code counts} may be kept of it. */
    default void withhold(Path path, byte[] counts) {}

    /** The counts that were kept in place of {@code path}, if it was withheld. */
    default Optional<Source> countsOf(Path path) {
        return Optional.empty();
    }

    /** Returns the options with which to read {@code path}: those that are stated, and any that an earlier run settled. */
    default ReadOptions remembered(Path path, ReadOptions stated) {
        return stated;
    }

    /** Tells how {@code path} was read. */
    default void note(Path path, Reading reading) {}
}
