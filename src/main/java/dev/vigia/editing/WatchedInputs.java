package dev.vigia.editing;

import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads inputs from the disk and remembers a digest of each one, so that a result made from them can be reused safely. */
final class WatchedInputs implements FileTree {
    private final Map<Path, String> seen = new ConcurrentHashMap<>();

    @Override
    public boolean exists(Path path) {
        return DISK.exists(watch(path));
    }

    @Override
    public List<Path> list(Path folder) {
        return DISK.list(watch(folder));
    }

    @Override
    public Source open(Path file) {
        return DISK.open(watch(file));
    }

    /** Returns whether every file and folder that was read still has the content that it had then. */
    boolean areUnchanged() {
        return seen.entrySet().stream().allMatch(entry -> entry.getValue().equals(fingerprint(entry.getKey())));
    }

    private Path watch(Path path) {
        seen.computeIfAbsent(path, WatchedInputs::fingerprint);
        return path;
    }

    private static String fingerprint(Path path) {
        try {
            return DISK.isFolder(path) ? DISK.list(path).toString() : DISK.digest(path);
        } catch (InputException unreadable) {
            return unreadable.text();
        }
    }
}
