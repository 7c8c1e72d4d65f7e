package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.forecast.planning.Adjustment;
import dev.vigia.forecast.planning.Bounds;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Reconciliation;
import dev.vigia.forecast.planning.Scenario;
import dev.vigia.forecast.planning.Total;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.RuleFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forecasts the series of one table. Each is first forecast by itself, under each scenario. Then parts and totals are
 * reconciled, the experts' adjustments are applied, and the totals over time are taken.
 */
public final class Planner {
    /** The work of simulating a total grows with the square of its distance. */
    private static final int FARTHEST_TOTAL = 800;

    /**
     * What is asked of every series.
     *
     * @param holdout how many values at the end are kept from the models
     * @param explain whether to work out every fact about the candidate models
     */
    public record Request(
            Method method, int horizon, int holdout, boolean explain, CalendarChoice calendar, Plan plan) {

        /** Returns the same request under other rules, without the facts that only a report needs. */
        Request under(RuleFiles rules) {
            return new Request(method.under(rules), horizon, holdout, false, calendar, plan);
        }
    }

    /** A series that has been forecast by itself, once for each scenario and once for the main forecast. */
    private record Alone(
            Indicator complete,
            SeriesForecaster.Result main,
            List<Prediction> scenarios,
            boolean followsFirstScenario,
            List<TotalPeriod> periods) {

        Indicator known() {
            return main.known();
        }

        Prediction prediction() {
            return main.selection().prediction();
        }

        List<Total> totals(Prediction forecast) {
            return Total.of(
                    periods.stream()
                            .filter(period -> period.steps().first() >= 0)
                            .toList(),
                    known().history(),
                    forecast);
        }

        /** Series can be reconciled only if their forecasts are for the same steps. */
        List<Object> steps() {
            Timeline timeline = known().timeline();
            return List.of(
                    timeline.label(known().size()),
                    timeline.label(known().size() + prediction().horizon()));
        }
    }

    private final Request request;
    private final PlanningTables files;
    private final List<IndicatorTable.Sum> sums;
    private final SeriesForecaster forecaster;

    /**
     * Prepares to forecast the series of {@code table}.
     *
     * @throws InputException if a setting names a series that is not there, or must name one and does not
     */
    public Planner(Request request, PlanningTables files, SeriesTable table) {
        this.request = request;
        this.files = files;
        sums = request.plan.reconcile() == Reconciliation.Method.NONE
                ? List.of()
                : table.series().sums();
        forecaster = new SeriesForecaster(
                request.method,
                request.plan,
                Stream.concat(request.plan.events().stream(), files.events().stream())
                        .toList(),
                request.calendar,
                table.hundredPercent());
        checkNames(table.series().entries().stream()
                .map(IndicatorTable.Entry::name)
                .toList());
    }

    private void checkNames(List<String> series) {
        Plan plan = request.plan;
        List<String> forOne = Stream.concat(
                        plan.budgets().stream().map(Plan.Budget::series),
                        files.adjustments().orElse(List.of()).stream().map(Adjustment::series))
                .toList();
        if (series.size() > 1 && forOne.contains("")) {
            throw InputException.of("error.budget-names-no-series", series.size(), series.get(0));
        }
        Stream.of(
                        forOne.stream(),
                        forecaster.events().stream().map(DeclaredEvent::series),
                        Stream.concat(plan.floors().stream(), plan.caps().stream())
                                .map(ForSeries::series),
                        files.scenarios().stream()
                                .flatMap(scenario -> scenario.assumptions().stream())
                                .map(Scenario.Assumption::series))
                .flatMap(names -> names)
                .distinct()
                .filter(name -> series.stream().noneMatch(known -> ForSeries.covers(name, known)))
                .findFirst()
                .ifPresent(name -> {
                    throw InputException.of("error.unknown-series", name, Names.choices(name, series));
                });
    }

    SeriesForecaster forecaster() {
        return forecaster;
    }

    /**
     * Hands the forecasts to {@code done} in the order of the entries, and returns the warnings about the whole. They
     * come a chunk at a time, unless some series must be reconciled.
     *
     * @param progress is told how many series are finished
     * @throws InputException if no series can be forecast
     */
    public List<Message> run(
            List<IndicatorTable.Entry> entries, Consumer<List<SeriesForecast>> done, IntConsumer progress) {
        if (sums.isEmpty()) {
            return Batch.run(
                    entries,
                    series -> together(List.of(alone(series)), List.of()).get(0),
                    done,
                    progress);
        }
        List<Alone> all = new ArrayList<>();
        List<Message> warnings = new ArrayList<>(Batch.run(entries, this::alone, all::addAll, progress));
        Map<String, List<Object>> steps = new HashMap<>();
        all.forEach(series -> steps.put(series.known().name(), series.steps()));
        Map<List<Object>, List<IndicatorTable.Sum>> bySteps = new LinkedHashMap<>();
        for (IndicatorTable.Sum sum : sums) {
            List<Object> own = steps.get(sum.total());
            if (own != null && sum.parts().stream().allMatch(part -> own.equals(steps.get(part)))) {
                bySteps.computeIfAbsent(own, unused -> new ArrayList<>()).add(sum);
            } else {
                warnings.add(Message.of("warning.not-reconciled", sum.total()));
            }
        }
        Map<String, SeriesForecast> reconciled = new HashMap<>();
        for (List<IndicatorTable.Sum> some : bySteps.values()) {
            Set<String> members = some.stream().flatMap(Planner::members).collect(Collectors.toSet());
            together(
                            all.stream()
                                    .filter(series ->
                                            members.contains(series.known().name()))
                                    .toList(),
                            some)
                    .forEach(forecast -> reconciled.put(forecast.known().name(), forecast));
        }
        done.accept(all.stream()
                .map(series -> Optional.ofNullable(reconciled.get(series.known().name()))
                        .orElseGet(() -> together(List.of(series), List.of()).get(0)))
                .toList());
        return warnings;
    }

    private static Stream<String> members(IndicatorTable.Sum sum) {
        return Stream.concat(Stream.of(sum.total()), sum.parts().stream());
    }

    private Alone alone(Indicator whole) {
        Indicator complete = forecaster.complete(whole);
        if (request.holdout >= complete.size()) {
            throw InputException.of("error.holdout-leaves-none", request.holdout, complete.size());
        }
        Indicator known = complete.head(complete.size() - request.holdout);
        List<TotalPeriod> periods = periods(known);
        int reach = Math.max(
                request.horizon,
                periods.stream()
                        .mapToInt(period -> period.steps().last() + 1 - known.size())
                        .max()
                        .orElse(0));
        if (!periods.isEmpty() && reach > FARTHEST_TOTAL) {
            throw InputException.of("error.total-too-far-ahead", FARTHEST_TOTAL, reach);
        }
        BiFunction<Indicator, Boolean, SeriesForecaster.Result> forecast = (series, explain) -> {
            try {
                return forecaster.forecast(whole, series, reach, explain);
            } catch (InputException problem) {
                throw reach == request.horizon ? problem : problem.at(Message.of("place.completing-total", reach));
            }
        };
        boolean followsFirst = !files.scenarios().isEmpty() && !hasFuture(known, reach);
        return new Alone(
                complete,
                forecast.apply(followsFirst ? files.scenarios().get(0).applyTo(known, reach) : known, request.explain),
                files.scenarios().stream()
                        .map(scenario -> {
                            try {
                                return forecast.apply(scenario.applyTo(known, reach), false)
                                        .selection()
                                        .prediction();
                            } catch (InputException problem) {
                                throw problem.at(Message.of("place.scenario", scenario.name()));
                            }
                        })
                        .toList(),
                followsFirst,
                periods);
    }

    private boolean hasFuture(Indicator known, int reach) {
        return LaggedRegressors.of(known, request.plan.lags()).recorded().regressors().stream()
                .map(History.Regressor::values)
                .allMatch(values -> IntStream.range(known.size(), known.size() + reach)
                        .allMatch(t -> t < values.length && !Double.isNaN(values[t])));
    }

    /** Every series gets the periods of all budgets, so that a total and its parts are forecast equally far. */
    private List<TotalPeriod> periods(Indicator known) {
        Plan plan = request.plan;
        TotalPeriod.Origin origin =
                new TotalPeriod.Origin(known.timeline(), known.size(), request.horizon, plan.yearStart());
        return Stream.concat(
                        plan.totals().stream().flatMap(span -> origin.periods(span).stream()),
                        plan.budgets().stream().flatMap(budget -> origin.named(budget.period()).stream()))
                .distinct()
                .sorted(Comparator.comparing(TotalPeriod::span)
                        .thenComparingInt(period -> period.steps().first()))
                .toList();
    }

    /** Finishes series that are linked by {@code linking}, or one series that is linked to none. */
    private List<SeriesForecast> together(List<Alone> group, List<IndicatorTable.Sum> linking) {
        List<String> names = group.stream().map(series -> series.known().name()).toList();
        List<Bounds> bounds =
                group.stream().map(series -> series.main.treatment().bounds()).toList();
        Reconciliation reconciliation = new Reconciliation(
                linking.stream()
                        .map(sum -> new Reconciliation.Sum(
                                names.indexOf(sum.total()),
                                sum.parts().stream().map(names::indexOf).toList()))
                        .toList(),
                bounds);
        Function<Function<Alone, Prediction>, List<Prediction>> reconciled = part -> reconciliation.apply(
                request.plan.reconcile(),
                group.stream().map(part).toList(),
                group.stream()
                        .map(series -> series.main.selection().fit().residuals())
                        .toList());
        List<Prediction> models = reconciled.apply(Alone::prediction);
        List<List<Prediction>> scenarios = IntStream.range(0, files.scenarios().size())
                .mapToObj(s -> reconciled.apply(series -> series.scenarios.get(s)))
                .toList();
        List<Map<Integer, Adjustment>> adjustments =
                group.stream().map(this::adjustments).toList();
        List<Prediction> adjusted = IntStream.range(0, group.size())
                .mapToObj(i -> Adjustment.apply(adjustments.get(i), models.get(i), bounds.get(i)))
                .toList();
        List<Prediction> issued = reconciliation.keeping(
                adjusted, adjustments.stream().map(Map::keySet).toList());
        return IntStream.range(0, group.size())
                .mapToObj(i -> finished(
                        group.get(i),
                        new SeriesForecast.Figures(
                                issued.get(i),
                                models.get(i),
                                adjustments.get(i),
                                totals(group.get(i), issued.get(i)),
                                group.get(i).periods.stream()
                                        .filter(period -> period.steps().first() < 0)
                                        .toList()),
                        scenarios.stream().map(each -> each.get(i)).toList(),
                        linking))
                .toList();
    }

    private Map<Integer, Adjustment> adjustments(Alone series) {
        Indicator known = series.known();
        return Adjustment.byStep(
                files.adjustments().orElse(List.of()).stream()
                        .filter(adjustment -> ForSeries.covers(adjustment.series(), known.name()))
                        .toList(),
                known.timeline(),
                known.size(),
                series.prediction().horizon());
    }

    /** A budget that names the period comes before one for each period of its kind. */
    private List<SeriesForecast.Budgeted> totals(Alone series, Prediction prediction) {
        return series.totals(prediction).stream()
                .map(total -> new SeriesForecast.Budgeted(
                        total,
                        Stream.of(total.period().name(), Names.of(total.period().span()))
                                .flatMap(name -> request.plan.budgets().stream()
                                        .filter(budget -> Names.same(budget.period(), name)
                                                && ForSeries.covers(
                                                        budget.series(),
                                                        series.known().name())))
                                .mapToDouble(Plan.Budget::amount)
                                .findFirst()
                                .orElse(Double.NaN)))
                .toList();
    }

    private SeriesForecast finished(
            Alone series,
            SeriesForecast.Figures figures,
            List<Prediction> scenarios,
            List<IndicatorTable.Sum> linking) {
        Indicator known = series.known();
        return new SeriesForecast(
                known,
                series.main.selection(),
                series.main.treatment(),
                request.horizon,
                figures,
                IntStream.range(0, scenarios.size())
                        .mapToObj(s -> new SeriesForecast.Future(
                                files.scenarios().get(s).name(),
                                s == 0 && series.followsFirstScenario,
                                scenarios.get(s),
                                series.totals(scenarios.get(s))))
                        .toList(),
                linking.stream()
                        .filter(sum -> members(sum).anyMatch(known.name()::equals))
                        .toList(),
                request.holdout == 0
                        ? List.of()
                        : Accuracy.cases(
                                series.complete.history(),
                                known.size(),
                                figures.issued().head(request.horizon)));
    }
}
