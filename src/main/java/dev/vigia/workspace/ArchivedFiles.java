package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The inputs of a past run, standing where they stood then. The disk is never touched. */
public record ArchivedFiles(Path root, FileSet inputs) implements FileTree {
    @Override
    public boolean exists(Path path) {
        return inputs.find(FileSet.key(root, path)).isPresent()
                || isFolder(path)
                || countsOf(path).isPresent();
    }

    @Override
    public boolean isFolder(Path path) {
        return !list(path).isEmpty();
    }

    @Override
    public List<Path> list(Path folder) {
        String prefix = FileSet.key(root, folder) + "/";
        return inputs.files().subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
                .map(file -> folder.resolve(file.substring(prefix.length())))
                .sorted()
                .toList();
    }

    @Override
    public Source open(Path file) {
        return inputs.find(FileSet.key(root, file))
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        "the run did not read this file, so it is not in the archive",
                        "Use the release that made the run"))
                .named(file.toString());
    }

    @Override
    public Optional<Source> countsOf(Path path) {
        return inputs.find(FileSet.key(root, path) + RecordingFileTree.COUNTS).map(counts -> counts.named(path.toString()));
    }
}
