package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.NamedFiles;
import dev.vigia.forecast.planning.Adjustment;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Scenario;
import dev.vigia.input.Source;
import dev.vigia.input.forecast.AdjustmentFile;
import dev.vigia.input.forecast.EventFile;
import dev.vigia.input.forecast.ScenarioFile;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The tables that planners keep beside the data.
 *
 * @param adjustments absent if no such table is named, which is not the same as a table without rows
 */
public record PlanningTables(
        List<DeclaredEvent> events, List<Scenario> scenarios, Optional<List<Adjustment>> adjustments) {

    /**
     * Reads the tables that are named.
     *
     *
     * @throws dev.vigia.InputException if one cannot be read
     */
    public static PlanningTables read(OptionValues values, NamedFiles files) {
        Function<Option<String>, Optional<Source>> named = option -> values.first(option)
                .map(file -> files.tree().open(files.input(file).path()));
        return new PlanningTables(
                named.apply(ForecastOptions.EVENTS).map(EventFile::read).orElse(List.of()),
                named.apply(ForecastOptions.SCENARIOS)
                        .map(file -> ScenarioFile.read(file, values.all(ForecastOptions.REGRESSORS)))
                        .orElse(List.of()),
                named.apply(ForecastOptions.ADJUSTMENTS).map(AdjustmentFile::read));
    }
}
