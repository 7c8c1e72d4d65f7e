package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.forecast.planning.Bounds;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.selection.LastValue;
import dev.vigia.forecast.selection.Prepared;
import dev.vigia.forecast.simple.Intermittent;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Forecasts one series by itself. It takes out the declared events and the calendar effects, applies the method, puts
 * the effects back, and keeps the result within its bounds.
 *
 * @param events those of the options and those of the table
 * @param hundredPercent gives, for the name of a series, the number that stands for 100%; infinite for no percentage
 */
record SeriesForecaster(
        Method method,
        Plan plan,
        List<DeclaredEvent> events,
        CalendarChoice calendarChoice,
        ToDoubleFunction<String> hundredPercent) {

    /** From this share of zeros on, a large last value is just another demand. */
    private static final double INTERMITTENT = 0.3;

    /** Where 96% is read as 0.96, a cap above this is a percentage that lacks its sign. */
    private static final double LARGEST_SHARE = 5;

    /** A forecast of the steps after {@code known}, with what was done to get it. */
    record Result(Indicator known, Selection selection, Treatment treatment) {}

    private record Bounded(Selection selection, boolean changed) {}

    /** Returns the series without the values at its end that are declared incomplete. */
    Indicator complete(Indicator whole) {
        int size = declared(whole, Event.Kind.INCOMPLETE)
                .mapToInt(mark -> mark.event().first())
                .min()
                .orElse(whole.size());
        if (size == 0) {
            throw InputException.of("error.all-values-incomplete");
        }
        return whole.head(size);
    }

    /**
     * Forecasts from the end of {@code known}, which is the start of {@code whole}.
     *
     * @throws InputException with the reason if the series cannot be forecast
     */
    Result forecast(Indicator whole, Indicator known, int horizon, boolean explain) {
        List<Treatment.Mark> declared =
                declared(known, Event.Kind.LEAVE_OUT, Event.Kind.SHIFT).toList();
        double[] kept = known.history().values().clone();
        declared.stream()
                .map(Treatment.Mark::event)
                .filter(event -> event.kind() == Event.Kind.LEAVE_OUT)
                .forEach(event -> Arrays.fill(kept, event.first(), event.last() + 1, Double.NaN));
        int skipped = IntStream.range(LaggedRegressors.longest(plan.lags()), kept.length)
                .filter(t -> !Double.isNaN(kept[t]))
                .findFirst()
                .orElseThrow(() -> InputException.of("error.no-value-left"));
        Indicator modelled =
                withoutEvents(LaggedRegressors.of(known, plan.lags()).from(skipped), declared, skipped);
        // Values that are left out at the end are forecast through, so that the forecast starts after the last row.
        int through = known.size() - skipped - modelled.size();
        // A model that the user named gets the holidays as one regressor, whose coefficient is among its parameters.
        boolean asRegressor = calendarChoice.eachHoliday() && !method.isPolicy();
        CalendarEffects calendar = asRegressor
                ? CalendarEffects.none(modelled.history(), through + horizon)
                : calendarChoice.effectsOn(modelled, through + horizon);
        Indicator plain = asRegressor
                ? modelled.withHolidays(calendarChoice.holidays(), through + horizon)
                : modelled.with(calendar.adjusted());
        Bounds bounds = bounds(known);
        Bounded inner = withinBounds(plain, through + horizon, bounds, explain);
        Selection selection = inner.selection;
        Fit fit = selection.fit();
        return new Result(
                known,
                selection.with(
                        calendar.terms().isEmpty() ? fit : fit.restored(fit.name(), "calendar", calendar::restore),
                        bounds.clamp(calendar.restore(selection.prediction()).skip(through))),
                new Treatment(
                        skipped,
                        marks(whole, declared, selection.events(), skipped),
                        eventsOf(whole)
                                .filter(event ->
                                        event.on(whole.timeline(), whole.size()).isEmpty())
                                .toList(),
                        through == 0 ? doubt(plain, calendar) : Optional.empty(),
                        calendar,
                        bounds,
                        inner.changed));
    }

    /** Returns the last value beside the forecast that would have been made of it one step before. */
    Optional<Accuracy.Case> latest(Indicator known) {
        return backtest(known, 1, 1).stream().findFirst();
    }

    /** Forecasts from earlier origins, and chooses the model again at each. It is empty if the series is too short. */
    List<Accuracy.Case> backtest(Indicator indicator, int horizon, int origins) {
        return Batch.attempt(() -> Accuracy.backtest(
                        indicator.history(), horizon, origins, (known, steps) -> from(indicator, known.size(), steps)))
                .orElse(List.of());
    }

    /** Returns the forecast from the first {@code origin} steps. A gap just before the origin is forecast through. */
    private Prediction from(Indicator indicator, int origin, int horizon) {
        Indicator known = indicator.head(origin);
        return forecast(indicator, known, horizon + origin - known.size(), false)
                .selection()
                .prediction()
                .skip(origin - known.size());
    }

    private Stream<DeclaredEvent> eventsOf(Indicator series) {
        return events.stream().filter(event -> ForSeries.covers(event.series(), series.name()));
    }

    private Stream<Treatment.Mark> declared(Indicator series, Event.Kind... kinds) {
        return eventsOf(series)
                .filter(event -> List.of(kinds).contains(event.kind()))
                .flatMap(declared -> declared
                        .on(series.timeline(), series.size())
                        .map(event -> new Treatment.Mark(event, Optional.of(declared)))
                        .stream());
    }

    private static Indicator withoutEvents(Indicator series, List<Treatment.Mark> marks, int skipped) {
        List<Event> inside = marks.stream()
                .map(mark -> mark.event().movedBy(-skipped))
                .filter(event -> event.first() > 0)
                .toList();
        History history = Prepared.of(series.history(), series.timeline().yearlyCycle())
                .allowingFor(inside)
                .history();
        return series.with(history).head(series.size());
    }

    private List<Treatment.Mark> marks(Indicator whole, List<Treatment.Mark> declared, List<Event> found, int skipped) {
        return Stream.of(
                        declared.stream(),
                        declared(whole, Event.Kind.INCOMPLETE),
                        found.stream().map(event -> new Treatment.Mark(event.movedBy(skipped), Optional.empty())))
                .flatMap(marks -> marks)
                .distinct()
                .sorted(Comparator.comparingInt(mark -> mark.event().first()))
                .toList();
    }

    private Bounds bounds(Indicator series) {
        double[] values = Vectors.present(series.history().values());
        double whole = hundredPercent.applyAsDouble(series.name());
        boolean neverNegative = StatUtils.min(values) >= 0;
        double cap = ForSeries.find(plan.caps(), series.name())
                .orElse(neverNegative && StatUtils.max(values) <= whole ? whole : Bounds.NONE.cap());
        Bounds bounds = new Bounds(
                ForSeries.find(plan.floors(), series.name()).orElse(neverNegative && cap > 0 ? 0 : Bounds.NONE.floor()),
                cap);
        if (Arrays.stream(values).noneMatch(bounds::holds)
                || (whole == 1 && Double.isFinite(cap) && cap > LARGEST_SHARE * Math.max(1, StatUtils.max(values)))) {
            throw InputException.of("error.bound-off-scale", String.valueOf(values[values.length - 1]));
        }
        return bounds;
    }

    /** A forecast that would pass a bound is made again on the logit scale, where it slows down as it gets near. */
    private Bounded withinBounds(Indicator series, int horizon, Bounds bounds, boolean explain) {
        Selection free = method.forecast(series, horizon, explain);
        Prediction prediction = free.prediction();
        boolean inside = DoubleStream.concat(Arrays.stream(prediction.low95()), Arrays.stream(prediction.high95()))
                .allMatch(bounds::holds);
        History history = series.history();
        if (inside || !method.isPolicy() || !bounds.enclose(history.values())) {
            return new Bounded(free, !inside);
        }
        double[] logits = Arrays.stream(history.values()).map(bounds::logit).toArray();
        // The models keep the sign of a series, so the logits are moved to where zero is no bound.
        double offset = StatUtils.max(Vectors.present(logits)) + 1;
        Selection scaled = method.forecast(
                series.with(history.with(Vectors.of(logits.length, t -> logits[t] - offset), history.season())),
                horizon,
                explain);
        Prediction.Mapping restore = (value, step) -> bounds.fromLogit(value + offset);
        return new Bounded(
                scaled.with(
                        scaled.fit().restored(scaled.fit().name(), "logit", restore),
                        scaled.prediction().map(restore)),
                true);
    }

    private Optional<LastValue> doubt(Indicator series, CalendarEffects calendar) {
        History history = series.history();
        int last = history.size() - 1;
        if (!history.regressors().isEmpty() || Intermittent.degree(history) >= INTERMITTENT) {
            return Optional.empty();
        }
        return LastValue.of(history, series.timeline().yearlyCycle())
                .filter(value -> value.score() > plan.doubtfulAbove())
                .map(value -> new LastValue(
                        calendar.restore(value.actual(), last),
                        calendar.restore(value.expected(), last),
                        value.score()));
    }
}
