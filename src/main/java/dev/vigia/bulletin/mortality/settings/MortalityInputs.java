package dev.vigia.bulletin.mortality.settings;

import dev.vigia.bulletin.Background;
import dev.vigia.input.FileTree;
import dev.vigia.input.Reading;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.nowcast.Nowcaster;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A mortality report's feed, history and population, read and joined.
 *
 * @param settings the report's settings for the period of these data
 * @param nowcaster shared by all as-of dates, because each nowcast learns from the earlier ones
 */
public record MortalityInputs(
        MortalitySettings settings,
        MortalityData data,
        Population population,
        List<SetAside> setAside,
        List<Reading> readings,
        Nowcaster nowcaster) {
    MortalityInputs(
            MortalitySettings settings,
            MortalityData data,
            Population population,
            List<SetAside> setAside,
            List<Reading> readings) {
        this(settings, data, population, setAside, readings, new Nowcaster(data.feed(), settings.nowcast()));
    }

    public static MortalityInputs read(MortalitySettings settings, FileTree files) {
        Supplier<Optional<MortalityInput>> earlier =
                Background.start(() -> settings.history().map(input -> settings.read(input, files)));
        MortalityInput feed = settings.read(settings.feed(), files);
        Optional<MortalityInput> history = earlier.get();
        List<MortalityInput> inputs =
                Stream.concat(Stream.of(feed), history.stream()).toList();
        MortalityData data = JoinedInputs.withGroups(JoinedInputs.of(feed, history), settings.groups());
        return new MortalityInputs(
                settings.by(data.feed().frequency()),
                data,
                population(settings, data, files),
                inputs.stream().flatMap(input -> input.setAside().stream()).toList(),
                inputs.stream().map(MortalityInput::reading).toList());
    }

    /** Returns the inputs without what was delivered after {@code date}. */
    public MortalityInputs asOf(LocalDate date) {
        return new MortalityInputs(
                settings,
                data.asOf(date),
                population,
                setAside.stream().filter(row -> !row.delivered().isAfter(date)).toList(),
                readings);
    }

    private static Population population(MortalitySettings settings, MortalityData data, FileTree files) {
        if (settings.population().equals(PopulationSource.NONE)) {
            return Population.NONE;
        }
        Population population = settings.population()
                .read(
                        files,
                        data.counts(data.feed().lastDelivery()),
                        settings.feed().options());
        for (Stratum group : data.feed().strata()) {
            population = population.withGroup(group, data.feed().members(group));
        }
        return population;
    }
}
