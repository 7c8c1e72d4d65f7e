package dev.vigia.schedule;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.TableReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Watches inputs, to tell a file that has come whole from one that is still being written. */
public final class Arrivals {
    /**
     * How an input stands.
     *
     * @param digest empty unless it is whole
     * @param growingSince when it began to change, or was first seen
     */
    public record Sighting(State state, String digest, Instant growingSince) {}

    /** Whether an input can be read. */
    public enum State {
        ABSENT,
        GROWING,
        WHOLE
    }

    private record Seen(String stamp, Instant since, Instant restlessSince, String digest) {}

    private final Map<Path, Seen> seen = new ConcurrentHashMap<>();

    /** It is whole once this process has seen it unchanged for {@code settle}: a copy may keep an old file's date. */
    public Sighting look(Path input, Duration settle, Instant now) {
        try {
            List<File> files = (Files.isDirectory(input)
                            ? TableReader.list(input).stream().filter(TableReader::isTable)
                            : Stream.of(input))
                    .map(Path::toFile)
                    .filter(File::isFile)
                    .toList();
            if (files.stream().allMatch(file -> file.length() == 0)) {
                seen.remove(input);
                return new Sighting(State.ABSENT, "", now);
            }
            String stamp = Digests.ofParts(files.stream()
                    .map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
                    .toArray());
            Seen last = seen.merge(
                    input,
                    new Seen(stamp, now, now, ""),
                    (earlier, fresh) -> earlier.stamp.equals(stamp)
                            ? earlier
                            : earlier.digest.isEmpty() ? new Seen(stamp, now, earlier.restlessSince, "") : fresh);
            if (now.isBefore(last.since.plus(settle))) {
                return new Sighting(State.GROWING, "", last.restlessSince);
            }
            String digest = last.digest.isEmpty() ? FileTree.DISK.digest(input) : last.digest;
            seen.replace(input, last, new Seen(stamp, last.since, now, digest));
            return new Sighting(State.WHOLE, digest, now);
        } catch (InputException unreadable) {
            return new Sighting(State.ABSENT, "", now);
        }
    }
}
