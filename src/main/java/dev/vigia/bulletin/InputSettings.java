package dev.vigia.bulletin;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** A file that a report reads: just its path, or a block with {@code path} and the options of the command line. */
public record InputSettings(Path path, ColumnChoice columns, ReadOptions options) {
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
            return settings.value(key, existing)
                    .map(path -> new InputSettings(path, ColumnChoice.AUTOMATIC, ReadOptions.AUTOMATIC));
        }
        Settings block =
                settings.section(key).allowing("path", "date", "value", "by", "sheet", "date-order", "decimal");
        return Optional.of(new InputSettings(
                block.required("path", existing),
                new ColumnChoice(
                        block.text("date").orElse(null),
                        block.list("value", name -> name),
                        block.list("by", name -> name)),
                new ReadOptions(
                        block.choice("date-order", ReadOptions.DateOrder.class).orElse(null),
                        block.choice("decimal", ReadOptions.DecimalMark.class).orElse(null),
                        block.text("sheet").orElse(null))));
    }

    public static InputSettings required(Settings settings, String key, Workspace workspace) {
        return of(settings, key, workspace)
                .orElseThrow(() -> settings.problem(
                        key, "\"" + key + "\" is missing", "Add a line like \"" + key + ": data/file.csv\""));
    }

    public Table read(Workspace workspace) {
        return TableReader.read(workspace.inputs().open(path), options);
    }

    /** The label follows the file, so that it neither stays on real data nor falls off simulated data. */
    public boolean isSimulated() {
        return Names.fold(String.valueOf(path.getFileName())).matches("(.*_)?simula(ted|d[oa]s?)(_.*)?");
    }
}
