package dev.vigia.cli.setup;

import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.cli.common.ReadingOptions;
import dev.vigia.cli.common.WorkspaceOption;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What init and inspect share: what a user can say about a file whose kind Vigia has to find. */
final class OfferOptions {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 2,
            description = "mortality, forecast, describe or prices, if Vigia chooses wrongly.")
    private Catalogue.@Nullable Kind kind;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            order = 3,
            description = "Earlier deaths, for a feed that is short.")
    private @Nullable Path history;

    @Option(
            names = "--real",
            paramLabel = "COL",
            order = 4,
            description = "The column of real prices, if it is not clear.")
    private @Nullable String real;

    @Option(
            names = "--selling",
            paramLabel = "COL",
            order = 5,
            description = "The column of selling prices, if it is not clear.")
    private @Nullable String selling;

    @Mixin
    private ReadingOptions reading;

    Optional<Catalogue.Kind> kind() {
        return Optional.ofNullable(kind);
    }

    OfferedFile offer(Path file) {
        return new OfferedFile(
                new InputSettings(file, reading.given()),
                new OfferedFile.Hints(
                        Optional.ofNullable(history), Optional.ofNullable(real), Optional.ofNullable(selling)),
                WorkspaceOption.today());
    }
}
