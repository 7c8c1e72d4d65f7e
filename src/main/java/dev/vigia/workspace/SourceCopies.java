package dev.vigia.workspace;

import dev.vigia.InputException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a workspace keeps the latest copy of each source. A report reads that copy like any other file, so a run can be
 * archived and reproduced without the source's address or secrets.
 */
public final class SourceCopies {
    private static final String FOLDER = "fetched";

    private SourceCopies() {}

    /**
     * Returns the path of the copy of the source {@code name}, which may not exist yet.
     *
     * @throws InputException if that cannot be the name of a source
     */
    public static Path path(Workspace workspace, String name) {
        if (!name.matches("[A-Za-z0-9][\\w-]{0,63}")) {
            throw InputException.of("error.invalid-source-name");
        }
        return workspace.resolve(FOLDER + "/" + name);
    }

    /**
     * Returns the path that a report reads for {@code source: name}.
     *
     * @throws InputException if the source has never been fetched
     */
    public static Path existing(Workspace workspace, String name) {
        Path copy = path(workspace, name);
        if (!workspace.inputs().exists(copy)) {
            throw InputException.of("error.source-not-fetched", name);
        }
        return copy;
    }

    /** Returns the name of the source whose copy is at {@code path}, or nothing for any other file. */
    public static Optional<String> sourceAt(Workspace workspace, Path path) {
        return workspace.resolve(FOLDER).equals(path.getParent())
                ? Optional.of(String.valueOf(path.getFileName()))
                : Optional.empty();
    }
}
