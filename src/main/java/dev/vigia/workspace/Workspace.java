package dev.vigia.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.PublicApi;
import dev.vigia.input.FileTree;
import dev.vigia.input.HolidayFile;
import dev.vigia.input.Source;
import dev.vigia.input.prices.StructureFile;
import dev.vigia.prices.PriceStructure;
import dev.vigia.rules.RuleFiles;
import dev.vigia.series.HolidayCalendar;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a workspace's files. A rule table, template or calendar that it lacks comes from the defaults. */
@PublicApi
public final class Workspace implements RuleFiles {
    public static final Workspace DEFAULTS = new Workspace(null, null, FileTree.DISK);

    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

    private final @Nullable Path root;
    private final @Nullable FileSet definitions;
    private final FileTree inputs;

    private Workspace(@Nullable Path root, @Nullable FileSet definitions, FileTree inputs) {
        this.root = root;
        this.definitions = definitions;
        this.inputs = inputs;
    }

    /** A workspace whose configuration, rules and templates are {@code definitions}, whatever the disk holds. */
    public static Workspace of(Path root, FileSet definitions, FileTree inputs) {
        return new Workspace(root, definitions, inputs);
    }

    public static Workspace at(Path root) {
        if (Stream.of("config", "rules", "report-templates")
                .noneMatch(folder -> Files.isDirectory(root.resolve(folder)))) {
            throw new InputException(
                    root.toString(),
                    "this is not a workspace",
                    "Name one with --workspace, or make one with \"vigia init DIR\"");
        }
        return onDisk(root);
    }

    /** The same for a folder that may hold nothing yet. */
    public static Workspace onDisk(Path root) {
        return new Workspace(root, null, FileTree.DISK);
    }

    /** Copies the defaults into {@code root}. Nothing is written if that would replace a file. */
    public static Workspace create(Path root) {
        return create(root, Defaults.all());
    }

    /** The same with other files. */
    public static Workspace create(Path root, FileSet files) {
        files.files().keySet().stream()
                .map(root::resolve)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(
                            file.toString(),
                            "this file exists already, so nothing was written",
                            "Choose a new or empty folder");
                });
        files.files()
                .forEach((path, content) -> Outputs.write(root.resolve(path), file -> {
                    // Without the mark, Excel reads UTF-8 as Windows-1252 and garbles every accent.
                    if (path.endsWith(".csv")
                            && content.named(path).text().chars().anyMatch(character -> character > '~')) {
                        file.write(BYTE_ORDER_MARK);
                    }
                    file.write(content.bytes());
                }));
        return at(root);
    }

    public Path root() {
        return resolve(".");
    }

    /** Where its data files come from. */
    public FileTree inputs() {
        return inputs;
    }

    /** Its configuration, rules and templates as they are now. */
    public FileSet definitions() {
        return definitions != null ? definitions : root == null ? FileSet.EMPTY : Definitions.read(root);
    }

    public Workspace with(FileSet otherDefinitions) {
        return of(root(), otherDefinitions, inputs);
    }

    /** Where Vigia keeps its own files: the database, the cache, and mail that has no server to go to. */
    public Path archive() {
        return resolve("archive");
    }

    public Cache cache() {
        return root == null ? Cache.NONE : new Cache(archive().resolve("cache"));
    }

    /** The data file that a configuration names. */
    public Source input(String path) {
        return inputs.open(resolve(path));
    }

    /** A path from a configuration file, which is relative to the workspace. */
    public Path resolve(String path) {
        try {
            return (root == null ? Path.of(path) : root.resolve(path)).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(
                    "\"" + path + "\" cannot name a file on this system",
                    "Check its characters, and that the system's language setting uses UTF-8");
        }
    }

    public Optional<Source> own(String path) {
        if (definitions != null) {
            return definitions
                    .find(path)
                    .map(content -> content.named(resolve(path).toString()));
        }
        return Optional.ofNullable(root)
                .map(folder -> resolve(path))
                .filter(Files::isRegularFile)
                .map(Source::of);
    }

    /** The default file: the one that a past run had, or else this release's. */
    public Optional<Source> bundled(String path) {
        return Optional.ofNullable(definitions)
                .flatMap(files -> files.find(Definitions.BUNDLED + path))
                .map(content -> content.named(path))
                .or(() -> Defaults.find(path));
    }

    public Optional<Source> find(String path) {
        return own(path).or(() -> bundled(path));
    }

    @Override
    public Source table(String name) {
        return findTable("rules/" + name).orElseThrow();
    }

    /** The table at {@code path}, less its extension, in CSV or Excel. */
    public Optional<Source> findTable(String path) {
        Optional<Source> text = own(path + ".csv");
        Optional<Source> excel = own(path + ".xlsx");
        if (text.isPresent() && excel.isPresent()) {
            throw new InputException(
                    excel.get().name(),
                    "the same table is also in " + path.replaceFirst(".*/", "") + ".csv",
                    "Delete or move the one that is out of date");
        }
        return text.or(() -> excel).or(() -> bundled(path + ".csv"));
    }

    @Override
    public Source logic(String name) {
        return find("rules/" + name + ".drl").orElseThrow();
    }

    /** The files in {@code rules/} that no report reads, most likely through a misspelt name. */
    public List<Path> unusedRuleFiles() {
        return root == null ? List.of() : Definitions.unusedRuleFiles(root);
    }

    /** "none", the code of a calendar in {@code config/holidays}, or a file. */
    public HolidayCalendar holidays(String name) {
        if (name.equalsIgnoreCase("none")) {
            return HolidayCalendar.NONE;
        }
        return HolidayFile.read(codeOrFile(
                "config/holidays/",
                name,
                "holiday calendar",
                "Use PT, ST, BR, none, or a file with a column of dates"));
    }

    /** The code of a structure in {@code config/price-structures}, or a file. */
    public PriceStructure priceStructure(String name) {
        return StructureFile.read(codeOrFile(
                "config/price-structures/",
                name,
                "price structure",
                "Use STP, NZ, or a file like those in config/price-structures"));
    }

    private Source codeOrFile(String folder, String name, String what, String remedy) {
        Optional<Source> coded = name.matches("[\\w-]+")
                ? own(folder + name + ".csv").or(() -> find(folder + name.toUpperCase(Locale.ROOT) + ".csv"))
                : Optional.empty();
        if (coded.isEmpty() && !inputs.exists(resolve(name))) {
            throw new InputException("\"" + name + "\" is neither a " + what + " nor a file", remedy);
        }
        return coded.orElseGet(() -> input(name));
    }
}
