package dev.vigia.workspace;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes files so that a reader sees the old one or the new one, never a part. */
public final class Outputs {
    private Outputs() {}

    public static Path write(Path file, byte[] content) {
        Path whole = file.toAbsolutePath();
        if (Files.exists(whole) && !Files.isRegularFile(whole)) {
            throw new InputException(
                    file.toString(), "this is a folder or a device, not a file", "Name a file to write");
        }
        Path partial = whole.resolveSibling(
                "." + whole.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(requireNonNull(whole.getParent()));
            try {
                Files.write(partial, content);
                Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            return file;
        } catch (IOException e) {
            String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
            throw new InputException(
                    file.toString(),
                    "it cannot be written" + (reason == null ? "" : " (" + reason + ")"),
                    "Check that the folder is writable and has room, and that the file is not open elsewhere");
        }
    }
}
