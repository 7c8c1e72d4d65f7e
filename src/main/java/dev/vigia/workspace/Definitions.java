package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that say how a workspace's reports are made: configuration, rules and templates, and never data. */
public final class Definitions {
    /** In a run's files, the bundled defaults stand under this prefix, since a later release may bundle others. */
    static final String BUNDLED = "defaults/";

    public static final long LARGEST = 16L << 20;

    private static final List<String> FOLDERS = List.of("config", "rules", "report-templates");
    private static final Pattern CONFIGURATION = Pattern.compile(
            "config/(vigia\\.yaml|recipients\\.(csv|xlsx)|reports/[^/]+\\.(?i:ya?ml)|(holidays|price-structures)/[^/]+\\.csv)");
    private static final Pattern TEMPLATE =
            Pattern.compile("report-templates/.+\\.(ftl[hx]?|css|properties|x?html|txt)");
    private static final Pattern HIDDEN = Pattern.compile("(.*/)?[.~].*");
    private static final Pattern OF_NO_RUN = Pattern.compile(
            "config/(service\\.yaml|installed-defaults\\.txt|recipients\\..*|reports/.*)|rules/cases/.*");

    private static final int DEEPEST = 4;

    private Definitions() {}

    public static boolean includes(String path) {
        return !HIDDEN.matcher(path).matches()
                && !path.contains("\\")
                && (CONFIGURATION.matcher(path).matches()
                        || path.equals(InstalledDefaults.FILE)
                        || TEMPLATE.matcher(path).matches()
                        || isRuleFile(path));
    }

    /** Returns where an upgrade saves the new default of an edited file. Nothing loads a file with that ending. */
    public static String newDefaultBeside(String path) {
        return path.replaceFirst("\\.xlsx$", ".csv") + ".new";
    }

    static boolean isRuleFile(String path) {
        return path.startsWith("rules/")
                && Defaults.all().find(path.replaceFirst("\\.xlsx$", ".csv")).isPresent();
    }

    /** Whether the file decides or words a report, as against configuring it. */
    public static boolean isRuleOrTemplate(String path) {
        return !path.startsWith("config/");
    }

    /** As they are on the disk now. */
    public static FileSet read(Path root) {
        Map<String, Content> files = new HashMap<>();
        for (Path file : paths(root)) {
            files.put(
                    FileSet.key(root, file),
                    Content.of(withinLimit(Source.of(file)).bytes()));
        }
        return new FileSet(files);
    }

    public static List<Path> paths(Path root) {
        return FOLDERS.stream()
                .flatMap(folder -> below(root.resolve(folder), DEEPEST))
                .filter(file -> includes(FileSet.key(root, file)))
                .toList();
    }

    /** The files in {@code rules/} that nothing reads, most likely through a misspelt name. Lock files are not named. */
    public static List<Path> unusedRuleFiles(Path root) {
        return below(root.resolve("rules"), DEEPEST)
                .filter(file -> !HIDDEN.matcher(FileSet.key(root, file)).matches()
                        && !isRuleFile(FileSet.key(root, file).replaceFirst("\\.new$", "")))
                .toList();
    }

    private static Stream<Path> below(Path path, int depth) {
        if (Files.isDirectory(path)) {
            return depth == 0
                    ? Stream.empty()
                    : TableReader.list(path).stream().flatMap(entry -> below(entry, depth - 1));
        }
        return Stream.of(path).filter(Files::isRegularFile);
    }

    /** What a run of the report configured in {@code reportFile} can read of {@code all}, with the defaults behind it. */
    public static FileSet forRun(FileSet all, String reportFile) {
        Map<String, Content> files = new HashMap<>(all.only(path ->
                        path.equals(reportFile) || !OF_NO_RUN.matcher(path).matches())
                .files());
        Defaults.all()
                .only(path -> !OF_NO_RUN.matcher(path).matches())
                .files()
                .forEach((path, content) -> files.put(BUNDLED + path, content));
        return new FileSet(files);
    }

    /** The file in memory, unless it is too large to be a definition. */
    public static Source withinLimit(Source file) {
        byte[] start = file.start((int) LARGEST + 1);
        if (start.length > LARGEST) {
            throw InputException.of("error.definition-too-large", LARGEST >> 20).at(file.name());
        }
        return Source.ofBytes(file.name(), start);
    }
}
