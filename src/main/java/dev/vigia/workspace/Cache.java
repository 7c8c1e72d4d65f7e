package dev.vigia.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Release;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Results that can be worked out again, kept on disk. A damaged or unwritable cache only costs time. */
public final class Cache {
    public static final Cache NONE = new Cache(null);

    private static final int MOST_ENTRIES = 600;

    private final @Nullable Path folder;

    public Cache(@Nullable Path folder) {
        this.folder = folder;
    }

    /** The bytes kept under {@code key}, or else what {@code work} gives, which is then kept. */
    public byte[] get(String key, Supplier<byte[]> work) {
        if (folder == null) {
            return work.get();
        }
        Path file = folder.resolve(Digests.ofParts(Release.build(), key));
        return read(file).orElseGet(() -> {
            byte[] content = work.get();
            keep(file, content);
            return content;
        });
    }

    private static Optional<byte[]> read(Path file) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            long checksum = in.readLong();
            return Optional.of(in.readAllBytes()).filter(content -> checksum(content) == checksum);
        } catch (IOException absentOrUnreadable) {
            return Optional.empty();
        }
    }

    private static void keep(Path file, byte[] content) {
        try {
            Outputs.write(
                    file,
                    ByteBuffer.allocate(Long.BYTES + content.length)
                            .putLong(checksum(content))
                            .put(content)
                            .array());
        } catch (InputException unwritable) {
            return;
        }
        Map<File, Long> ages = Arrays.stream(requireNonNullElse(
                        requireNonNull(file.getParent()).toFile().listFiles(), new File[0]))
                .collect(Collectors.toMap(entry -> entry, File::lastModified));
        ages.entrySet().stream()
                .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                .skip(MOST_ENTRIES)
                .map(Map.Entry::getKey)
                .forEach(File::delete);
    }

    private static long checksum(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return crc.getValue() + 1;
    }
}
