package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Period;
import dev.vigia.forecast.planning.Reconciliation;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.forecast.spec.Models;
import dev.vigia.input.Typed;
import dev.vigia.input.forecast.EventFile;
import dev.vigia.input.forecast.PeriodText;
import dev.vigia.workspace.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a planner asks of a forecast besides its steps. Each key of a report is also an option of the command, with the
 * same values.
 *
 * @param doubtfulAbove the standard deviations by which a last value must surprise to be reported
 * @param yearStart the month in which a yearly total starts, from 1 to 12
 * @param lags for each regressor that is named, the delays in steps with which it acts
 */
public record Plan(
        List<DeclaredEvent> events,
        double doubtfulAbove,
        List<ForSeries<Double>> floors,
        List<ForSeries<Double>> caps,
        List<TotalPeriod.Span> totals,
        int yearStart,
        List<Budget> budgets,
        Reconciliation.Method reconcile,
        List<ForSeries<Integer>> lags) {

    static final List<String> KEYS = List.of(
            "leave-out",
            "shift",
            "incomplete",
            "doubtful-above",
            "floor",
            "cap",
            "totals",
            "year-starts",
            "budget",
            "reconcile",
            "lag");

    private static final double USUAL_DOUBT = 5;

    /** Gives the values of a key, from a report or from a command line. */
    public interface Values {
        /** Returns each value as {@code parser} reads it, and gives a problem that the parser raises its place. */
        <T> List<T> of(String key, Function<String, T> parser);
    }

    /**
     * An amount that a total should not pass.
     *
     * @param series its name, or empty if there is only one
     * @param period the name of a total, or of a kind of total for each of that kind
     */
    record Budget(String series, String period, double amount) {

        static Budget parse(String text) {
            ForSeries<Double> amount = ForSeries.parse(text, Plan::number);
            ForSeries<String> period = ForSeries.parse(amount.series(), name -> name);
            if (!TotalPeriod.isName(period.value())) {
                throw new InputException(
                        "\"" + text + "\" does not say which total the budget is for",
                        "Write it like 2025=300000, 2025-Q1=70000, next-12-months=300000 or year=300000");
            }
            return new Budget(period.series(), period.value(), amount.value());
        }
    }

    /**
     * Reads every key.
     *
     * @throws InputException if a value cannot be read
     */
    public static Plan of(Values values, List<String> regressors) {
        return new Plan(
                Stream.of(Event.Kind.values())
                        .flatMap(kind -> values.of(Names.of(kind), text -> event(kind, text)).stream())
                        .toList(),
                one(values, "doubtful-above", text -> Typed.positive(text).doubleValue())
                        .orElse(USUAL_DOUBT),
                values.of("floor", text -> bound(text, Double.NEGATIVE_INFINITY)),
                values.of("cap", text -> bound(text, Double.POSITIVE_INFINITY)),
                values.of("totals", text -> Names.choose(TotalPeriod.Span.class, text, "kind of total")),
                one(values, "year-starts", text -> Settings.wholeNumber(text, 1, 12))
                        .orElse(1),
                values.of("budget", Budget::parse),
                one(values, "reconcile", text -> Names.choose(Reconciliation.Method.class, text, "way to reconcile"))
                        .orElse(Reconciliation.Method.MINT),
                values.of("lag", text -> lag(text, regressors)));
    }

    /** Reads a report's keys. A block stands for the equals signs, so "cap: {beds: 255}" is "cap: beds=255". */
    static Plan of(Settings settings, List<String> regressors) {
        return of(
                new Values() {
                    @Override
                    public <T> List<T> of(String key, Function<String, T> parser) {
                        return flattened(settings, key, parser);
                    }
                },
                regressors);
    }

    private static <T> List<T> flattened(Settings settings, String key, Function<String, T> parser) {
        if (!settings.isSection(key)) {
            return settings.list(key, parser);
        }
        Settings block = settings.section(key);
        return block.keys().stream()
                .flatMap(name -> flattened(block, name, text -> parser.apply(name + "=" + text)).stream())
                .toList();
    }

    private static <T> Optional<T> one(Values values, String key, Function<String, T> parser) {
        List<T> all = values.of(key, parser);
        if (all.size() > 1) {
            throw new InputException("\"" + key + "\" has " + all.size() + " values", "Keep one");
        }
        return all.stream().findFirst();
    }

    private static DeclaredEvent event(Event.Kind kind, String text) {
        ForSeries<Optional<Period>> period = ForSeries.parse(
                text, own -> EventFile.meansLast(own) ? Optional.empty() : Optional.of(PeriodText.parse(own)));
        return new DeclaredEvent(period.series(), kind, period.value(), "");
    }

    private static ForSeries<Double> bound(String text, double none) {
        return ForSeries.parse(text, own -> own.equalsIgnoreCase("none") ? none : number(own));
    }

    private static double number(String text) {
        return Typed.number(text).doubleValue();
    }

    private static ForSeries<Integer> lag(String text, List<String> regressors) {
        ForSeries<Integer> lag = ForSeries.parse(text, steps -> Settings.wholeNumber(steps, 0, Models.LONGEST_SEASON));
        if (regressors.stream().noneMatch(name -> Names.same(name, lag.series()))) {
            throw new InputException(
                    "\"" + text + "\" does not name a regressor",
                    "Name the column as a regressor, and write its lag like "
                            + (regressors.isEmpty() ? "price" : regressors.get(0)) + "=2");
        }
        return lag;
    }

    /** Returns whether any total is asked for, by itself or by a budget. */
    public boolean hasTotals() {
        return !totals.isEmpty() || !budgets.isEmpty();
    }
}
