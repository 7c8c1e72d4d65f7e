package dev.vigia.bulletin.prices;

import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.Typed;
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

    /** Returns the number that stands in place of a file, if there is one. */
    Optional<BigDecimal> number() {
        return Optional.of(name).filter(text -> text.matches("[-+]?[\\d.,]+")).map(Typed::positive);
    }
}
