package dev.vigia.workspace;

import dev.vigia.Languages;
import dev.vigia.MessageFile;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Finds the files of messages in a workspace. */
final class MessageFiles {
    private static final String FOLDER = "report-templates/";
    private static final int MOST_REMEMBERED = 16;

    /** The languages by the digest of their files, since every run asks for them. */
    private static final Map<String, Languages> LOADED = new ConcurrentHashMap<>();

    private MessageFiles() {}

    static FileSet onDisk(Path root) {
        Map<String, Content> files = new HashMap<>();
        if (Files.isDirectory(root.resolve(FOLDER))) {
            for (Path file : TableReader.list(root.resolve(FOLDER))) {
                if (isIn(FOLDER, FileSet.key(root, file)) && Files.isRegularFile(file)) {
                    files.put(
                            FileSet.key(root, file),
                            Content.of(Definitions.withinLimit(Source.of(file)).bytes()));
                }
            }
        }
        return new FileSet(files);
    }

    /**
     * Returns the languages of these definitions. The defaults that a past run had replace this release's, and the
     * workspace's own files replace both.
     *
     * @param place gives the path by which an error names a file
     * @throws InputException if a file cannot be read
     */
    static Languages languagesOf(FileSet definitions, Function<String, Path> place) {
        FileSet files = definitions.only(path -> isIn(FOLDER, path) || isIn(Definitions.BUNDLED + FOLDER, path));
        if (LOADED.size() > MOST_REMEMBERED) {
            LOADED.clear();
        }
        return LOADED.computeIfAbsent(files.digest(), unused -> {
            // "defaults/" sorts before "report-templates/".
            List<MessageFile> all = new ArrayList<>();
            new TreeMap<>(files.files()).forEach((path, content) -> {
                String name = place.apply(path).toString();
                String text = content.named(name).text();
                MessageFile.of(name, () -> text).ifPresent(all::add);
            });
            all.forEach(MessageFile::check);
            return Languages.bundled().with(all);
        });
    }

    private static boolean isIn(String folder, String path) {
        return path.startsWith(folder)
                && path.indexOf('/', folder.length()) < 0
                && MessageFile.of(path, () -> "").isPresent();
    }
}
