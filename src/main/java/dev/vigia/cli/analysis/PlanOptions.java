package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.forecast.Plan;
import dev.vigia.bulletin.forecast.PlanningTables;
import dev.vigia.bulletin.forecast.SentForecasts;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code vigia forecast} for planners. Each is also a key of a forecast report. */
final class PlanOptions implements Plan.Values {
    @Option(
            names = "--leave-out",
            paramLabel = "[SERIES=]PERIOD",
            order = 20,
            description = "Treat a period, such as 2020-03..2021-02, as missing; repeatable.")
    private List<String> leaveOut = new ArrayList<>();

    @Option(
            names = "--shift",
            paramLabel = "[SERIES=]PERIOD",
            order = 21,
            description = "The series stays on a new level from this period on; repeatable.")
    private List<String> shift = new ArrayList<>();

    @Option(
            names = "--incomplete",
            paramLabel = "[SERIES=]PERIOD",
            order = 22,
            description = "The value of the last period, named or written as \"last\", is not final; forecast it.")
    private List<String> incomplete = new ArrayList<>();

    @Option(names = "--events", paramLabel = "FILE", order = 23, description = "A table of such events.")
    private @Nullable Path events;

    @Option(
            names = "--doubtful-above",
            paramLabel = "N",
            order = 24,
            description = "Warn of a last value that surprises by over N standard deviations (default: 5).")
    private List<String> doubtfulAbove = new ArrayList<>();

    @Option(
            names = "--totals",
            paramLabel = "SPAN",
            split = ",",
            order = 25,
            description = "Totals with intervals: year, quarter, month, next-12-months or horizon.")
    private List<String> totals = new ArrayList<>();

    @Option(
            names = "--year-starts",
            paramLabel = "MONTH",
            order = 26,
            description = "The month, from 1 to 12, in which a yearly total starts (default: 1).")
    private List<String> yearStarts = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "[SERIES=]PERIOD=AMOUNT",
            order = 27,
            description = "Give the chance that a total passes this, as in 2025=300000; repeatable.")
    private List<String> budget = new ArrayList<>();

    @Option(
            names = "--floor",
            paramLabel = "[SERIES=]N",
            order = 28,
            description = "The lowest possible value (default: 0 if none was ever negative); repeatable.")
    private List<String> floor = new ArrayList<>();

    @Option(
            names = "--cap",
            paramLabel = "[SERIES=]N",
            order = 29,
            description = "The highest possible value, or none (default: 100 for a percentage); repeatable.")
    private List<String> cap = new ArrayList<>();

    @Option(
            names = "--reconcile",
            paramLabel = "METHOD",
            order = 30,
            description = "How parts are made to add up to their total: mint (the default), bottom-up or none.")
    private List<String> reconcile = new ArrayList<>();

    @Option(
            names = "--lag",
            paramLabel = "COL=N",
            order = 32,
            description = "A regressor acts N steps later; repeatable, also for one regressor.")
    private List<String> lag = new ArrayList<>();

    @Option(names = "--scenarios", paramLabel = "FILE", order = 33, description = "Named futures of the regressors.")
    private @Nullable Path scenarios;

    @Option(names = "--adjustments", paramLabel = "FILE", order = 34, description = "Experts' changes to the forecast.")
    private @Nullable Path adjustments;

    @Option(
            names = "--sent",
            paramLabel = "FILE",
            order = 35,
            description = "The CSV of an earlier forecast, for a track record; repeatable, oldest first.")
    private List<Path> sent = new ArrayList<>();

    @Override
    public <T> List<T> of(String key, Function<String, T> parser) {
        List<String> texts =
                switch (key) {
                    case "leave-out" -> leaveOut;
                    case "shift" -> shift;
                    case "incomplete" -> incomplete;
                    case "doubtful-above" -> doubtfulAbove;
                    case "totals" -> totals;
                    case "year-starts" -> yearStarts;
                    case "budget" -> budget;
                    case "floor" -> floor;
                    case "cap" -> cap;
                    case "reconcile" -> reconcile;
                    case "lag" -> lag;
                    default -> throw new IllegalArgumentException("there is no option for the key " + key);
                };
        try {
            return texts.stream().map(parser).toList();
        } catch (InputException problem) {
            throw problem.at("--" + key);
        }
    }

    PlanningTables files(List<String> regressors) {
        return PlanningTables.read(
                key -> Optional.ofNullable(
                                switch (key) {
                                    case "events" -> events;
                                    case "scenarios" -> scenarios;
                                    default -> adjustments;
                                })
                        .map(Source::of),
                regressors);
    }

    SentForecasts sent() {
        return SentForecasts.fromFiles(sent);
    }
}
