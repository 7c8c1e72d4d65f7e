package dev.vigia.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.OptionKeys;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A working copy of a workspace's settings, and of the small tables that its reports name. Nothing is written to the
 * disk. An empty text stands for a file that does not exist.
 *
 * @param changed the new text of each file, by its path in the workspace
 */
public record SettingsFiles(Workspace live, Map<String, String> changed) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public String text(String path) {
        return Optional.ofNullable(changed.get(path)).orElseGet(() -> inForce(path));
    }

    public YamlText yaml(String path) {
        return new YamlText(text(path));
    }

    /** Returns what a file gives for some options. Its other keys are not looked at. */
    public OptionValues values(String path, List<Option<?>> options) {
        return OptionKeys.readAmongOthers(
                Settings.read(Source.ofBytes(path, text(path).getBytes(UTF_8))), options, live);
    }

    public SettingsFiles with(String path, String text) {
        Map<String, String> next = new TreeMap<>(changed);
        next.put(path, text);
        return new SettingsFiles(live, next);
    }

    String inForce(String path) {
        return source(path).map(SettingsFiles::normalised).orElse("");
    }

    static String normalised(Source file) {
        return Definitions.withinLimit(file)
                .text()
                .lines()
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    /** The defaults hold example reports, which are not reports of this workspace. */
    private Optional<Source> source(String path) {
        if (Definitions.includes(path)) {
            return path.startsWith(Catalogue.FOLDER) ? live.own(path) : live.find(path);
        }
        return Optional.of(live.resolve(path)).filter(Files::isRegularFile).map(Source::of);
    }

    public List<FileEdit> edits() {
        return new TreeMap<>(changed)
                .entrySet().stream()
                        .map(file -> new FileEdit(file.getKey(), inForce(file.getKey()), file.getValue()))
                        .filter(edit -> !edit.before().equals(edit.after()))
                        .toList();
    }

    /** Returns the bytes to save. They keep the file's line endings, and tell Excel of any letter outside ASCII. */
    byte[] bytes(FileEdit edit) {
        boolean hasReturns =
                source(edit.path()).filter(file -> file.text().contains("\r\n")).isPresent();
        boolean needsMark = edit.path().endsWith(".csv") && edit.after().chars().anyMatch(c -> c > Byte.MAX_VALUE);
        return ((needsMark ? BYTE_ORDER_MARK : "") + (hasReturns ? edit.after().replace("\n", "\r\n") : edit.after()))
                .getBytes(UTF_8);
    }

    /** Returns the workspace as it would be with the changes. */
    public Workspace workspace() {
        FileSet definitions = live.definitions();
        Map<Path, byte[]> tables = new HashMap<>();
        for (FileEdit edit : edits()) {
            if (Definitions.includes(edit.path())) {
                definitions = definitions.with(
                        edit.path(), edit.after().isEmpty() ? Optional.empty() : Optional.of(Content.of(bytes(edit))));
            }
            tables.put(live.resolve(edit.path()), bytes(edit));
        }
        return Workspace.of(live.root(), definitions, new FileTree() {
            @Override
            public boolean exists(Path path) {
                return tables.containsKey(path) || DISK.exists(path);
            }

            @Override
            public Source open(Path file) {
                byte[] own = tables.get(file);
                return own == null ? DISK.open(file) : Source.ofBytes(file.toString(), own);
            }
        });
    }

    /** Returns the path of a report's file, if there is such a report. */
    public Optional<String> fileOf(String report) {
        return Stream.concat(changed.keySet().stream(), live.definitions().files().keySet().stream())
                .filter(path -> path.matches(Pattern.quote(Catalogue.FOLDER + report) + "\\.(?i:ya?ml)")
                        && !text(path).isEmpty())
                .findFirst();
    }
}
