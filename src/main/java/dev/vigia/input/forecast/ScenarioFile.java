package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.planning.Scenario;
import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import dev.vigia.input.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads scenarios, with the columns scenario, period, one for each regressor and, optionally, until, series and note. */
public final class ScenarioFile {
    /** More than this many cannot be set side by side on a page. */
    private static final int MOST_SCENARIOS = 5;

    private static final List<String> COLUMNS = List.of("scenario", "series", "period", "until", "note");

    private ScenarioFile() {}

    /**
     * Returns the scenarios in the order in which they first appear.
     *
     * @throws InputException if a heading or a cell cannot be read, a row has no value, or there are over five scenarios
     */
    public static List<Scenario> read(Source source, List<String> regressors) {
        if (regressors.isEmpty()) {
            throw InputException.of("error.scenarios-without-regressors").at(source.name());
        }
        PlanningTable table = new PlanningTable(
                source, Stream.concat(COLUMNS.stream(), regressors.stream()).toList());
        List<Numbers> columns = regressors.stream()
                .flatMap(name -> table.find(name).stream())
                .map(Column::numbers)
                .toList();
        Map<String, List<Scenario.Assumption>> byName = new LinkedHashMap<>();
        table.rows()
                .forEach(row -> byName.computeIfAbsent(
                                table.filled("scenario", row).text(row), name -> new ArrayList<>())
                        .addAll(assumptions(table, columns, row)));
        if (byName.size() > MOST_SCENARIOS) {
            throw InputException.of("error.too-many-scenarios", byName.size(), MOST_SCENARIOS)
                    .at(source.name());
        }
        return byName.entrySet().stream()
                .map(entry -> new Scenario(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    private static List<Scenario.Assumption> assumptions(PlanningTable table, List<Numbers> columns, int row) {
        List<Scenario.Assumption> found = columns.stream()
                .filter(numbers -> !numbers.column().isMissing(row))
                .map(numbers -> new Scenario.Assumption(
                        table.text("series", row),
                        numbers.column().name(),
                        table.period(row),
                        numbers.value(row),
                        table.place(row)))
                .toList();
        if (found.isEmpty()) {
            throw table.error(row, "error.no-regressor-value");
        }
        return found;
    }
}
