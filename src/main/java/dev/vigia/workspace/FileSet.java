package dev.vigia.workspace;

import dev.vigia.Digests;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files by their path, which has forward slashes and starts from the workspace unless it lies outside. */
public final class FileSet {
    public static final FileSet EMPTY = new FileSet(Map.of());

    private final SortedMap<String, Content> files;
    private final String digest;

    public FileSet(Map<String, Content> files) {
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
        digest = Digests.ofParts(this.files.entrySet().stream()
                .map(file -> file.getKey() + "\0" + file.getValue().digest())
                .toArray());
    }

    public SortedMap<String, Content> files() {
        return files;
    }

    /** The same for the same paths with the same content. */
    public String digest() {
        return digest;
    }

    public Optional<Content> find(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** The same, no longer depending on where it was read from. */
    public FileSet inMemory() {
        return new FileSet(files.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> Content.of(file.getValue().bytes()))));
    }

    public FileSet only(Predicate<String> kept) {
        Map<String, Content> chosen = new HashMap<>(files);
        chosen.keySet().removeIf(kept.negate());
        return new FileSet(chosen);
    }

    /** With the files of {@code other} added, or in place of its own. */
    public FileSet with(FileSet other) {
        Map<String, Content> joined = new HashMap<>(files);
        joined.putAll(other.files);
        return new FileSet(joined);
    }

    /** With {@code path} holding {@code content}, or gone if that is empty. */
    public FileSet with(String path, Optional<Content> content) {
        return content.map(given -> with(new FileSet(Map.of(path, given))))
                .orElseGet(() -> only(other -> !other.equals(path)));
    }

    /** The paths that only one of the two has, or whose content differs. */
    public List<String> differences(FileSet other) {
        return Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                .distinct()
                .sorted()
                .filter(path -> !find(path).equals(other.find(path)))
                .toList();
    }

    /** The path by which a set knows {@code file}. */
    static String key(Path root, Path file) {
        Path home = root.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        return (whole.startsWith(home) ? home.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
