package dev.vigia.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Writes files so that a reader sees the old one or the new one, never a part, even after a power cut. */
public final class Outputs {
    private static final Pattern PARTIAL = Pattern.compile("\\.vigia-\\d+-\\d+\\.part");
    private static final AtomicLong WRITTEN = new AtomicLong();

    /** Whatever fills a file. */
    @FunctionalInterface
    public interface Filler {
        void fill(OutputStream file) throws IOException;
    }

    private Outputs() {}

    public static Path write(Path file, byte[] content) {
        return write(file, out -> out.write(content));
    }

    public static Path write(Path file, Filler content) {
        Path whole = file.toAbsolutePath();
        if (Files.exists(whole) && !Files.isRegularFile(whole)) {
            throw InputException.of("error.output-not-a-file").at(file.toString());
        }
        Path partial = whole.resolveSibling(
                ".vigia-" + ProcessHandle.current().pid() + "-" + WRITTEN.incrementAndGet() + ".part");
        try {
            Files.createDirectories(requireNonNull(whole.getParent()));
            try {
                try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                    content.fill(out);
                    out.getFD().sync();
                }
                Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            return file;
        } catch (IOException e) {
            String reason = e instanceof FileSystemException known
                    ? known.getReason()
                    : String.valueOf(e.getMessage()).replaceFirst(".*\\((.*)\\)$", "$1");
            throw (reason == null
                            ? InputException.of("error.unwritable-file")
                            : InputException.of("error.unwritable-file-because", reason))
                    .at(file.toString());
        }
    }

    /** Deletes the hidden partial files that a killed process left in {@code folder} before {@code until}. */
    public static void sweep(Path folder, Instant until) {
        File[] left = folder.toFile()
                .listFiles(file ->
                        PARTIAL.matcher(file.getName()).matches() && file.lastModified() < until.toEpochMilli());
        Arrays.stream(requireNonNullElse(left, new File[0])).forEach(File::delete);
    }
}
