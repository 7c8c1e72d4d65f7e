package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.FileTree;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.input.Typed;
import dev.vigia.option.GivenValue;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A file that is read when it is needed, or a figure that a user typed in its place.
 *
 * @param name the path, or the figure
 * @param noted is told how the file was read
 */
public record PriceFile(String name, Supplier<Table> table, Consumer<Reading> noted) {
    public PriceFile(String name, Supplier<Table> table) {
        this(name, table, reading -> {});
    }

    /** Returns the file, or the figure, that a value gives. A file that is given by its path alone need not exist yet. */
    static PriceFile of(GivenValue value, NamedFiles files) {
        InputSettings input = value.text().isEmpty() ? files.existing(value) : files.input(value);
        return new PriceFile(
                value.text().isEmpty() ? input.path().toString() : value.text(),
                () -> TableReader.read(files.tree().open(input.path()), input.options()));
    }

    /** This file is read as its last good run read it. A series is not, since one file may supply several. */
    static PriceFile remembered(InputSettings input, FileTree files) {
        return new PriceFile(
                input.path().toString(),
                () -> TableReader.read(files.open(input.path()), files.remembered(input.path(), input.options())),
                reading -> files.note(input.path(), reading));
    }

    /** Returns the number that stands in place of a file, if there is one. */
    Optional<BigDecimal> number() {
        return Optional.of(name).filter(text -> text.matches("[-+]?[\\d.,]+")).map(Typed::positive);
    }
}
