package dev.vigia.service.upload;

import static java.util.Objects.requireNonNull;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.store.Upload;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * Where the files of an upload are. They lie beside the report's input, which every node can reach: a trial in the folder
 * {@code uploaded}, and whatever it replaces in {@code replaced}.
 */
record UploadFiles(Workspace workspace) {
    private static final int DIGEST_CHARACTERS = 8;

    /** Returns the file that an upload would replace. In a folder of daily files the name may hold the date, so it is kept. */
    static Path targetOf(Path input, String name) {
        if (!Files.isDirectory(input)) {
            return input;
        }
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._()+-]{0,120}") || !TableReader.isTable(Path.of(name))) {
            throw new DeclinedException("declined.bad-file-name", name);
        }
        return input.resolve(name);
    }

    /** Returns the path as the database has it, which is the same on every node. */
    String keyOf(Path file) {
        Path root = workspace.root().toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        return (whole.startsWith(root) ? root.relativize(whole) : whole).toString();
    }

    /** Keeps an uploaded file until someone decides about it, and returns where. */
    String hold(Source upload, Path input, Path target, Instant now) {
        Path folder = input.resolveSibling("uploaded");
        String name =
                now.toEpochMilli() + "-" + upload.digest().substring(0, DIGEST_CHARACTERS) + "-" + target.getFileName();
        Path file = folder.resolve(name);
        for (int copy = 2; Files.exists(file); copy++) {
            file = folder.resolve(copy + "-" + name);
        }
        return keyOf(copy(upload, file));
    }

    /** Keeps a copy of the file that is in the upload's place, and returns where; empty if there is no such file. */
    String keepTarget(Upload upload, Instant now) {
        Path target = workspace.resolve(upload.target());
        if (!Files.isRegularFile(target)) {
            return "";
        }
        Source old = Source.of(target);
        Path folder = requireNonNull(
                        workspace.resolve(upload.held()).toAbsolutePath().getParent())
                .resolveSibling("replaced");
        return keyOf(copy(
                old,
                folder.resolve(LocalDate.ofInstant(now, ZoneOffset.UTC) + "-"
                        + old.digest().substring(0, DIGEST_CHARACTERS) + "-" + target.getFileName())));
    }

    /** Returns whether the file at {@code path} is the uploaded one. */
    boolean holds(String path, Upload upload) {
        Path file = workspace.resolve(path);
        return Files.isRegularFile(file) && Source.of(file).digest().equals(upload.digest());
    }

    /** Puts the uploaded file in place. A repeat does no harm. */
    void putInPlace(Upload upload) {
        if (!holds(upload.target(), upload)) {
            copy(Source.of(workspace.resolve(upload.held())), workspace.resolve(upload.target()));
        }
        delete(upload.held());
    }

    /** Puts back what the upload replaced, and keeps the upload among the replaced files. A repeat does no harm. */
    void putBack(Upload upload, Instant now) {
        if (holds(upload.target(), upload)) {
            keepTarget(upload, now);
            if (upload.replaced().isEmpty()) {
                delete(upload.target());
            } else {
                copy(Source.of(workspace.resolve(upload.replaced())), workspace.resolve(upload.target()));
            }
        }
    }

    void delete(String path) {
        try {
            Files.deleteIfExists(workspace.resolve(path));
        } catch (IOException e) {
            throw InputException.of("error.undeletable-file")
                    .at(workspace.resolve(path).toString());
        }
    }

    private static Path copy(Source source, Path file) {
        return Outputs.write(file, out -> {
            try (InputStream in = source.opener().open()) {
                in.transferTo(out);
            }
        });
    }
}
