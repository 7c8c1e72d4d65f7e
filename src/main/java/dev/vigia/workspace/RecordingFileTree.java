package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The disk, noting each input that a run reads so that exactly those bytes can be archived. */
public final class RecordingFileTree implements FileTree {
    static final String COUNTS = "#counts";

    /** Files are held in memory up to this total; the rest are read again, and checked to be unchanged. */
    private static final long MOST_HELD = 64L << 20;

    private final Path root;
    private final Map<String, Content> read = new HashMap<>();
    private final Map<Path, String> stampsOfLarge = new HashMap<>();
    private long held;

    public RecordingFileTree(Path root) {
        this.root = root;
    }

    @Override
    public synchronized Source open(Path file) {
        return read.computeIfAbsent(FileSet.key(root, file), unused -> capture(file))
                .named(file.toString());
    }

    private Content capture(Path file) {
        Source source = Source.of(file);
        long size = file.toFile().length();
        if (held + size <= MOST_HELD) {
            held += size;
            return Content.copyOf(source);
        }
        stampsOfLarge.put(file, stamp(file));
        return new Content(source.digest(), source.opener());
    }

    private static String stamp(Path file) {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }

    @Override
    public synchronized void withhold(Path path, byte[] counts) {
        String key = FileSet.key(root, path);
        read.keySet().removeIf(file -> file.equals(key) || file.startsWith(key + "/"));
        read.put(key + COUNTS, Content.of(counts));
    }

    /** Everything read so far. */
    public synchronized FileSet inputs() {
        stampsOfLarge.forEach((file, stamp) -> {
            if (!stamp.equals(stamp(file))) {
                throw new InputException(
                        file.toString(),
                        "it changed while it was being read",
                        "Run the report again once it is complete");
            }
        });
        return new FileSet(read);
    }
}
