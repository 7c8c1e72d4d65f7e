package dev.vigia.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.input.Source;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The default rules, cases and templates that a workspace was created from or last upgraded to. An upgrade compares
 * the workspace with them to tell the owner's edits from the release's changes.
 *
 * <p>The record is one of the definitions, so backups, rollbacks and other machines get it together with the files that
 * it describes. It has a line with the digest and path of each file. The lines of a table follow, each after a bar.
 */
public record InstalledDefaults(Map<String, Entry> files) {
    public static final String FILE = "config/installed-defaults.txt";

    private static final String HEADER =
            "# Do not edit. \"vigia upgrade\" uses this record of the defaults to recognise your own changes.\n";
    private static final Pattern FILE_LINE = Pattern.compile("(\\p{XDigit}{64}) (.+)");

    /**
     * One default file.
     *
     * @param digest ignores the encoding, the line endings and blank space at the end of the file
     * @param table the text of a table, which a merge needs, or an empty string for any other file
     */
    public record Entry(String digest, String table) {
        static Entry of(String path, Content content) {
            String text = content.named(path).text().stripTrailing().lines().collect(Collectors.joining("\n"));
            return new Entry(Digests.of(text.getBytes(UTF_8)), path.endsWith(".csv") ? text : "");
        }
    }

    public InstalledDefaults {
        files = Map.copyOf(files);
    }

    /** Records the rules, cases and templates among {@code defaults}. */
    public static InstalledDefaults of(FileSet defaults) {
        return new InstalledDefaults(defaults.only(Definitions::isRuleOrTemplate).files().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, file -> Entry.of(file.getKey(), file.getValue()))));
    }

    /**
     * Reads the workspace's record. A workspace without one is older than the record, and is taken to come from the
     * release that most of its files match.
     *
     * @throws InputException if the record is damaged
     */
    public static InstalledDefaults in(Workspace workspace) {
        return workspace
                .own(FILE)
                .map(InstalledDefaults::parse)
                .orElseGet(() -> closestRelease(workspace.definitions()));
    }

    private static InstalledDefaults closestRelease(FileSet own) {
        return Stream.of("defaults-of-format-1.txt", "defaults-of-format-2.txt")
                .map(name ->
                        parse(new Source(name, requireNonNull(InstalledDefaults.class.getResource(name))::openStream)))
                .max(Comparator.comparingLong(release -> own.files().entrySet().stream()
                        .filter(file -> release.matches(file.getKey(), file.getValue()))
                        .count()))
                .orElseThrow();
    }

    private static InstalledDefaults parse(Source source) {
        Map<String, Entry> files = new HashMap<>();
        String body = source.text()
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .collect(Collectors.joining("\n"));
        for (String block : body.split("\n(?!\\|)", -1)) {
            List<String> lines = List.of(block.split("\n\\|", -1));
            Matcher first = FILE_LINE.matcher(lines.get(0));
            String table = String.join("\n", lines.subList(1, lines.size()));
            if (!first.matches()
                    || (first.group(2).endsWith(".csv")
                            && !Digests.of(table.getBytes(UTF_8)).equals(first.group(1)))) {
                throw InputException.of("error.damaged-defaults-record").at(source.name());
            }
            files.put(first.group(2), new Entry(first.group(1), table));
        }
        return new InstalledDefaults(files);
    }

    /** Returns the content of {@link #FILE}. */
    public Content content() {
        StringBuilder text = new StringBuilder(HEADER);
        new TreeMap<>(files).forEach((path, entry) -> {
            text.append(entry.digest).append(' ').append(path).append('\n');
            entry.table.lines().forEach(line -> text.append('|').append(line).append('\n'));
        });
        return Content.of(text.toString().getBytes(UTF_8));
    }

    public Optional<Entry> find(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** Returns whether {@code content} has the recorded text of the file at {@code path}. */
    public boolean matches(String path, Content content) {
        return find(path).filter(entry -> entry.equals(Entry.of(path, content))).isPresent();
    }

    /**
     * Returns whether this release has a newer default for any file that the workspace holds. A file that the workspace
     * lacks does not count, because it already comes from this release.
     */
    public static boolean areOutdated(Workspace workspace) {
        try {
            InstalledDefaults installed = in(workspace);
            InstalledDefaults current = of(Defaults.all());
            FileSet own = workspace.definitions();
            return current.files.keySet().stream()
                    .filter(path -> !installed.find(path).equals(current.find(path)))
                    .anyMatch(path -> own.find(path)
                            .map(content -> !current.matches(path, content))
                            .orElseGet(() -> own.find(path.replaceFirst("\\.csv$", ".xlsx"))
                                    .isPresent()));
        } catch (InputException damaged) {
            // A damaged record must not stop a bulletin. The upgrade that this recommends explains the damage.
            return true;
        }
    }

    /** Returns the sentence that a command prints when {@link #areOutdated} is true. */
    public static Optional<Message> notice(Workspace workspace) {
        return areOutdated(workspace) ? Optional.of(Message.of("upgrade.available")) : Optional.empty();
    }
}
