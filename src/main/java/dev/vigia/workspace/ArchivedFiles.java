package dev.vigia.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The inputs of a past run, standing where they stood then. The disk is never touched. */
public record ArchivedFiles(Path root, FileSet inputs) implements RunFiles {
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
                .orElseThrow(() -> InputException.of("error.not-in-archive").at(file.toString()))
                .named(file.toString());
    }

    @Override
    public Optional<Source> countsOf(Path path) {
        return inputs.find(FileSet.key(root, path) + RecordingFileTree.COUNTS)
                .map(counts -> counts.named(path.toString()));
    }

    @Override
    public List<Workspace.Sent> sent(String suffix, LocalDate before, int most) {
        String prefix = RunFiles.sentPrefix(suffix);
        List<Workspace.Sent> all = inputs.files().subMap(prefix, prefix + before).entrySet().stream()
                .map(file -> new Workspace.Sent(
                        LocalDate.parse(file.getKey().substring(prefix.length())),
                        file.getValue().named(file.getKey())))
                .toList();
        return all.subList(Math.max(0, all.size() - most), all.size());
    }

    @Override
    public List<String> coverNotes(String part, String language) {
        return inputs.find(RunFiles.notesKey(part, language)).stream()
                .flatMap(notes -> new String(notes.bytes(), UTF_8).lines())
                .toList();
    }

    @Override
    public ReadOptions remembered(Path path, ReadOptions stated) {
        return inputs.find(REMEMBERED + FileSet.key(root, path))
                .map(SettledReading::parse)
                .map(reading -> reading.next(stated))
                .orElse(stated);
    }
}
