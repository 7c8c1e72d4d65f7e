package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.input.HolidayFile;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.input.prices.StructureFile;
import dev.vigia.prices.PriceStructure;
import dev.vigia.rules.RuleFiles;
import dev.vigia.series.HolidayCalendar;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a workspace's files. A rule table, template or calendar that it lacks comes from the defaults. */
public final class Workspace implements RuleFiles {
    public static final Workspace DEFAULTS = new Workspace(null);

    private final @Nullable Path root;

    private Workspace(@Nullable Path root) {
        this.root = root;
    }

    public static Workspace at(Path root) {
        if (Stream.of("config", "rules", "report-templates")
                .noneMatch(folder -> Files.isDirectory(root.resolve(folder)))) {
            throw new InputException(
                    root.toString(),
                    "this is not a workspace",
                    "Name one with --workspace, or make one with \"vigia init DIR\"");
        }
        return new Workspace(root);
    }

    /** Copies the defaults into {@code root}. Nothing is written if that would replace a file. */
    public static Workspace create(Path root) {
        try {
            List<String> paths = Defaults.paths();
            paths.stream().map(root::resolve).filter(Files::exists).findFirst().ifPresent(file -> {
                throw new InputException(
                        file.toString(),
                        "this file exists already, so nothing was written",
                        "Choose a new or empty folder");
            });
            for (String path : paths) {
                try (InputStream content = Defaults.get(path).opener().open()) {
                    Outputs.write(root.resolve(path), content.readAllBytes());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Workspace(root);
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
        return Optional.ofNullable(root)
                .map(folder -> resolve(path))
                .filter(Files::isRegularFile)
                .map(Source::of);
    }

    public Optional<Source> find(String path) {
        return own(path).or(() -> Defaults.find(path));
    }

    /** The workspace's own files in {@code folder}, less hidden and lock files. */
    public List<Path> filesIn(String folder) {
        return root == null || !Files.isDirectory(resolve(folder))
                ? List.of()
                : TableReader.list(resolve(folder)).stream()
                        .filter(file -> Files.isRegularFile(file)
                                && !file.getFileName().toString().matches("[.~].*"))
                        .toList();
    }

    @Override
    public Source table(String name) {
        Optional<Source> text = own("rules/" + name + ".csv");
        Optional<Source> excel = own("rules/" + name + ".xlsx");
        if (text.isPresent() && excel.isPresent()) {
            throw new InputException(
                    excel.get().name(),
                    "the same table is also in " + name + ".csv",
                    "Delete or move the one that is out of date");
        }
        return text.or(() -> excel).orElseGet(() -> Defaults.get("rules/" + name + ".csv"));
    }

    @Override
    public Source logic(String name) {
        return find("rules/" + name + ".drl").orElseThrow();
    }

    /** The files in {@code rules/} that no report reads, most likely through a misspelt name. */
    public List<Path> unusedRuleFiles() {
        return filesIn("rules").stream()
                .filter(file -> Defaults.find(
                                "rules/" + file.getFileName().toString().replaceFirst("\\.xlsx$", ".csv"))
                        .isEmpty())
                .toList();
    }

    /** "none", the code of a calendar in {@code config/holidays}, or a file. */
    public HolidayCalendar holidays(String name) {
        if (name.equalsIgnoreCase("none")) {
            return HolidayCalendar.NONE;
        }
        return HolidayFile.read(codeOrFile(
                "config/holidays/", name, "holiday calendar", "Use PT, none, or a file with a column of dates"));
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
        if (coded.isEmpty() && !Files.exists(resolve(name))) {
            throw new InputException("\"" + name + "\" is neither a " + what + " nor a file", remedy);
        }
        return coded.orElseGet(() -> Source.of(resolve(name)));
    }
}
