package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.PublicApi;
import dev.vigia.input.CountryHolidays;
import dev.vigia.input.FileTree;
import dev.vigia.input.HolidayFile;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.input.prices.StructureFile;
import dev.vigia.prices.PriceStructure;
import dev.vigia.rules.RuleFiles;
import dev.vigia.series.HolidayCalendar;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a workspace's files. A rule table, template or calendar that it lacks comes from the defaults. */
@PublicApi
public final class Workspace implements RuleFiles {
    public static final Workspace DEFAULTS = new Workspace(null, null, FileTree.DISK);

    /** A file that an earlier run of a report made for its as-of date. */
    public record Sent(LocalDate asOf, Source file) {}

    private static final String HOLIDAYS = "config/holidays/";
    private static final String SERVICE_SETTINGS = "config/service.yaml";

    private final @Nullable Path root;
    private final @Nullable FileSet definitions;
    private final FileTree inputs;
    private volatile @Nullable Languages languages;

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
            throw InputException.of("error.not-a-workspace").at(root.toString());
        }
        return onDisk(root);
    }

    /**
     * Opens the workspace at {@code root}. A folder that is new, empty or holds only {@code config/service.yaml} first
     * receives the defaults, without any report.
     *
     * @throws InputException if the folder holds other files and is not a workspace
     */
    public static Workspace openOrCreate(Path root) {
        Path settings = root.resolve(SERVICE_SETTINGS);
        boolean isNew = holdsOnly(root, root.resolve("config")) && holdsOnly(root.resolve("config"), settings);
        return isNew
                ? create(
                        root,
                        Defaults.all()
                                .only(path -> !path.startsWith("config/reports/")
                                        && !(path.equals(SERVICE_SETTINGS) && Files.exists(settings))))
                : at(root);
    }

    private static boolean holdsOnly(Path folder, Path entry) {
        return !Files.exists(folder)
                || (Files.isDirectory(folder)
                        && TableReader.list(folder).stream()
                                .map(Path::getFileName)
                                .allMatch(name -> name.equals(entry.getFileName())));
    }

    /** Opens a folder that may hold nothing yet. */
    public static Workspace onDisk(Path root) {
        return new Workspace(root, null, FileTree.DISK);
    }

    /** Copies the defaults into {@code root}. Nothing is written if that would replace a file. */
    public static Workspace create(Path root) {
        return create(root, Defaults.all());
    }

    /** Copies {@code defaults} into {@code root}, with the record of them that a later upgrade needs. */
    public static Workspace create(Path root, FileSet defaults) {
        FileSet files = defaults.with(
                InstalledDefaults.FILE,
                Optional.of(InstalledDefaults.of(defaults).content()));
        files.files().keySet().stream()
                .map(root::resolve)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw InputException.of("error.file-exists").at(file.toString());
                });
        files.files()
                .forEach((path, content) -> Outputs.write(
                        root.resolve(path), Defaults.asInstalled(path, content).bytes()));
        return at(root);
    }

    public Path root() {
        return resolve(".");
    }

    /** Where its data files come from. */
    public FileTree inputs() {
        return inputs;
    }

    /**
     * Returns one output of the earlier runs of the report that is being made, oldest first, and records it as an input of
     * this run. Call it before rendering. Outside an archived run the list is empty.
     *
     * @param suffix the end of the output's name, after the report and the date
     * @param before only earlier as-of dates are returned, each with the run that stands for it
     * @param most how many of the newest dates to return
     */
    public List<Sent> sent(String suffix, LocalDate before, int most) {
        return inputs instanceof RunFiles run ? run.sent(suffix, before, most) : List.of();
    }

    /** Returns the paragraphs that go on page one of a part of the run, such as the comment of its signer. */
    public List<String> coverNotes(String part, String language) {
        return inputs instanceof RunFiles run ? run.coverNotes(part, language) : List.of();
    }

    /** Returns the package's languages, with those that the workspace's files of messages add or change. */
    @Override
    public Languages languages() {
        Languages known = languages;
        if (known == null) {
            known = MessageFiles.languagesOf(
                    definitions != null ? definitions : root == null ? FileSet.EMPTY : MessageFiles.onDisk(root),
                    this::resolve);
            // Files on the disk may change, so only fixed definitions are remembered.
            languages = definitions == null ? null : known;
        }
        return known;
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
            throw InputException.of("error.invalid-path", path);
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
            throw InputException.of("error.table-in-two-files", path.replaceFirst(".*/", ""))
                    .at(excel.get().name());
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

    /** Returns the calendar with that name: "none", one in {@code config/holidays}, a file, or a country's code or name. */
    public HolidayCalendar holidays(String name) {
        if (name.equalsIgnoreCase("none")) {
            return HolidayCalendar.NONE;
        }
        Optional<HolidayCalendar> ofCountry = coded(HOLIDAYS, name).isEmpty() && !isInput(name)
                ? CountryHolidays.find(name)
                        .or(() -> CountryHolidays.codeOf(name, languages())
                                .filter(code -> !code.equalsIgnoreCase(name))
                                .map(this::holidays))
                : Optional.empty();
        return ofCountry.orElseGet(
                () -> HolidayFile.read(codeOrFile(HOLIDAYS, name, "error.unknown-holiday-calendar")));
    }

    /** The code of a structure in {@code config/price-structures}, or a file. */
    public PriceStructure priceStructure(String name) {
        return StructureFile.read(codeOrFile("config/price-structures/", name, "error.unknown-price-structure"));
    }

    /** A configuration is also checked against inputs that are only expected, which exist but cannot be opened. */
    private boolean isInput(String name) {
        try {
            return inputs.exists(resolve(name)) && input(name).start(1).length > 0;
        } catch (InputException absent) {
            return false;
        }
    }

    private Optional<Source> coded(String folder, String name) {
        return name.matches("[\\w-]+")
                ? own(folder + name + ".csv").or(() -> find(folder + name.toUpperCase(Locale.ROOT) + ".csv"))
                : Optional.empty();
    }

    private Source codeOrFile(String folder, String name, String error) {
        Optional<Source> coded = coded(folder, name);
        if (coded.isEmpty() && !inputs.exists(resolve(name))) {
            throw InputException.of(error, name);
        }
        return coded.orElseGet(() -> input(name));
    }
}
