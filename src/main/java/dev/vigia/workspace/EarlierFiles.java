package dev.vigia.workspace;

import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The data files of an earlier delivery. A file that the report did not read then is taken from the present. */
public record EarlierFiles(ArchivedFiles then, FileTree now) implements FileTree {
    private FileTree holderOf(Path path) {
        return then.exists(path) ? then : now;
    }

    @Override
    public boolean exists(Path path) {
        return holderOf(path).exists(path);
    }

    @Override
    public boolean isFolder(Path path) {
        return holderOf(path).isFolder(path);
    }

    @Override
    public List<Path> list(Path folder) {
        return holderOf(folder).list(folder);
    }

    @Override
    public Source open(Path file) {
        return holderOf(file).open(file);
    }

    @Override
    public Optional<Source> countsOf(Path path) {
        return then.countsOf(path);
    }
}
