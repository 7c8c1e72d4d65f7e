package dev.vigia.cli.setup;

import dev.vigia.Languages;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.cli.common.Flags;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.option.OptionValues;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What init and inspect share: what a user can say about a file whose kind Vigia has to find. */
final class OfferOptions {
    private final Flags flags = new Flags(
            List.of(Catalogue.KIND, MortalityOptions.HISTORY, PriceOptions.REAL, PriceOptions.SELLING), ReadOption.ALL);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** Picocli calls this while it describes the command, which is when flags can still be added. */
    @Spec
    void declare(CommandSpec mixin) {
        flags.addTo(mixin);
    }

    Optional<Catalogue.Kind> kind() {
        return flags.read(command, Languages::bundled).find(Catalogue.KIND);
    }

    OfferedFile offer(Path file) {
        OptionValues values = flags.read(command, Languages::bundled);
        return new OfferedFile(
                new InputSettings(file, ReadOptions.of(values)),
                new OfferedFile.Hints(
                        values.find(MortalityOptions.HISTORY, Workspace.DEFAULTS::resolve),
                        values.find(PriceOptions.REAL),
                        values.find(PriceOptions.SELLING)),
                WorkspaceOption.today());
    }
}
