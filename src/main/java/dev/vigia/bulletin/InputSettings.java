package dev.vigia.bulletin;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A file that a report reads. It is given as a path, or as a block with {@code path} or {@code source} and the reading
 * options of the command line.
 */
public record InputSettings(Path path, ReadOptions options) {
    public static Optional<InputSettings> of(Settings settings, String key, Workspace workspace) {
        Function<String, Path> existing = text -> {
            Path path = workspace.resolve(text);
            if (!workspace.inputs().exists(path)) {
                throw new InputException(
                        "there is no file or folder " + path, "Give its path from the workspace, or in full");
            }
            return path;
        };
        if (!settings.isSection(key)) {
            return settings.value(key, existing).map(path -> new InputSettings(path, ReadOptions.AUTOMATIC));
        }
        Settings block = settings.section(key)
                .allowing(Stream.concat(
                                Stream.of("path", "source"),
                                ReadOption.ALL.stream().map(ReadOption::name))
                        .toArray(String[]::new));
        if (block.text("path").isPresent() && block.text("source").isPresent()) {
            throw block.problem("source", "both a path and a source are given", "Keep one");
        }
        InputSettings input = new InputSettings(
                block.value("source", name -> SourceCopies.existing(workspace, name))
                        .orElseGet(() -> block.required("path", existing)),
                ReadOptions.AUTOMATIC);
        for (ReadOption<?> option : ReadOption.ALL) {
            input = input.with(block, option);
        }
        return Optional.of(input);
    }

    public static InputSettings required(Settings settings, String key, Workspace workspace) {
        return of(settings, key, workspace)
                .orElseThrow(() -> settings.problem(
                        key, "\"" + key + "\" is missing", "Add a line like \"" + key + ": data/file.csv\""));
    }

    /**
     * Adds an option from its key in {@code block}. An option of the form COL=TEXT may also be written as a block with
     * a key for each column.
     */
    public InputSettings with(Settings block, ReadOption<?> option) {
        String key = option.name();
        ReadOptions all = options;
        if (!option.repeats()) {
            if (options.has(option) && block.text(key).isPresent()) {
                throw block.problem(key, "\"" + key + "\" is given twice", "Keep one");
            }
            all = block.value(key, text -> options.with(option, text)).orElse(options);
        } else if (block.isSection(key) && option.label().contains("=")) {
            Settings columns = block.section(key);
            for (String column : columns.keys()) {
                for (String text : columns.list(column, text -> text)) {
                    all = all.with(option, column + "=" + text);
                }
            }
        } else {
            for (ReadOptions one : block.list(key, text -> ReadOptions.AUTOMATIC.with(option, text))) {
                all = all.with(option, one.texts(option).get(0));
            }
        }
        return new InputSettings(path, all);
    }

    /**
     * Reads the file as its last good run did, and tells {@code files} how it was read.
     *
     * @param reader turns the table into figures
     * @param reading takes the reading from those figures
     */
    public <T> T read(FileTree files, Function<Table, T> reader, Function<T, Reading> reading) {
        T figures = reader.apply(TableReader.read(files.open(path), files.remembered(path, options)));
        files.note(path, reading.apply(figures));
        return figures;
    }

    /** The label follows the file, so that it neither stays on real data nor falls off simulated data. */
    public boolean isSimulated() {
        return Names.fold(String.valueOf(path.getFileName())).matches("(.*_)?simula(ted|d[oa]s?)(_.*)?");
    }
}
