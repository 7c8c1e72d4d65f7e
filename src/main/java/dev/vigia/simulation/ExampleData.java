package dev.vigia.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The simulated inputs of a new workspace: five years of deaths, a feed that ends in a heat wave, indicators, and fuel shipments. */
public final class ExampleData {
    public static final String FEED = "examples/simulated-feed.csv";
    public static final String HISTORY = "examples/simulated-history.csv";
    public static final String MAP = "examples/simulated-country.geojson";
    public static final String POPULATION = "examples/simulated-population.csv";
    public static final LocalDate LAST_DELIVERY = LocalDate.of(2025, 7, 17);

    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final LocalDate FEED_START = LocalDate.of(2024, 7, 1);
    private static final double DAILY_DEATHS = 310;
    private static final long SEED = 2014;

    private ExampleData() {}

    public static void writeDeaths(Workspace workspace) {
        SimulatedCountry country = new SimulatedCountry(
                DAILY_DEATHS,
                List.of(
                        event("2022-01-05", 45, 0.3),
                        event("2023-08-02", 12, 0.35),
                        event("2025-01-08", 40, 0.3),
                        event("2025-07-11", 13, 0.45)),
                Set.of(LAST_DELIVERY.minusDays(8)),
                workspace.holidays("PT"),
                SEED);
        Map<String, Integer> feed = new HashMap<>();
        Map<String, Integer> history = new HashMap<>();
        country.simulate(new DateRange(FIRST_DAY, LAST_DELIVERY.minusDays(1)), death -> {
            String strata = death.region() + ","
                    + MortalityReader.USUAL_AGE_GROUPS.stream()
                            .filter(ages -> ages.contains(death.age()))
                            .findFirst()
                            .orElseThrow()
                            .label();
            if (death.date().isBefore(FEED_START)) {
                history.merge(death.date() + "," + strata, 1, Integer::sum);
            } else if (!death.reported().isAfter(LAST_DELIVERY)) {
                feed.merge(death.date() + "," + death.reported() + "," + strata, 1, Integer::sum);
            }
        });
        write(workspace.resolve(FEED), "event_date,report_date,region,age,count", feed);
        write(workspace.resolve(HISTORY), "date,region,age,deaths", history);
        write(workspace.resolve(POPULATION), "region,population", country.people());
        try (InputStream shapes = requireNonNull(ExampleData.class.getResourceAsStream("country.geojson"))) {
            Outputs.write(workspace.resolve(MAP), shapes.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void writeIndicators(Workspace workspace) {
        Outputs.write(
                workspace.resolve(ExampleIndicators.FILE),
                ExampleIndicators.csv(LAST_DELIVERY, SEED).getBytes(UTF_8));
    }

    public static void writeShipments(Workspace workspace) {
        new ExampleShipments(LAST_DELIVERY, SEED)
                .files()
                .forEach(file -> Outputs.write(
                        workspace.resolve(file.path()), file.text().getBytes(UTF_8)));
    }

    private static SimulatedCountry.Event event(String start, int days, double peak) {
        return new SimulatedCountry.Event(
                new DateRange(LocalDate.parse(start), LocalDate.parse(start).plusDays(days - 1L)), peak);
    }

    private static void write(Path file, String header, Map<String, Integer> counts) {
        String rows = counts.entrySet().stream()
                .map(row -> row.getKey() + "," + row.getValue() + "\n")
                .sorted()
                .collect(Collectors.joining());
        Outputs.write(file, (header + "\n" + rows).getBytes(UTF_8));
    }
}
