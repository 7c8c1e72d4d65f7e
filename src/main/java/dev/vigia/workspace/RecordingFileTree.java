package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The disk, noting each input that a run reads so that exactly those bytes can be archived. */
public final class RecordingFileTree implements RunFiles {
    /** Finds an output of a report's earlier runs, by their as-of dates. {@link Workspace#sent} explains the arguments. */
    @FunctionalInterface
    public interface EarlierOutputs {
        EarlierOutputs NONE = (suffix, before, most) -> Map.of();

        Map<LocalDate, Content> find(String suffix, LocalDate before, int most);
    }

    static final String COUNTS = "#counts";

    /** Files are held in memory up to this total; the rest are read again, and checked to be unchanged. */
    private static final long MOST_HELD = 64L << 20;

    private final Path root;
    private final FileTree source;
    private final EarlierOutputs earlier;
    private final Supplier<FileSet> lastAccepted;
    private final Map<Path, Reading> readings = new TreeMap<>();
    private final Map<Path, ReadOptions> statedOptions = new HashMap<>();
    private final Map<String, Content> read = new HashMap<>();
    private final Map<Path, String> stampsOfLarge = new HashMap<>();
    private long held;

    /**
     * Starts a recording.
     *
     * @param source the disk, or the disk as it would be with other files in place
     * @param lastAccepted gives the inputs whose readings are carried over
     */
    public RecordingFileTree(Path root, FileTree source, EarlierOutputs earlier, Supplier<FileSet> lastAccepted) {
        this.lastAccepted = lastAccepted;
        this.root = root;
        this.source = source;
        this.earlier = earlier;
    }

    @Override
    public boolean exists(Path path) {
        return source.exists(path);
    }

    @Override
    public boolean isFolder(Path path) {
        return source.isFolder(path);
    }

    @Override
    public Optional<Source> countsOf(Path path) {
        return source.countsOf(path);
    }

    @Override
    public ReadOptions remembered(Path path, ReadOptions stated) {
        ReadOptions options = SettledReading.in(lastAccepted.get(), root, path)
                .map(reading -> reading.next(stated))
                .orElse(stated);
        synchronized (this) {
            statedOptions.putIfAbsent(path, stated);
            if (!options.equals(stated)) {
                read.put(
                        REMEMBERED + FileSet.key(root, path), new SettledReading(stated, options, List.of()).content());
            }
        }
        return options;
    }

    /** A file that is read again, without the as-of date, keeps its first reading. */
    @Override
    public synchronized void note(Path path, Reading reading) {
        readings.putIfAbsent(path, reading);
        read.putIfAbsent(
                READING + FileSet.key(root, path),
                new SettledReading(
                                statedOptions.getOrDefault(path, ReadOptions.AUTOMATIC),
                                reading.options(),
                                reading.columns())
                        .content());
    }

    @Override
    public List<Path> list(Path folder) {
        return source.list(folder);
    }

    @Override
    public synchronized Source open(Path file) {
        return read.computeIfAbsent(FileSet.key(root, file), unused -> capture(file))
                .named(file.toString());
    }

    private Content capture(Path file) {
        Source opened = source.open(file);
        int room = (int) (MOST_HELD - held);
        // The length on the disk spares reading the start of a large file twice.
        if (file.toFile().length() <= room) {
            byte[] start = opened.start(room + 1);
            if (start.length <= room) {
                held += start.length;
                return Content.of(start);
            }
        }
        stampsOfLarge.put(file, stamp(file));
        return new Content(opened.digest(), opened.opener());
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

    @Override
    public synchronized List<Workspace.Sent> sent(String suffix, LocalDate before, int most) {
        earlier.find(suffix, before, most)
                .forEach((date, content) -> read.putIfAbsent(RunFiles.sentPrefix(suffix) + date, content));
        return new ArchivedFiles(root, new FileSet(read)).sent(suffix, before, most);
    }

    /** Only a trial has notes from the start. A finished run is made again from the archive when it gains any. */
    @Override
    public List<String> coverNotes(String part, String language) {
        return source instanceof RunFiles trial ? trial.coverNotes(part, language) : List.of();
    }

    /** Returns how each input has been read. */
    public synchronized List<Reading> readings() {
        return List.copyOf(readings.values());
    }

    /** Returns everything that has been read so far. */
    public synchronized FileSet inputs() {
        stampsOfLarge.forEach((file, stamp) -> {
            if (!stamp.equals(stamp(file))) {
                throw InputException.of("error.changed-while-read").at(file.toString());
            }
        });
        return new FileSet(read);
    }
}
