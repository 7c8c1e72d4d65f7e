package dev.vigia.bulletin;

import dev.vigia.InputException;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import dev.vigia.prices.PriceStructure;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the files, calendars and price structures that options name.
 *
 * @param isCommand whether paths start from the current folder, as on the command line, and not from the workspace
 */
public record NamedFiles(Workspace workspace, boolean isCommand) {
    public static final Option<String> PATH = Option.of("path", ValueType.FILE);
    public static final Option<String> SOURCE = Option.of("source", ValueType.text(Control.SOURCE, "NAME"));

    public static NamedFiles of(Workspace workspace) {
        return new NamedFiles(workspace, false);
    }

    /** Returns the keys of a file's block: its path or its source, and the options that its reader takes. */
    public static List<Option<?>> parts(List<ReadOption<?>> reading) {
        return Stream.<Option<?>>concat(Stream.of(PATH, SOURCE), reading.stream())
                .toList();
    }

    private Workspace base() {
        return isCommand ? Workspace.DEFAULTS : workspace;
    }

    public FileTree tree() {
        return base().inputs();
    }

    /** Returns the file that a value names. It need not exist until it is read. */
    public InputSettings input(GivenValue value) {
        OptionValues parts = value.parts();
        if (parts.has(PATH) && parts.has(SOURCE)) {
            throw parts.locate(SOURCE, InputException.of("error.path-and-source"));
        }
        Path path = parts.find(SOURCE, name -> SourceCopies.existing(workspace, name))
                .orElseGet(
                        () -> value.text().isEmpty() ? base().resolve(parts.get(PATH)) : value.read(base()::resolve));
        return new InputSettings(path, ReadOptions.of(parts));
    }

    /** Returns the file that a value names. A report is refused at once if it is not there, and not when it is due. */
    public InputSettings existing(GivenValue value) {
        InputSettings input = input(value);
        if (!isCommand && !tree().exists(input.path())) {
            throw value.parts()
                    .first(PATH)
                    .orElse(value)
                    .place()
                    .apply(InputException.of("error.no-such-input", input.path()));
        }
        return input;
    }

    public InputSettings required(OptionValues values, Option<String> option) {
        return existing(values.first(option)
                .orElseThrow(() -> values.locate(option, InputException.of("error.input-missing", option.name()))));
    }

    public HolidayCalendar holidays(String name) {
        return homeOf(name).holidays(name);
    }

    public PriceStructure priceStructure(String name) {
        return homeOf(name).priceStructure(name);
    }

    /** A code such as PT is always looked for in the workspace. */
    private Workspace homeOf(String name) {
        return isCommand && Files.isRegularFile(base().resolve(name)) ? base() : workspace;
    }
}
