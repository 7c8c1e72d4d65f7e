package dev.vigia.forecast.selection;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.Fourier;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.simple.TrendRegression;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A history that was adjusted to be easier to model, with the mapping that undoes the adjustment in forecasts.
 *
 * @param cycle the steps in a cycle too long for seasonal models, such as a year of days; 0 for none
 * @param restore takes a value and its step from the start of the history
 * @param events what was left out or shifted, in the order in which it was done
 */
public record Prepared(History history, double cycle, Prediction.Mapping restore, List<Event> events) {

    /** Makes a history in which nothing was left out or shifted. */
    public Prepared(History history, double cycle, Prediction.Mapping restore) {
        this(history, cycle, restore, List.of());
    }
    /** What can be done to a history before models see it. */
    public enum Step {
        /** Treats the strongest outlier as missing. */
        DROP_OUTLIER,
        /** Moves the values before the strongest level shift onto the new level. */
        ALIGN_SHIFT,
        /** Takes out the long cycle with Fourier terms, and puts it back in the forecasts. */
        REMOVE_CYCLE,
        /** Leaves out the strongest shock that is over, and allows for any lasting shift that it left. */
        REMOVE_SHOCK
    }

    private static final int LONGEST_SEASON = 24;
    private static final int MOST_HARMONICS = 12;
    private static final int MOST_SHOCKS = 6;
    private static final double CLEAR_SHOCK = 7;

    /**
     * Starts with an unchanged history. The cycle is {@code yearlyCycle}, unless the season is over 24 steps and is not
     * that cycle; then the season is the cycle.
     */
    public static Prepared of(History history, double yearlyCycle) {
        boolean sameCycle = Math.abs(yearlyCycle - history.season()) < 1;
        return new Prepared(
                history,
                history.season() > LONGEST_SEASON && !sameCycle ? history.season() : yearlyCycle,
                (value, t) -> value);
    }

    /** Applies one adjustment. A cycle is removed only if the history is more than one and a half cycles long. */
    public Prepared after(Step step) {
        return switch (step) {
            case DROP_OUTLIER -> withoutOutlier();
            case ALIGN_SHIFT -> aligned();
            case REMOVE_CYCLE -> cycle > 0 && history.size() > 1.5 * cycle ? withoutCycle() : this;
            case REMOVE_SHOCK -> allowingFor(Shock.strongest(history, cycle).events());
        };
    }

    /**
     * Treats the values of each event as missing, and then moves the values before each shift onto the new level. A
     * series that is never negative is moved by a factor. An event of incomplete values is treated like any other gap.
     *
     * @throws IllegalArgumentException if the first value would be left out
     */
    public Prepared allowingFor(List<Event> more) {
        double[] values = history.values().clone();
        more.stream()
                .filter(event -> event.kind() != Event.Kind.SHIFT)
                .forEach(event -> Arrays.fill(values, event.first(), event.last() + 1, Double.NaN));
        for (Event event : more) {
            if (event.kind() == Event.Kind.SHIFT) {
                Surprises surprises = new Surprises(history.with(values, history.season()), cycle);
                double size = surprises.levelNear(event.first(), 1) - surprises.levelNear(event.first() - 1, -1);
                for (int t = 0; t < event.first() && Double.isFinite(size); t++) {
                    values[t] = surprises.areRatios() ? values[t] * Math.exp(size) : values[t] + size;
                }
            }
        }
        return changedTo(values, more);
    }

    /** Takes out the clearest shocks without asking the rules, for estimates that a shock would distort. */
    public Prepared withoutShocks() {
        Prepared prepared = this;
        for (int i = 0; i < MOST_SHOCKS; i++) {
            Shock shock = Shock.strongest(prepared.history, cycle);
            if (shock.score() < CLEAR_SHOCK) {
                break;
            }
            prepared = prepared.allowingFor(shock.events());
        }
        return prepared;
    }

    private Prepared changedTo(double[] values, List<Event> more) {
        return new Prepared(
                history.with(values, history.season()),
                cycle,
                restore,
                Stream.concat(events.stream(), more.stream()).toList());
    }

    private Prepared withoutOutlier() {
        int index = Irregularity.outlier(history).index();
        double[] values = history.values().clone();
        values[index] = index == 0 ? history.filled()[Math.min(1, values.length - 1)] : Double.NaN;
        return changedTo(values, List.of(new Event(Event.Kind.LEAVE_OUT, index, index)));
    }

    /** Adds the shift to the earlier values, or multiplies them if adding would make a positive series negative. */
    private Prepared aligned() {
        Irregularity shift = Irregularity.shift(history);
        double[] values = history.values();
        double[] filled = history.filled();
        int at = shift.index();
        boolean byFactor = at > 0 && history.isPositive() && StatUtils.min(filled, 0, at) + shift.size() <= 0;
        double[] moved = Vectors.of(
                values.length,
                t -> t >= at
                        ? values[t]
                        : byFactor ? values[t] * filled[at] / filled[at - 1] : values[t] + shift.size());
        return changedTo(moved, List.of(Event.shift(at)));
    }

    private Prepared withoutCycle() {
        boolean ratios = history.isPositive();
        double[] values = Arrays.stream(history.filled())
                .map(value -> ratios ? Math.log(value) : value)
                .toArray();
        double[] trend = extended(Decomposition.centredAverage(values, (int) Math.round(cycle)));
        History around = History.of(Vectors.of(values.length, t -> values[t] - trend[t]), 1);
        List<Estimates.Parameter> waves = IntStream.rangeClosed(1, MOST_HARMONICS)
                .mapToObj(harmonics -> new TrendRegression(0, harmonics, cycle).fit(around))
                .min(Comparator.comparingDouble(
                        fit -> fit.likelihood().orElseThrow().bic()))
                .orElseThrow()
                .estimates()
                .parameters();
        IntToDoubleFunction effect = t -> IntStream.range(1, waves.size())
                .mapToDouble(i -> waves.get(i).value() * Fourier.wave(i - 1, t, cycle))
                .sum();
        double[] raw = history.values();
        return new Prepared(
                history.with(
                        Vectors.of(
                                raw.length,
                                t -> ratios
                                        ? raw[t] / Math.exp(effect.applyAsDouble(t))
                                        : raw[t] - effect.applyAsDouble(t)),
                        history.season() > LONGEST_SEASON ? 1 : history.season()),
                0,
                (value, t) -> restore.apply(
                        ratios ? value * Math.exp(effect.applyAsDouble(t)) : value + effect.applyAsDouble(t), t),
                events);
    }

    /** A moving average carried to both ends along its own overall slope. */
    private static double[] extended(double[] average) {
        double[] known = Vectors.present(average);
        double slope = Vectors.slope(known);
        int missing = (average.length - known.length) / 2;
        return Vectors.of(average.length, t -> {
            int nearest = Math.max(0, Math.min(known.length - 1, t - missing));
            return known[nearest] + slope * (t - missing - nearest);
        });
    }
}
