package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.Background;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.MortalityData;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A mortality report's feed and history, read and joined. */
record MortalityInputs(MortalityData data, List<SetAside> setAside, List<String> warnings) {
    static MortalityInputs read(MortalitySettings settings, FileTree files) {
        Supplier<Optional<MortalityInput>> earlier =
                Background.start(() -> settings.history().map(input -> settings.read(input, files)));
        MortalityInput feed = settings.read(settings.feed(), files);
        Optional<MortalityInput> history = earlier.get();
        List<MortalityInput> inputs =
                Stream.concat(Stream.of(feed), history.stream()).toList();
        return new MortalityInputs(
                JoinedInputs.withGroups(JoinedInputs.of(feed, history), settings.groups()),
                inputs.stream().flatMap(input -> input.setAside().stream()).toList(),
                inputs.stream().flatMap(input -> input.warnings().stream()).toList());
    }
}
