package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.planning.Adjustment;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Scenario;
import dev.vigia.input.Source;
import dev.vigia.input.forecast.AdjustmentFile;
import dev.vigia.input.forecast.EventFile;
import dev.vigia.input.forecast.ScenarioFile;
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
    static final List<String> KEYS = List.of("events", "scenarios", "adjustments");

    /**
     * Reads the tables that are named.
     *
     * @param files gives the file for each of the keys "events", "scenarios" and "adjustments"
     * @throws dev.vigia.InputException if one cannot be read
     */
    public static PlanningTables read(Function<String, Optional<Source>> files, List<String> regressors) {
        return new PlanningTables(
                files.apply("events").map(EventFile::read).orElse(List.of()),
                files.apply("scenarios")
                        .map(file -> ScenarioFile.read(file, regressors))
                        .orElse(List.of()),
                files.apply("adjustments").map(AdjustmentFile::read));
    }
}
